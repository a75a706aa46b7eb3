package dev.oledsmith.link.session;

import dev.oledsmith.io.Words;
import java.time.Duration;
import java.util.Locale;

/**
 * How a link is doing.
 *
 * @param framesPerSecond the changed frames that reached the glass in the last second
 * @param latency for the last changed frame, from its being offered to the bridge's word that it is on the glass
 * @param frameBytes what that frame put on the serial line
 * @param retries how often something had to be sent again
 */
public record Traffic(int baud, int framesPerSecond, Duration latency, int frameBytes, long totalBytes, int retries) {
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d fps, latency %.1f ms, %s for the last frame, %,d in all, %d sent again, %d baud",
                framesPerSecond,
                latency.toNanos() / 1e6,
                Words.counted(frameBytes, "byte"),
                totalBytes,
                retries,
                baud);
    }
}
