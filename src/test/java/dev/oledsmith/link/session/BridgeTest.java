package dev.oledsmith.link.session;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.cli.Main;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.link.serial.SerialPorts;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeTest {
    private static final PanelSetup GENERIC = PanelSetup.of(Panels.find("ssd1306-128x64"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "gdoa0069w, I2C, 180",
        "sog12832b1, I2C, 90",
        "gdo0084b, I2C, 0",
        "n042-7240tswpg01-h16, I2C, 270",
        "n042-7240tswpg01-h16, SPI, 0",
        "oed130-12864yb001-c16, SPI, 180",
        "sh1107-64x128, I2C, 270",
        "st7567-128x64, SPI, 0",
        "ssd1306-128x64, I2C, 0"
    })
    void oneSketchShowsFramesOnEveryPanel(String id, BusKind bus, int degrees) throws IOException {
        PanelSetup setup = PanelSetup.of(Panels.find(id)).withBus(bus).withRotation(Rotation.ofDegrees(degrees));
        var random = new Random(degrees);
        try (var uno = SimulatedUno.withBridge(setup);
                PanelLink link = PanelLink.connect(SerialPorts.open(uno.port()), PanelLink.FASTEST_BAUD)) {
            for (Bitmap frame : List.of(
                    Pictures.noise(setup.canvas(), random),
                    Pictures.draw(
                            Rounded.ellipse(setup.canvas(), 3),
                            setup.canvas().width(),
                            setup.canvas().height()))) {
                link.show(new DisplayContent(setup, frame));
                uno.awaitGlass(setup.onGlass(frame));
            }
            link.powerDown();
            uno.awaitGlass(Bitmap.blank(setup.profile().width(), setup.profile().height()));
            assertThat(uno.events())
                    .extracting(SimulatedUno.Event::text)
                    .contains("reset")
                    .noneMatch(text -> text.startsWith("overrun"));
        }
    }

    @ParameterizedTest
    @CsvSource({"nano:cpu=atmega328, i2c", "leonardo, spi", "mega:cpu=atmega2560, i2c"})
    void theSketchCompilesForOtherBoardsAndKeepsTheUsersPins(String board, String bus) throws IOException {
        Path sketch = folder.resolve("my_bridge");
        Cli.ok("bridge", "-o", sketch);
        String mine = Files.readString(sketch.resolve("bridge_pins.h")).replace("SUPPLY -1", "SUPPLY 7");
        Designs.write(sketch.resolve("bridge_pins.h"), mine);

        Cli.ok("bridge", "--bus", bus, "-o", sketch);

        assertThat(sketch.resolve("bridge_pins.h")).hasContent(mine);
        assertThat(SimulatedUno.compile(sketch, board)).isNotEmptyFile();
    }

    @Test
    void liveOnceLeavesThePictureUpAndNamesAWrongAddress() throws IOException {
        Path project = Path.of("templates/thermostat.oled.json");
        try (var uno = SimulatedUno.withBridge(GENERIC)) {
            Cli.ok("live", project, "--port", uno.port(), "--once");
            uno.awaitGlass(Designs.frame(Templates.named("thermostat")));
        }
        try (var uno = SimulatedUno.withBridge(GENERIC.withAddress(0x3D))) {
            Cli.run("live", project, "--port", uno.port(), "--once")
                    .failsWith(1, "no panel answers at I2C address 0x3C, but a scan found 0x3D");
        }
        Cli.run("live", project, "--port", folder.resolve("absent"), "--once").failsWith(1, "no such serial port");
    }

    @Test
    void liveFollowsTheFileAndPowersDownWhenItIsStopped() throws Exception {
        String dot = "{type: 'pixels', x: %d, y: 0, rows: ['#']}";
        Path project = Designs.write(folder.resolve("a.oled.json"), Designs.text("", dot.formatted(1)));
        Path messages = folder.resolve("messages");
        try (var uno = SimulatedUno.withBridge(GENERIC)) {
            Process live = new ProcessBuilder(Stream.of(Outside.java(Main.class, "live", project, "--port", uno.port()))
                            .map(Object::toString)
                            .toList())
                    .redirectError(messages.toFile())
                    .start();
            try {
                uno.awaitGlass(Designs.frame(Designs.of(dot.formatted(1))));
                Designs.write(project, "{half-typed");
                Outside.await(
                        "a warning",
                        () -> InputFiles.asciiText(InputFiles.bytes(messages, 1))
                                .contains("last good picture"));
                Designs.write(project, Designs.text("", dot.formatted(9)));
                uno.awaitGlass(Designs.frame(Designs.of(dot.formatted(9))));
            } finally {
                live.destroy();
            }
            uno.awaitGlass(Bitmap.blank(128, 64));
        }
    }

    /** The rig garbles bytes unless the terminal's rate is the Uno's. A busy machine may fail a trial, hence the wait. */
    @Test
    void theRateIsRaisedAndTheNextHostFindsTheBridgeStillAtIt() throws IOException {
        try (var uno = SimulatedUno.withBridge(GENERIC)) {
            Function<Integer, String> statsAt = baud -> Cli.ok(
                            "live",
                            "templates/thermostat.oled.json",
                            "--port",
                            uno.port(),
                            "--once",
                            "--stats",
                            "--invert",
                            "--baud",
                            baud)
                    .err();
            Outside.await("1 Mbaud", () -> statsAt.apply(1_000_000).contains(" 1000000 baud"));

            assertThat(statsAt.apply(115_200)).contains("latency", " 115200 baud");
            Bitmap frame = Designs.frame(Templates.named("thermostat"));
            uno.awaitGlass(Bitmap.of(128, 64, (x, y) -> !frame.isLit(x, y)));
        }
    }

    @Test
    void aPortThatCannotBeOpenedSaysWhy() throws IOException {
        try (var uno = SimulatedUno.withBridge(GENERIC);
                Port taken = SerialPorts.open(uno.port())) {
            Cli.run("live", "templates/thermostat.oled.json", "--port", taken.name(), "--once")
                    .failsWith(1, "busy", "serial monitor");
        }
    }

    @Test
    void theWiringIsWrittenForThePanel() {
        Cli.ok("bridge", "--panel", "oed130-12864yb001-c16", "-o", folder.resolve("b"));

        assertThat(folder.resolve("b/WIRING.txt"))
                .content()
                .contains("3.3 V logic", "Uno or Nano, SPI", "ESP32-C3, SPI")
                .containsPattern("D/C +9\n")
                .doesNotContain("SDA");
        Cli.run("bridge", "--panel", "gdoa0069w", "--bus", "spi", "-o", folder.resolve("c"))
                .failsWith(1, "has no spi bus");
    }

    @Test
    void liveShowsPatternsAndRefusesBadOptions() {
        Function<String, Cli> live = options -> Cli.run(
                (Object[]) ("live templates/battery-gauge.oled.json --port virtual --once " + options).split(" "));
        Bitmap upright = Pictures.of(live.apply("--pattern border").out());

        assertThat(live.apply("--pattern checkerboard").out())
                .startsWith("#.#.")
                .contains("\n.#.#");
        assertThat(live.apply("--pattern all-on").out()).contains("#").doesNotContain(".");
        assertThat(Pictures.of(live.apply("--pattern border --flip").out()))
                .isEqualTo(upright.rotated(Rotation.HALF))
                .isNotEqualTo(upright);
        live.apply("--pattern chequerboard").failsWith(2, "checkerboard");
        live.apply("--baud 9600").failsWith(2, "115200");
        live.apply("--contrast 256").failsWith(2, "0 to 255");
        live.apply("--blank-after -1").failsWith(2, "negative");
    }

    @Test
    void aSessionComesBackAfterAnUnplug() throws IOException {
        Bitmap frame = Pictures.noise(GENERIC.canvas(), new Random(8));
        var port = new AtomicReference<String>();
        var heard = new Heard();
        var session = new LiveSession(
                () -> SerialPorts.open(port.get()), PanelLink.FASTEST_BAUD, new DisplayContent(GENERIC, frame), heard);
        try (var first = SimulatedUno.withBridge(GENERIC);
                var second = SimulatedUno.withBridge(GENERIC)) {
            port.set(first.port());
            session.start();
            first.awaitGlass(frame);
            port.set(second.port());
            first.close();
            second.awaitGlass(frame);
        } finally {
            session.stop();
        }
        assertThat(heard.statuses)
                .extracting(LiveSession.Status::state)
                .containsSubsequence(LiveSession.LinkState.CONNECTING, LiveSession.LinkState.RETRYING);
    }

    @Test
    void theVirtualModulePrintsItsGlass() {
        assertPixels(
                Designs.frame(Templates.named("battery-gauge")),
                Cli.ok("live", "templates/battery-gauge.oled.json", "--port", "virtual", "--once")
                        .out());
    }
}
