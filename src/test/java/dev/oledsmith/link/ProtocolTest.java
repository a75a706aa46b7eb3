package dev.oledsmith.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolTest {
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("ssd1306-128x64"));

    @TempDir
    Path folder;

    /** The check value is CRC-16/CCITT-FALSE's published one, and the frames are the examples in the manual. */
    @Test
    void theWireFormatIsPinned() {
        assertThat(Packet.crc("123456789".getBytes(UTF_8), 9)).isEqualTo(0x29B1);
        assertThat(hex(new Packet(1, Protocol.HELLO, (byte) 1))).isEqualTo("00 06 01 01 01 BC D8 00");
        assertThat(hex(new Packet(1, Protocol.HELLO | Protocol.REPLY, (byte) 0, (byte) 1)))
                .startsWith("00 03 01 81 04 01");
    }

    @Test
    void packetsOfAnyLengthAreFoundAfterNoise() {
        var random = new Random(5);
        for (int length = 0; length < 600; length++) {
            byte[] payload = new byte[length];
            Arrays.fill(payload, (byte) 7);
            if (length % 3 == 1) {
                random.nextBytes(payload);
            }
            var scanner = new PacketScanner();
            assertThat(scanner.accept("boot:0x13 (SPI_FAST_FLASH_BOOT)\r\n".getBytes(UTF_8)))
                    .isEmpty();

            assertThat(scanner.accept(new Packet(length, 3, payload).encode()))
                    .singleElement()
                    .extracting(Packet::payload)
                    .isEqualTo(ByteBuffer.wrap(payload));
        }
    }

    @Test
    void theSketchAndTheVirtualModuleAnswerAlikeUnderSanitizers() {
        Path program = folder.resolve("protocol");
        Outside.run(
                Path.of("src"),
                "gcc",
                "-std=c99",
                "-Wall",
                "-Wextra",
                "-Wconversion",
                "-pedantic",
                "-Werror",
                "-fsanitize=address,undefined",
                "-fno-sanitize-recover",
                "-Imain/firmware/bridge",
                "main/firmware/bridge/bridge_protocol.c",
                "test/firmware/protocol_on_stdio.c",
                "-o",
                program);
        byte[] requests = randomRequests(new Random(11));
        var module = new VirtualModule(SETUP, snapshot -> {});
        module.write(requests);
        List<Packet> expected = Stream.generate(module::read)
                .takeWhile(bytes -> bytes.length > 0)
                .flatMap(bytes -> new PacketScanner().accept(bytes).stream())
                .toList();

        Outside.Result sketch = Outside.attempt(new ProcessBuilder(), requests, program);

        assertThat(sketch.exitCode()).isZero();
        assertThat(new PacketScanner().accept(sketch.bytes()).stream().skip(1).map(ProtocolTest::hex))
                .containsExactlyElementsOf(
                        expected.stream().map(ProtocolTest::hex).toList());
        assertThat(expected.stream().map(reply -> (int) reply.payload().get()).distinct())
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void lostAndDamagedPacketsAreSentAgain() {
        var module = new VirtualModule(SETUP, snapshot -> {});
        var count = new AtomicInteger();
        Port lossy = new Port() {
            @Override
            public String name() {
                return "lossy";
            }

            @Override
            public void write(byte[] bytes) {
                byte[] sent = bytes.clone();
                sent[sent.length / 2] ^= (byte) (count.incrementAndGet() == 6 ? 0x10 : 0);
                module.write(sent);
                if (count.get() == 9) {
                    assertThat(module.read()).as("the reply that gets lost").isNotEmpty();
                }
            }

            @Override
            public byte[] read() {
                return module.read();
            }

            @Override
            public void close() {}
        };
        Bitmap frame = Pictures.noise(SETUP.canvas(), new Random(4));

        PanelLink.connect(lossy).show(SETUP, frame);

        assertThat(count).hasValueGreaterThan(9);
        assertThat(module.snapshot().glass()).isEqualTo(frame);
    }

    private static byte[] randomRequests(Random random) {
        var stream = new ByteArrayOutputStream();
        int sequence = 0;
        for (int i = 0; i < 4000; i++) {
            byte[] payload = new byte[random.nextInt(i % 7 == 0 ? 193 : 8)];
            for (int at = 0; at < payload.length; at++) {
                payload[at] = (byte) random.nextInt(i % 5 == 0 ? 256 : 7);
            }
            int kind = random.nextInt(20);
            sequence += kind == 0 ? random.nextInt(3) : 1;
            byte[] frame = (kind == 1 || kind == 2
                            ? new Packet(sequence, Protocol.HELLO, (byte) 1)
                            : kind < 7
                                    ? new Packet(
                                            sequence,
                                            Protocol.CONFIGURE,
                                            (byte) random.nextInt(3),
                                            (byte) 0x3C,
                                            (byte) 1,
                                            (byte) 0,
                                            (byte) 0,
                                            (byte) 0)
                                    : new Packet(sequence, kind == 7 ? 0x55 : Protocol.RUN, payload))
                    .encode();
            if (random.nextInt(30) == 0) {
                frame[random.nextInt(frame.length)] = (byte) random.nextInt(256);
            }
            stream.writeBytes(frame);
        }
        return stream.toByteArray();
    }

    private static String hex(Packet packet) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(packet.encode());
    }
}
