package dev.oledsmith.link.protocol;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps several requests on their way at once, and goes back to the oldest unanswered one after a loss. It lasts from
 * one greeting to the first {@link LinkFailure}.
 */
public final class RequestWindow {
    static final Duration REPLY_TIME = Duration.ofMillis(100);

    /** A line on which this many of a hundred requests are lost is better off at a lower rate. */
    private static final int MOST_LOSSES_IN_100 = 20;

    private final PacketChannel line;
    private final int size;
    private final List<Pending> pending = new ArrayList<>();

    private Duration patience;
    /** How many of the pending requests have been written since the last going back. */
    private int written;

    private boolean wentBack;
    private int timeouts;
    private long waitingSince;
    private long sentAgainAt;
    private int recentRequests;
    private int recentLosses;
    private ByteBuffer lastReply = ByteBuffer.allocate(0);

    private Consumer<ByteBuffer> keyReports = report -> {};

    private record Pending(Packet request, Duration work, List<Runnable> whenAnswered) {}

    /** @param patience how long the bridge may be silent, beyond the work that it was given */
    RequestWindow(PacketChannel line, int size, Duration patience) {
        this.line = line;
        this.size = size;
        this.patience = patience;
    }

    void setPatience(Duration other) {
        patience = other;
    }

    /** Sends a request that will keep the bridge busy for so long. It waits only until the window has room. */
    void submit(int type, byte[] payload, Duration work) {
        while (pending.size() >= size) {
            listen(REPLY_TIME);
        }
        if (pending.isEmpty()) {
            restartTimers();
        }
        pending.add(new Pending(
                line.request(type, payload), work.plus(line.timeToSend(payload.length)), new ArrayList<>()));
        transmit();
    }

    /** Sends a request that does nothing. */
    public void ping() {
        submit(Protocol.RUN, new byte[0], Duration.ZERO);
    }

    /** Asks for a report of the keys now, and for one at each change. They are taken whenever replies are. */
    void watchKeys(Consumer<ByteBuffer> receiver) {
        keyReports = receiver;
        submit(Protocol.KEYS, new byte[0], Duration.ZERO);
    }

    /** Waits for every reply, and returns the last one's payload from after its status. */
    public ByteBuffer drain() {
        while (!pending.isEmpty()) {
            listen(REPLY_TIME);
        }
        return lastReply;
    }

    public boolean isBusy() {
        return !pending.isEmpty();
    }

    boolean isNoisy() {
        return recentLosses >= MOST_LOSSES_IN_100;
    }

    /** Runs the action once all that has been submitted is answered; after a failure, never. */
    public void whenAnswered(Runnable action) {
        if (pending.isEmpty()) {
            action.run();
        } else {
            pending.get(pending.size() - 1).whenAnswered().add(action);
        }
    }

    /** Takes the replies that come within the time, and sends again what is overdue. */
    public void listen(Duration longest) {
        long work =
                pending.stream().mapToLong(request -> request.work().toNanos()).sum();
        long resendAt = Math.max(waitingSince + work, sentAgainAt) + (REPLY_TIME.toNanos() << timeouts);
        long giveUpAt = waitingSince + work + patience.toNanos();
        int before = pending.size();
        long wait = Math.min(longest.toNanos(), Math.min(resendAt, giveUpAt) - line.now());
        line.receive(Duration.ofNanos(Math.max(0, wait))).forEach(this::accept);
        if (before > 0 && pending.size() == before) {
            if (line.now() >= giveUpAt) {
                throw new LinkFailure(LinkFailure.LOST);
            }
            if (line.now() >= resendAt) {
                timeouts++;
                sentAgainAt = line.now();
                goBack();
            }
        }
        transmit();
    }

    private void accept(Packet reply) {
        if (reply.type == Protocol.REPLY) {
            throw new LinkFailure(LinkFailure.LOST);
        }
        if (reply.type == Protocol.KEY_REPORT) {
            keyReports.accept(reply.payload());
            return;
        }
        int index = pending.isEmpty() ? 0 : (reply.sequence - pending.get(0).request().sequence) & 0xFF;
        if (index >= pending.size() || !reply.answers(pending.get(index).request())) {
            return;
        }
        ByteBuffer payload = reply.payload();
        int status = payload.get() & 0xFF;
        if (status == Protocol.OK) {
            lastReply = payload;
            retire(index + 1);
        } else if (status != Protocol.OUT_OF_ORDER) {
            throw new LinkFailure(status);
        } else if (!wentBack) {
            // Every request behind a lost one is refused, but one going back serves for them all.
            recentLosses++;
            goBack();
        }
    }

    private void retire(int count) {
        List<Pending> answered = pending.subList(0, count);
        answered.forEach(request -> request.whenAnswered().forEach(Runnable::run));
        answered.clear();
        written = Math.max(0, written - count);
        restartTimers();
        recentRequests += count;
        if (recentRequests >= 100 && !isNoisy()) {
            recentRequests = 0;
            recentLosses = 0;
        }
    }

    private void restartTimers() {
        waitingSince = line.now();
        sentAgainAt = waitingSince;
        wentBack = false;
        timeouts = 0;
    }

    private void goBack() {
        wentBack = true;
        written = 0;
        line.countRetry();
    }

    /** After a time-out only the oldest goes, so that a bridge which is merely slow is not buried in repeats. */
    private void transmit() {
        for (; written < Math.min(pending.size(), timeouts > 0 ? 1 : size); written++) {
            line.send(pending.get(written).request());
        }
    }
}
