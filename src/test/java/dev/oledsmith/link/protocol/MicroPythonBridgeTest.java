package dev.oledsmith.link.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.link.session.PanelLink;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Contacts;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The MicroPython bridge under real MicroPython, with a stand-in for the board's pins, buses and serial line. */
class MicroPythonBridgeTest {
    private static final String PICO = "Raspberry Pi Pico with RP2040";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTheBridge() {
        Outside.require(
                Files.isDirectory(Path.of("src/test/node/node_modules/@micropython")), "npm install in src/test/node");
        Outside.requireProgram("node");
        Cli.ok(
                "bridge",
                "--micropython",
                "--keys",
                "10,11,none,13,none,none,none,none",
                "--encoder",
                "14,15",
                "-o",
                folder);
    }

    @ParameterizedTest
    @EnumSource(BusKind.class)
    void theHostShowsAFrameThroughIt(BusKind bus) throws IOException {
        PanelSetup setup = PanelSetup.of(Panels.find("n042-7240tswpg01-h16")).withBus(bus);
        Bitmap noise = Pictures.noise(setup.canvas(), new Random(1));
        Bitmap frame = Bitmap.of(72, 40, (x, y) -> x < 20 || noise.isLit(x, y));
        var board = new Board();

        try (PanelLink link = PanelLink.connect(board, PanelLink.FASTEST_BAUD)) {
            if (bus == BusKind.I2C) {
                assertThatThrownBy(() -> link.show(new DisplayContent(setup.withAddress(0x3D), frame)))
                        .hasMessageContaining("a scan found 0x3C");
                assertThatThrownBy(() -> link.show(new DisplayContent(setup.withAddress(0x10), frame)))
                        .hasMessageContaining("stuck");
            }
            link.show(new DisplayContent(setup, frame));
            assertThat(link.board()).isEqualTo("MicroPython");
        }

        var panel = new Emulator(setup);
        new Trace(Files.readString(board.trace), "trace").play(panel);
        assertThat(panel.glass()).isEqualTo(frame);
        assertThat(board.trace).content().contains("# reset");
    }

    @Test
    void itAnswersAsTheSketchDoes() {
        byte[] requests = RandomRequests.stream(new Random(12), 1500, 30);
        Function<Packet, String> gist = reply -> reply.type == (Protocol.HELLO | Protocol.REPLY)
                ? "greeting " + reply.payload().get(1)
                : HexFormat.of().formatHex(reply.encode());

        Outside.Result python = run(requests, PICO);

        assertThat(new PacketScanner().accept(python.bytes()).stream().skip(1).map(gist))
                .containsExactlyElementsOf(RandomRequests.virtualReplies(requests).stream()
                        .map(gist)
                        .toList());
    }

    @Test
    void ctrlCOnAnIdleLineGivesTheReplBack() {
        assertThat(run("\003".getBytes(UTF_8), PICO).errors().lines())
                .containsExactly("# interrupt key -1, 0 unread", "# interrupt key 3, 0 unread");
    }

    @Test
    void mpremotesRequestForTheRawReplIsLeftForTheRepl() {
        assertThat(run("\r\003\r\001".getBytes(UTF_8), PICO).errors()).endsWith("# interrupt key 3, 2 unread\n");
    }

    @Test
    void bouncingKeysAndAnEncoderAreReported() {
        Contacts hand =
                new Contacts(3, 20).press(11).glitch(10).key(13, true).press(10).key(13, false);
        hand.turn(14, 15, 12, 2.5).turn(14, 15, 2, 5).turn(14, 15, -6, 10);
        List<String> command = new ArrayList<>(command(folder, PICO));
        command.add(hand.asArgument());
        var requests = new ByteArrayOutputStream();
        requests.writeBytes(new Packet(1, Protocol.HELLO, (byte) 2).encode());
        requests.writeBytes(new Packet(2, Protocol.KEYS).encode());

        Outside.Result python = Outside.attempt(new ProcessBuilder(), requests.toByteArray(), command.toArray());

        assertThat(new PacketScanner().accept(python.bytes()))
                .filteredOn(packet -> packet.type == Protocol.KEY_REPORT)
                .as("the position and the first four keys' counts")
                .extracting(report -> HexFormat.of().formatHex(report.payload().array(), 0, 5))
                .containsExactly(
                        "0000000000",
                        "0000010000",
                        "0000020000",
                        "0000020001",
                        "0001020001",
                        "0002020001",
                        "0002020002",
                        "0102020002",
                        "0202020002",
                        "0302020002",
                        "0202020002");
    }

    @Test
    void itNeedsNoFileOfKeys(@TempDir Path plain) throws IOException {
        Files.copy(folder.resolve("main.py"), plain.resolve("main.py"));
        Files.copy(folder.resolve("bridge_pins.py"), plain.resolve("bridge_pins.py"));
        byte[] hello = new Packet(1, Protocol.HELLO, (byte) 2).encode();

        Outside.Result python = Outside.attempt(
                new ProcessBuilder(), hello, command(plain, PICO).toArray());

        assertThat(HelloReply.read(new PacketScanner()
                        .accept(python.bytes())
                        .get(1)
                        .payload()
                        .position(1)))
                .isEqualTo(new HelloReply(2, 3, 192, 1, 115_200, "MicroPython"));
    }

    @ParameterizedTest
    @CsvSource({
        "Generic ESP32 module with ESP32, 21 and 22",
        "LOLIN_C3_MINI with ESP32-C3FH4, 8 and 9",
        "Generic ESP32S3 module with ESP32-S3, 8 and 9",
        "Raspberry Pi Pico2 with RP2350, 4 and 5",
        "Raspberry Pi Pico2 with RP2350-RISCV, 4 and 5",
        "ESP module with ESP8266, 4 and 5"
    })
    void itChoosesPinsByTheChip(String machine, String pins, @TempDir Path plain) {
        Cli.ok("bridge", "--micropython", "-o", plain);
        var requests = new ByteArrayOutputStream();
        requests.writeBytes(new Packet(1, Protocol.HELLO, (byte) 2).encode());
        requests.writeBytes(new Packet(2, Protocol.CONFIGURE, HexFormat.of().parseHex("003C801A0600")).encode());

        assertThat(Outside.attempt(
                                new ProcessBuilder(),
                                requests.toByteArray(),
                                command(plain, machine).toArray())
                        .errors())
                .contains("# I2C on " + pins, "# still serving");
    }

    private static Outside.Result run(byte[] input, String machine) {
        return Outside.attempt(
                new ProcessBuilder(), input, command(folder, machine).toArray());
    }

    private static List<String> command(Path bridge, String machine) {
        return List.of("node", "src/test/node/micropython-bridge.mjs", bridge.toString(), machine);
    }

    private static final class Board implements Port {
        final Path trace = Files.createTempFile(folder, "trace", "");

        private final Process process = new ProcessBuilder(command(folder, PICO))
                .redirectError(trace.toFile())
                .start();

        /** It waits for the announcement, as Node may take longer to start than any board. */
        Board() throws IOException {
            assertThat(process.getInputStream().read())
                    .as(Files.readString(trace))
                    .isZero();
        }

        @Override
        public String name() {
            return "pico";
        }

        @Override
        public void write(byte[] bytes) {
            try {
                process.getOutputStream().write(bytes);
                process.getOutputStream().flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public byte[] read(Duration patience) {
            try {
                LockSupport.parkNanos(1_000_000);
                return process.getInputStream()
                        .readNBytes(process.getInputStream().available());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }
}
