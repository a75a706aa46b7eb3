package dev.oledsmith.link;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.cli.Main;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.io.InputFiles;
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
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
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
        "ssd1306-128x64, I2C, 0"
    })
    void oneSketchShowsFramesOnEveryPanel(String id, BusKind bus, int degrees) throws IOException {
        PanelSetup setup = PanelSetup.of(Panels.find(id)).withBus(bus).withRotation(Rotation.ofDegrees(degrees));
        var random = new Random(degrees);
        try (var uno = SimulatedUno.withBridge(setup);
                PanelLink link = PanelLink.connect(SerialPorts.open(uno.port()))) {
            for (Bitmap frame : List.of(
                    Pictures.noise(setup.canvas(), random),
                    Pictures.draw(
                            Rounded.ellipse(setup.canvas(), 3),
                            setup.canvas().width(),
                            setup.canvas().height()))) {
                link.show(setup, frame);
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
                    .failsWith(1, "no panel answers at I2C address 0x3C", "0x3D");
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

    @Test
    void aSessionComesBackAfterAnUnplug() throws IOException {
        Bitmap frame = Pictures.noise(GENERIC.canvas(), new Random(8));
        var port = new AtomicReference<String>();
        List<LiveSession.State> states = new CopyOnWriteArrayList<>();
        var session = new LiveSession(
                () -> SerialPorts.open(port.get()), GENERIC, frame, status -> states.add(status.state()));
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
        assertThat(states).containsSubsequence(LiveSession.State.CONNECTING, LiveSession.State.RETRYING);
    }

    @Test
    void theVirtualModulePrintsItsGlass() {
        assertPixels(
                Designs.frame(Templates.named("battery-gauge")),
                Cli.ok("live", "templates/battery-gauge.oled.json", "--port", "virtual", "--once")
                        .out());
    }
}
