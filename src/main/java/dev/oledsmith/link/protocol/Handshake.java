package dev.oledsmith.link.protocol;

import dev.oledsmith.io.UserException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Finds the bridge on a line, and agrees with it on the fastest rate that works. */
final class Handshake {
    /** An Uno's 16 MHz divides to these exactly. */
    private static final List<Integer> RATES = List.of(1_000_000, 500_000, 250_000);

    /** Opening the port resets most Arduinos, and talking during the bootloader can hold them there. */
    private static final Duration BOOT_TIME = Duration.ofSeconds(2);

    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(5);

    /** Enough for a bridge that is still at a raised rate to fall back. */
    private static final int CALLS_BEFORE_A_PAUSE = 6;

    private final PacketChannel line;

    private int ceiling;
    private boolean everAnswered;

    record Negotiated(HelloReply greeting, RequestWindow window) {}

    Handshake(PacketChannel line, int fastestBaud) {
        this.line = line;
        this.ceiling = fastestBaud;
    }

    /** A rate that fails its trial is not tried again on this line. */
    Negotiated agree(Duration patience) {
        while (true) {
            HelloReply greeting = greet();
            var window = new RequestWindow(line, greeting.window(), patience);
            int rate = Math.min(ceiling, greeting.fastestBaud());
            if (rate <= Protocol.BAUD || passesTrial(rate, greeting, window)) {
                return new Negotiated(greeting, window);
            }
            stayBelow(rate);
        }
    }

    void stayBelow(int baud) {
        ceiling = RATES.stream().filter(rate -> rate < baud).findFirst().orElse(Protocol.BAUD);
    }

    private HelloReply greet() {
        line.setBaud(Protocol.BAUD);
        Packet hello = line.request(Protocol.HELLO, (byte) Protocol.VERSION);
        long giveUpAt = line.now() + LONGEST_SEARCH.toNanos();
        for (int calls = 0; line.now() < giveUpAt; calls++) {
            line.send(hello);
            boolean mayBeBooting = calls == (everAnswered ? CALLS_BEFORE_A_PAUSE : 0);
            Optional<ByteBuffer> reply = awaitReply(hello, mayBeBooting ? BOOT_TIME : RequestWindow.REPLY_TIME);
            if (reply.isPresent()) {
                everAnswered = true;
                try {
                    return HelloReply.read(reply.get());
                } catch (UserException e) {
                    throw e.at(line.port().name());
                }
            }
        }
        throw everAnswered
                ? stoppedAnswering()
                : new UserException(
                        line.port().name(),
                        "no Oledsmith bridge answers",
                        "Check the port, and upload the sketch that `oledsmith bridge -o oledsmith_bridge` writes.");
    }

    UserException stoppedAnswering() {
        return new UserException(
                line.port().name(), "the bridge stopped answering", "Check the cable, or reset the board.");
    }

    /** Bootloaders that talk do not listen, so any byte cuts a long wait short. A bridge's announcement ends it. */
    private Optional<ByteBuffer> awaitReply(Packet hello, Duration patience) {
        long deadline = line.now() + patience.toNanos();
        long heard = line.bytesHeard();
        for (long left = patience.toNanos(); left > 0; left = deadline - line.now()) {
            for (Packet packet : line.receive(Duration.ofNanos(left))) {
                if (packet.answers(hello)) {
                    return Optional.of(packet.payload().position(1));
                }
                deadline = packet.type == Protocol.REPLY ? line.now() : deadline;
            }
            if (line.bytesHeard() > heard) {
                deadline = Math.min(deadline, line.now() + RequestWindow.REPLY_TIME.toNanos());
            }
        }
        return Optional.empty();
    }

    /** The trial is a full window of full packets, which is the most that the line will ever carry. */
    private boolean passesTrial(int rate, HelloReply greeting, RequestWindow window) {
        byte[] request = new byte[Integer.BYTES];
        byte[] filler = new byte[greeting.largestPayload()];
        Packet.fields(request).putInt(rate);
        new Random(rate).nextBytes(filler);
        try {
            window.submit(Protocol.SET_BAUD, request, Duration.ZERO);
            window.drain();
            if (!line.setBaud(rate)) {
                return false;
            }
            for (int i = 0; i < greeting.window(); i++) {
                window.submit(Protocol.TRIAL, filler, Duration.ZERO);
            }
            window.drain();
            return true;
        } catch (LinkFailure e) {
            return false;
        }
    }
}
