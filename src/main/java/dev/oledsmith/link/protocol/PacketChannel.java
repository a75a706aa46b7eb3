package dev.oledsmith.link.protocol;

import dev.oledsmith.link.serial.Port;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;

/** A port as packets, with the clock that its time-outs follow and a count of its traffic. */
public final class PacketChannel {
    private static final int FRAMING_BYTES = 7;
    private static final int BITS_PER_BYTE = 10;

    private final Port port;
    private final LongSupplier clock;
    private final PacketScanner scanner = new PacketScanner();

    private int sequence;
    private int baud = Protocol.BAUD;
    private long bytesSent;
    private long bytesHeard;
    private int retries;

    PacketChannel(Port port, LongSupplier clock) {
        this.port = port;
        this.clock = clock;
    }

    public Port port() {
        return port;
    }

    /** Returns nanoseconds since some moment. */
    public long now() {
        return clock.getAsLong();
    }

    /** Returns a packet with the next sequence number. */
    Packet request(int type, byte... payload) {
        return new Packet(++sequence, type, payload);
    }

    void send(Packet request) {
        byte[] frame = request.encode();
        bytesSent += frame.length;
        port.write(frame);
    }

    /** Returns as soon as any bytes come, so the list may be empty before the time is up. */
    List<Packet> receive(Duration patience) {
        byte[] bytes = port.read(patience);
        bytesHeard += bytes.length;
        return scanner.accept(bytes);
    }

    /** Returns whether the port took the rate. */
    boolean setBaud(int other) {
        boolean isNew = other != baud;
        baud = other;
        return !isNew || port.setBaud(other);
    }

    public int baud() {
        return baud;
    }

    Duration timeToSend(int payloadBytes) {
        return Duration.ofSeconds((long) (payloadBytes + FRAMING_BYTES) * BITS_PER_BYTE)
                .dividedBy(baud);
    }

    public long bytesSent() {
        return bytesSent;
    }

    long bytesHeard() {
        return bytesHeard;
    }

    void countRetry() {
        retries++;
    }

    public int retries() {
        return retries;
    }
}
