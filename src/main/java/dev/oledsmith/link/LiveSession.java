package dev.oledsmith.link;

import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a module showing the newest frame, from a thread of its own. It reconnects by itself until it is stopped. */
public final class LiveSession {
    private static final int IDLE_MILLISECONDS = 1000;

    private final Supplier<Port> opener;
    private final Consumer<Status> listener;
    private final Thread thread = new Thread(this::work, "live-link");
    private final Semaphore wakeUp = new Semaphore(0);

    private volatile Picture newest;
    private volatile boolean stopping;
    private @Nullable Status reported;

    private record Picture(PanelSetup setup, Bitmap frame) {}

    public enum State {
        CONNECTING,
        LIVE,
        RETRYING
    }

    /** {@code detail} is the board's name when live, and the failure with its cure when retrying. */
    public record Status(State state, String detail) {}

    /** The listener is called on the session's thread whenever the status changes. */
    public LiveSession(Supplier<Port> opener, PanelSetup setup, Bitmap frame, Consumer<Status> listener) {
        this.opener = opener;
        this.listener = listener;
        this.newest = new Picture(setup, frame);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Never waits. A frame that has not been sent yet is replaced. */
    public void show(PanelSetup setup, Bitmap frame) {
        newest = new Picture(setup, frame);
        wakeUp.release();
    }

    /** Asks the session to power the panel down and close the port. Never waits. */
    public void stop() {
        stopping = true;
        wakeUp.release();
    }

    /** Waits, for a few seconds at most, until a stopped session has let go of its port. */
    public void awaitEnd() {
        try {
            thread.join(6L * IDLE_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        report(new Status(State.CONNECTING, ""));
        while (!stopping) {
            try (PanelLink link = PanelLink.connect(opener.get())) {
                follow(link);
            } catch (UserException e) {
                report(new Status(State.RETRYING, String.valueOf(e.getMessage())));
                long retryAt = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(IDLE_MILLISECONDS);
                while (!stopping && System.nanoTime() - retryAt < 0) {
                    awaitNews();
                }
            }
        }
    }

    private void follow(PanelLink link) {
        while (!stopping) {
            Picture picture = newest;
            link.show(picture.setup(), picture.frame());
            report(new Status(State.LIVE, link.board()));
            if (!awaitNews()) {
                link.ping();
            }
        }
        link.powerDown();
    }

    private boolean awaitNews() {
        try {
            boolean news = wakeUp.tryAcquire(IDLE_MILLISECONDS, TimeUnit.MILLISECONDS);
            wakeUp.drainPermits();
            return news;
        } catch (InterruptedException e) {
            stopping = true;
            return true;
        }
    }

    private void report(Status status) {
        if (!stopping && !status.equals(reported)) {
            reported = status;
            listener.accept(status);
        }
    }
}
