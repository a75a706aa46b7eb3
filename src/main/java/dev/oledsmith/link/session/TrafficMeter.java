package dev.oledsmith.link.session;

import dev.oledsmith.link.protocol.PacketChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/** Counts the frames that reach the glass. Times are the line's nanoseconds. */
final class TrafficMeter {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final Deque<Long> arrivals = new ArrayDeque<>();

    private Duration latency = Duration.ZERO;
    private int frameBytes;

    void count(int bytes, long offered, long arrived) {
        frameBytes = bytes;
        latency = Duration.ofNanos(arrived - offered);
        arrivals.add(arrived);
    }

    Traffic read(PacketChannel line) {
        long now = line.now();
        arrivals.removeIf(arrived -> now - arrived >= SECOND);
        return new Traffic(line.baud(), arrivals.size(), latency, frameBytes, line.bytesSent(), line.retries());
    }
}
