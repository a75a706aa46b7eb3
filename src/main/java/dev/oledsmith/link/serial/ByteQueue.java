package dev.oledsmith.link.serial;

import dev.oledsmith.io.UserException;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Bytes that wait for the thread that reads a port. */
public final class ByteQueue {
    private final BlockingQueue<byte[]> chunks = new LinkedBlockingQueue<>();

    public void add(byte[] bytes) {
        chunks.add(bytes);
    }

    /** Returns all that is there, waiting for so long at most if nothing is. */
    public byte[] take(Duration patience) {
        var bytes = new ByteArrayOutputStream();
        try {
            for (byte[] chunk = chunks.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
                    chunk != null;
                    chunk = chunks.poll()) {
                bytes.writeBytes(chunk);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserException("the link was interrupted", "Connect again.");
        }
        return bytes.toByteArray();
    }
}
