package dev.oledsmith.link.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.io.UserException;
import dev.oledsmith.link.diagnosis.Diagnosis;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.link.session.PanelLink;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("ssd1306-128x64"));

    @TempDir
    static Path folder;

    /** The check value is CRC-16/CCITT-FALSE's published one, and the frames are the examples in the manual. */
    @Test
    void theWireFormatIsPinned() {
        assertThat(Packet.crc("123456789".getBytes(UTF_8), 9)).isEqualTo(0x29B1);
        assertThat(hex(new Packet(1, Protocol.HELLO, (byte) 1))).isEqualTo("00 06 01 01 01 BC D8 00");
        assertThat(hex(new Packet(1, Protocol.HELLO, (byte) 2))).isEqualTo("00 06 01 01 02 DF E8 00");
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
    void theSketchAndTheVirtualModuleAnswerAlike() {
        byte[] requests = RandomRequests.stream(new Random(11), 6000, 30);
        List<Packet> expected = RandomRequests.virtualReplies(requests);

        Outside.Result sketch = Outside.attempt(new ProcessBuilder(), requests, sanitizedSketch());

        assertThat(sketch.exitCode()).isZero();
        assertThat(new PacketScanner().accept(sketch.bytes()).stream().skip(1).map(ProtocolTest::hex))
                .containsExactlyElementsOf(
                        expected.stream().map(ProtocolTest::hex).toList());
        assertThat(expected.stream().map(reply -> (int) reply.payload().get()).distinct())
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    }

    /** With a turn only every 500 bytes, the bridge's slots overflow as well. */
    @ParameterizedTest
    @ValueSource(ints = {1, 37, 500})
    void theSketchSurvivesFuzzingUnderSanitizersAndStillAnswers(int bytesPerTurn) {
        var random = new Random(bytesPerTurn);
        var input = new ByteArrayOutputStream();
        byte[] noise = new byte[300_000];
        random.nextBytes(noise);
        input.writeBytes(noise);
        input.writeBytes(RandomRequests.stream(random, 60_000, 4));
        input.writeBytes(new byte[10 * bytesPerTurn]);
        input.writeBytes(new Packet(77, Protocol.HELLO, (byte) Protocol.VERSION).encode());
        input.writeBytes(new byte[bytesPerTurn]);

        Outside.Result sketch =
                Outside.attempt(new ProcessBuilder(), input.toByteArray(), sanitizedSketch(), bytesPerTurn);

        assertThat(sketch.exitCode())
                .as(() -> sketch.errors().substring(Math.max(0, sketch.errors().length() - 2000)))
                .isZero();
        assertThat(sketch.errors()
                        .lines()
                        .map(line -> line.replaceAll(" [0-9A-F].*", ""))
                        .distinct())
                .contains("cmd", "data", "# reset", "# delay", "# baud");
        List<Packet> replies = new PacketScanner().accept(sketch.bytes());
        assertThat(HelloReply.read(replies.get(replies.size() - 1).payload().position(1)))
                .isEqualTo(new HelloReply(2, 7, 135, 5, 1_000_000, "a name that is longer th"));
    }

    @Test
    void aBridgeOfVersion1StillWorksAndIsCalledOld() {
        var module = new VirtualModule(SETUP, snapshot -> {});
        Bitmap frame = Pictures.noise(SETUP.canvas(), new Random(4));
        // The greeting is the one that the sketch of version 1 sends.
        PanelLink link = PanelLink.connect(greeting(module, "00 01 03 00 80 00 01 4F 6C 64"), PanelLink.FASTEST_BAUD);

        assertThat(link.show(new DisplayContent(SETUP, frame)).baud()).isEqualTo(115_200);

        assertThat(module.snapshot().glass()).isEqualTo(frame);
        assertThat(link.board()).isEqualTo("Old");
        assertThat(link.advice()).contains("too old", "oledsmith bridge");
    }

    @ParameterizedTest
    @CsvSource({
        "00 00 03 00 C0 00 01, too old",
        "00 01 03 00 10 00 01, too old",
        "00 02 03, too old",
        "00 03, newer",
        "00 01 02 00 80 00 01, without I2C"
    })
    void aBridgeThatCannotServeIsNamed(String greeting, String words) {
        Port port = greeting(new VirtualModule(SETUP, snapshot -> {}), greeting);

        assertThatThrownBy(() -> PanelLink.connect(port, PanelLink.FASTEST_BAUD).show(Diagnosis.pattern(SETUP)))
                .isInstanceOf(UserException.class)
                .hasMessageContainingAll("other: ", words);
    }

    /** Returns the module behind another greeting. It takes only what version 1 knows. */
    private static Port greeting(VirtualModule module, String hex) {
        return new Port() {
            @Override
            public String name() {
                return "other";
            }

            @Override
            public void write(byte[] bytes) {
                assertThat(new PacketScanner().accept(bytes)).allMatch(request -> request.type <= Protocol.RUN);
                module.write(bytes);
            }

            @Override
            public byte[] read(Duration patience) {
                List<Packet> replies = new PacketScanner().accept(module.read(patience));
                assertThat(replies).as("the replies to a window of one").hasSize(1);
                Packet reply = replies.get(0);
                return (reply.type == (Protocol.HELLO | Protocol.REPLY)
                                ? new Packet(
                                        reply.sequence,
                                        reply.type,
                                        HexFormat.ofDelimiter(" ").parseHex(hex))
                                : reply)
                        .encode();
            }

            @Override
            public void close() {}
        };
    }

    private static Path sanitizedSketch() {
        Path program = folder.resolve("protocol");
        if (!Files.exists(program)) {
            Path sketch = folder.resolve("sketch");
            Cli.ok("bridge", "--keys", "4", "-o", sketch);
            Compilers.strict(
                    Path.of("src"),
                    Compilers.C99,
                    "-Wconversion",
                    Compilers.SANITIZERS,
                    "-I" + sketch,
                    sketch.resolve("bridge_protocol.c"),
                    "test/firmware/protocol_on_stdio.c",
                    "-o",
                    program);
        }
        return program;
    }

    private static String hex(Packet packet) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(packet.encode());
    }
}
