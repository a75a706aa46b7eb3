package dev.oledsmith.link.session;

import dev.oledsmith.io.UserException;
import dev.oledsmith.link.protocol.BridgeKeyListener;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.link.session.LiveSession.LinkState;
import dev.oledsmith.link.session.LiveSession.Status;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work of a live session, a turn at a time and by any clock. One thread takes the turns; any may offer pictures. */
final class LiveLoop {
    private static final Duration REFRESH_EVERY = Duration.ofMillis(200);
    private static final Duration RETRY_EVERY = Duration.ofMillis(250);
    private static final Duration TRAFFIC_EVERY = Duration.ofMillis(500);

    /** While replies are due the port is watched, and a new picture waits this long at most. */
    private static final Duration LISTEN_TIME = Duration.ofMillis(1);

    /** With nothing to send, the port of a bridge with keys is still read this often. */
    private static final Duration KEYS_EVERY = Duration.ofMillis(10);

    private final Supplier<Port> opener;
    private final int fastestBaud;
    private final Clock clock;
    private final LiveSession.LinkListener listener;
    private final TrafficMeter meter = new TrafficMeter();

    private volatile QueuedPicture newest;
    private volatile Duration blankAfter = Duration.ZERO;

    private @Nullable PanelLink link;
    private @Nullable Status reported;
    private long refreshAt;
    private long retryAt;
    private long trafficAt;
    private boolean listenerFailed;

    interface Clock {
        /** Counts from the session's start. */
        long nanos();

        /** Waits for so long, or until there is news. */
        void rest(Duration longest);
    }

    private record QueuedPicture(DisplayContent picture, long at) {}

    LiveLoop(
            Supplier<Port> opener,
            int fastestBaud,
            DisplayContent first,
            Clock clock,
            LiveSession.LinkListener listener) {
        this.opener = opener;
        this.fastestBaud = fastestBaud;
        this.clock = clock;
        this.listener = listener;
        this.newest = new QueuedPicture(first, clock.nanos());
    }

    void offer(DisplayContent picture) {
        newest = new QueuedPicture(picture, clock.nanos());
    }

    void setBlankAfter(Duration idle) {
        blankAfter = idle;
    }

    /** Connects if need be, and sends what is new or due. With nothing new, it waits a little. */
    void turn() {
        if (clock.nanos() < retryAt) {
            clock.rest(Duration.ofNanos(retryAt - clock.nanos()));
            return;
        }
        try {
            if (link == null) {
                report(reported == null ? new Status(LinkState.CONNECTING, "", "", List.of()) : reported);
                link = PanelLink.connect(opener.get(), fastestBaud, clock::nanos, new KeyRelay());
            }
            serve(link);
        } catch (RuntimeException e) {
            if (!(e instanceof UserException)) {
                end();
            }
            String problem = String.valueOf((e instanceof UserException ? e : UserException.ofFault(e)).getMessage());
            report(new Status(
                    LinkState.RETRYING,
                    problem,
                    "",
                    link == null ? List.of() : link.bridge().found()));
            retryAt = clock.nanos() + RETRY_EVERY.toNanos();
            // Opening the port again would reset an Uno, which does nothing for a fault on the panel's side.
            if (link != null && !link.bridge().isAnswering()) {
                close(unreachable -> {});
            }
        }
    }

    /** Powers the panel down and closes the port. */
    void end() {
        close(PanelLink::powerDown);
    }

    private void close(Consumer<PanelLink> lastStep) {
        if (link != null) {
            try (PanelLink last = link) {
                link = null;
                lastStep.accept(last);
            } catch (RuntimeException e) {
                // A panel that cannot be reached cannot be powered down either.
            }
        }
    }

    private void serve(PanelLink open) {
        QueuedPicture offer = newest;
        Duration limit = blankAfter;
        boolean idle =
                !limit.isZero() && Duration.ofNanos(clock.nanos() - offer.at()).compareTo(limit) >= 0;
        boolean isChange = !open.isShowing(offer.picture());
        if (idle) {
            open.blank(offer.picture());
        } else if (isChange) {
            int bytes = open.send(offer.picture());
            open.bridge().window().whenAnswered(() -> meter.count(bytes, offer.at(), clock.nanos()));
        }
        if (clock.nanos() >= refreshAt) {
            open.refresh();
            refreshAt = clock.nanos() + REFRESH_EVERY.toNanos();
        }
        report(new Status(
                LinkState.LIVE, open.board() + (idle ? " (blanked while idle)" : ""), open.advice(), List.of()));
        if (clock.nanos() >= trafficAt) {
            trafficAt = clock.nanos() + TRAFFIC_EVERY.toNanos();
            tell(() -> listener.traffic(meter.read(open.bridge().channel())));
        }
        boolean hasNews = (isChange && !idle) || !offer.equals(newest);
        if (open.bridge().window().isBusy()) {
            open.listen(hasNews ? Duration.ZERO : LISTEN_TIME);
        } else if (!hasNews && open.bridge().hasKeys()) {
            clock.rest(Duration.ofNanos(Math.max(0, Math.min(KEYS_EVERY.toNanos(), refreshAt - clock.nanos()))));
            open.listen(Duration.ZERO);
        } else if (!hasNews) {
            clock.rest(Duration.ofNanos(Math.max(0, refreshAt - clock.nanos())));
        }
    }

    private void report(Status status) {
        if (!status.equals(reported)) {
            reported = status;
            tell(() -> listener.status(status));
        }
    }

    private void tell(Runnable callOfListener) {
        try {
            callOfListener.run();
        } catch (RuntimeException e) {
            if (!listenerFailed) {
                listenerFailed = true;
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
        }
    }

    private final class KeyRelay implements BridgeKeyListener {
        @Override
        public void key(int index, boolean isDown) {
            tell(() -> listener.key(index, isDown));
        }

        @Override
        public void turn(int detents) {
            tell(() -> listener.turn(detents));
        }
    }
}
