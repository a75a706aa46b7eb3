package dev.oledsmith.link.protocol;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Streams of requests that are sound, out of order, malformed, too long and damaged. */
final class RandomRequests {
    private RandomRequests() {}

    static byte[] stream(Random random, int count, int oneDamagedIn) {
        var stream = new ByteArrayOutputStream();
        int sequence = 0;
        for (int i = 0; i < count; i++) {
            sequence += random.nextInt(20) == 0 ? random.nextInt(5) - 2 : 1;
            int type = i % 6 == 1
                    ? Protocol.HELLO
                    : i % 6 == 2 && random.nextInt(8) > 0
                            ? Protocol.CONFIGURE
                            : random.nextBoolean() ? Protocol.RUN : random.nextInt(2, 8);
            byte[] frame = new Packet(
                            sequence, random.nextInt(100) == 0 ? random.nextInt(256) : type, payload(type, random))
                    .encode();
            if (random.nextInt(oneDamagedIn) == 0) {
                frame[random.nextInt(frame.length)] = (byte) random.nextInt(256);
            }
            stream.writeBytes(frame);
        }
        return stream.toByteArray();
    }

    static List<Packet> virtualReplies(byte[] requests) {
        var module = new VirtualModule(PanelSetup.of(Panels.find("ssd1306-128x64")), snapshot -> {});
        module.write(requests);
        return new PacketScanner().accept(module.read(Duration.ZERO));
    }

    private static byte[] payload(int type, Random random) {
        if (random.nextInt(10) == 0) {
            // Lengths between the sketch's limit and the MicroPython bridge's are left out, so that both answer alike.
            byte[] noise = new byte
                    [random.nextBoolean()
                            ? random.nextInt(6)
                            : random.nextBoolean() ? random.nextInt(130, 136) : random.nextInt(193, 600)];
            random.nextBytes(noise);
            return noise;
        }
        byte[] bytes = new byte[135];
        ByteBuffer payload = Packet.fields(bytes);
        switch (type) {
            case Protocol.HELLO -> payload.put((byte) random.nextInt(4));
            case Protocol.CONFIGURE ->
                payload.put((byte) (random.nextInt(9) / 4))
                        .put((byte) (0x3C + random.nextInt(9) / 8))
                        .putInt(random.nextInt(20) * 50_000);
            case Protocol.SET_BAUD -> payload.putInt(Protocol.BAUD * random.nextInt(3));
            default -> addSteps(payload, random);
        }
        return Arrays.copyOf(bytes, Math.max(0, payload.position() - random.nextInt(20) / 19));
    }

    private static void addSteps(ByteBuffer payload, Random random) {
        while (payload.remaining() >= 3 && random.nextInt(5) > 0) {
            int step = random.nextInt(1, 7);
            int count = random.nextInt(payload.remaining() - 1);
            byte[] operands = new byte
                    [step <= Protocol.STEP_DATA
                            ? 1 + count
                            : step == Protocol.STEP_FILL ? 2 : step == Protocol.STEP_RESET ? 0 : 1];
            random.nextBytes(operands);
            if (step <= Protocol.STEP_DATA) {
                operands[0] = (byte) count;
            }
            payload.put((byte) step).put(operands);
        }
    }
}
