package dev.oledsmith.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;

/** The host's side of the protocol: one request at a time, sent again until its reply comes. */
final class BridgeClient {
    /** Opening the port resets most Arduinos, and talking during the bootloader can hold them there. */
    private static final Duration BOOT_TIME = Duration.ofSeconds(2);

    private static final Duration REPLY_TIME = Duration.ofMillis(400);
    private static final int ATTEMPTS = 5;
    private static final int GREETING_BYTES = 6;

    private final Port port;
    private final PacketScanner scanner = new PacketScanner();

    private int sequence;
    private int capabilities;
    private int largestPayload = Protocol.SMALLEST_PAYLOAD;
    private int address;

    BridgeClient(Port port) {
        this.port = port;
    }

    /** Greets the bridge and returns the name of its board. */
    String greet() {
        var hello = new Packet(++sequence, Protocol.HELLO, (byte) Protocol.VERSION);
        ByteBuffer reply = attempt(hello, BOOT_TIME)
                .or(() -> persist(hello, REPLY_TIME))
                .filter(greeting -> greeting.remaining() > GREETING_BYTES && greeting.get() == Protocol.OK)
                .orElseThrow(() -> failure(
                        "no Oledsmith bridge answers",
                        "Check the port, and upload the sketch that `oledsmith bridge -o oledsmith_bridge` writes."));
        int version = reply.get() & 0xFF;
        capabilities = reply.getShort();
        largestPayload = Math.min(1024, reply.getShort() & 0xFFFF);
        if (version != Protocol.VERSION || largestPayload < Protocol.SMALLEST_PAYLOAD) {
            throw failure(
                    "the bridge speaks protocol " + version + ", and this Oledsmith speaks " + Protocol.VERSION,
                    "Upload the sketch that `oledsmith bridge` writes.");
        }
        // The window is skipped: one request at a time is within any.
        return UTF_8.decode(reply.position(reply.position() + 1)).toString().replaceAll("\\p{Cc}", "");
    }

    int largestPayload() {
        return largestPayload;
    }

    void configure(PanelSetup setup) {
        int bus = Protocol.codeOf(setup.bus());
        if ((capabilities >> bus & 1) == 0) {
            throw failure(
                    "the bridge was built without " + setup.bus(),
                    "Write it again with `oledsmith bridge` and no --bus, check bridge_pins.h, and upload it.");
        }
        address = setup.address();
        byte[] payload = new byte[6];
        Packet.fields(payload).put((byte) bus).put((byte) address).putInt(setup.clockHz());
        request(Protocol.CONFIGURE, payload, 0);
    }

    /** Runs bus steps, whose delays add up to the given time. */
    void run(byte[] steps, int delayMilliseconds) {
        request(Protocol.RUN, steps, delayMilliseconds);
    }

    private void request(int type, byte[] payload, int delayMilliseconds) {
        int status = persist(new Packet(++sequence, type, payload), REPLY_TIME.plusMillis(delayMilliseconds))
                .orElseThrow(() -> failure("the bridge stopped answering", "Check the cable, or reset the board."))
                .get();
        switch (status) {
            case Protocol.OK -> {}
            case Protocol.NO_ACKNOWLEDGE ->
                throw failure(
                        "no panel answers at I2C address " + JsonWriter.hexByte(address),
                        "Check power, SDA and SCL, or set the project's address to " + JsonWriter.hexByte(address ^ 1)
                                + ".");
            case Protocol.BUS_FAULT -> throw failure("the I2C bus is stuck", "Check SDA, SCL and their pull-ups.");
            case Protocol.NOT_READY, Protocol.OUT_OF_ORDER -> throw failure("the bridge was reset", "Connect again.");
            default ->
                throw failure(
                        "the bridge refused a request with status " + status,
                        "Upload the sketch that `oledsmith bridge` writes.");
        }
    }

    private Optional<ByteBuffer> persist(Packet request, Duration patience) {
        Optional<ByteBuffer> reply = Optional.empty();
        for (int i = 0; i < ATTEMPTS && reply.isEmpty(); i++) {
            reply = attempt(request, patience);
        }
        return reply;
    }

    /** Gives up early if the bridge says that it has just started, since it then missed the request. */
    private Optional<ByteBuffer> attempt(Packet request, Duration patience) {
        port.write(request.encode());
        long deadline = System.nanoTime() + patience.toNanos();
        boolean started = false;
        while (!started && System.nanoTime() - deadline < 0) {
            for (Packet packet : scanner.accept(port.read())) {
                if (packet.type == (request.type | Protocol.REPLY)
                        && packet.sequence == request.sequence
                        && packet.payload().hasRemaining()) {
                    return Optional.of(packet.payload());
                }
                started |= packet.type == Protocol.REPLY;
            }
        }
        return Optional.empty();
    }

    private UserException failure(String problem, String cure) {
        return new UserException(port.name(), problem, cure);
    }
}
