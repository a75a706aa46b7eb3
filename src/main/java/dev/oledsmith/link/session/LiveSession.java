package dev.oledsmith.link.session;

import dev.oledsmith.link.protocol.BridgeKeyListener;
import dev.oledsmith.link.serial.ExitActions;
import dev.oledsmith.link.serial.Port;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps a module showing the newest frame, from a thread of its own. It reconnects by itself until it is stopped. */
public final class LiveSession {
    /** A still picture wears its pixels, so by default it does not stay up for longer. */
    public static final int USUAL_IDLE_SECONDS = 600;

    private static final Duration LONGEST_ENDING = Duration.ofSeconds(6);

    private final Thread thread = new Thread(this::work, "live-link");
    private final WallClock clock = new WallClock();
    private final Runnable exitAction = this::stopAndWait;
    private final LiveLoop loop;

    private volatile boolean stopping;

    public enum LinkState {
        CONNECTING,
        LIVE,
        RETRYING
    }

    /**
     * @param detail the board's name when live, and the failure with its cure when retrying
     * @param advice what to know of a link that works; most often nothing
     * @param found the addresses that answered, when the panel's did not
     */
    public record Status(LinkState state, String detail, String advice, List<Integer> found) {}

    /** It is called on the session's thread. The first exception from it goes to that thread's handler, and the link goes on. */
    public interface LinkListener extends BridgeKeyListener {
        /** Is called whenever the status changes. */
        void status(Status status);

        /** Is called about twice a second while the link is up. */
        void traffic(Traffic traffic);
    }

    public LiveSession(Supplier<Port> opener, int fastestBaud, DisplayContent first, LinkListener listener) {
        loop = new LiveLoop(opener, fastestBaud, first, clock, listener);
        thread.setDaemon(true);
    }

    /** However the program then ends, a panel on a serial port is powered down first. */
    public void start() {
        ExitActions.add(exitAction);
        thread.start();
    }

    /** Never waits. A picture that has not been sent yet is replaced, and a blanked panel wakes. */
    public void show(DisplayContent picture) {
        loop.offer(picture);
        clock.news.release();
    }

    /** Sets how long after the last {@link #show} the panel is powered down; zero means never. */
    public void setBlankAfter(Duration idle) {
        loop.setBlankAfter(idle);
    }

    /** Asks the session to power the panel down and close the port. Never waits. */
    public void stop() {
        stopping = true;
        clock.news.release();
    }

    /** Stops, and waits for a few seconds at most until the session has let go of its port. */
    public void stopAndWait() {
        stop();
        try {
            thread.join(LONGEST_ENDING.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            while (!stopping && !thread.isInterrupted()) {
                loop.turn();
            }
        } finally {
            loop.end();
            ExitActions.remove(exitAction);
        }
    }

    private static final class WallClock implements LiveLoop.Clock {
        private final long start = System.nanoTime();
        private final Semaphore news = new Semaphore(0);

        @Override
        public long nanos() {
            return System.nanoTime() - start;
        }

        @Override
        public void rest(Duration longest) {
            try {
                if (news.tryAcquire(longest.toNanos(), TimeUnit.NANOSECONDS)) {
                    news.drainPermits();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
