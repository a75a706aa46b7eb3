package dev.oledsmith.link;

import dev.oledsmith.io.UserException;
import dev.oledsmith.link.LiveSession.State;
import dev.oledsmith.link.LiveSession.Status;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work of a live session, a turn at a time and by any clock. One thread takes the turns; any may offer pictures. */
final class LiveLoop {
    private static final Duration REFRESH_EVERY = Duration.ofMillis(200);
    private static final Duration RETRY_EVERY = Duration.ofMillis(250);
    private static final Duration TRAFFIC_EVERY = Duration.ofMillis(500);

    /** While replies are due the port is watched, and a new picture waits this long at most. */
    private static final Duration LISTEN_TIME = Duration.ofMillis(1);

    private final Supplier<Port> opener;
    private final int fastestBaud;
    private final Clock clock;
    private final LiveSession.Listener listener;
    private final Meter meter = new Meter();

    private volatile Offer newest;
    private volatile Duration blankAfter = Duration.ZERO;

    private @Nullable PanelLink link;
    private @Nullable Status reported;
    private long refreshAt;
    private long retryAt;
    private long trafficAt;

    interface Clock {
        /** Counts from the session's start. */
        long nanos();

        /** Waits for so long, or until there is news. */
        void rest(Duration longest);
    }

    private record Offer(DisplayContent picture, long at) {}

    LiveLoop(Supplier<Port> opener, int fastestBaud, DisplayContent first, Clock clock, LiveSession.Listener listener) {
        this.opener = opener;
        this.fastestBaud = fastestBaud;
        this.clock = clock;
        this.listener = listener;
        this.newest = new Offer(first, clock.nanos());
    }

    void offer(DisplayContent picture) {
        newest = new Offer(picture, clock.nanos());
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
                report(reported == null ? new Status(State.CONNECTING, "", "", List.of()) : reported);
                link = PanelLink.connect(opener.get(), fastestBaud, clock::nanos);
            }
            serve(link);
        } catch (UserException e) {
            report(new Status(
                    State.RETRYING, String.valueOf(e.getMessage()), "", link == null ? List.of() : link.found()));
            retryAt = clock.nanos() + RETRY_EVERY.toNanos();
            // Opening the port again would reset an Uno, which does nothing for a fault on the panel's side.
            if (link != null && !link.isAnswering()) {
                link.close();
                link = null;
            }
        }
    }

    /** Powers the panel down and closes the port. */
    void end() {
        if (link != null) {
            try (PanelLink last = link) {
                last.powerDown();
            } catch (UserException e) {
                // A panel that cannot be reached cannot be powered down either.
            }
        }
    }

    private void serve(PanelLink open) {
        Offer offer = newest;
        Duration limit = blankAfter;
        boolean idle =
                !limit.isZero() && Duration.ofNanos(clock.nanos() - offer.at()).compareTo(limit) >= 0;
        boolean isChange = !open.isShowing(offer.picture());
        if (idle) {
            open.blank(offer.picture());
        } else if (isChange) {
            int bytes = open.send(offer.picture());
            open.window().whenAnswered(() -> meter.count(bytes, offer.at(), clock.nanos()));
        }
        if (clock.nanos() >= refreshAt) {
            open.refresh();
            refreshAt = clock.nanos() + REFRESH_EVERY.toNanos();
        }
        report(new Status(State.LIVE, open.board() + (idle ? " (blanked while idle)" : ""), open.advice(), List.of()));
        if (clock.nanos() >= trafficAt) {
            trafficAt = clock.nanos() + TRAFFIC_EVERY.toNanos();
            listener.traffic(meter.read(open.line()));
        }
        boolean hasNews = (isChange && !idle) || !offer.equals(newest);
        if (open.window().isBusy()) {
            open.listen(hasNews ? Duration.ZERO : LISTEN_TIME);
        } else if (!hasNews) {
            clock.rest(Duration.ofNanos(Math.max(0, refreshAt - clock.nanos())));
        }
    }

    private void report(Status status) {
        if (!status.equals(reported)) {
            reported = status;
            listener.status(status);
        }
    }
}
