package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.Design;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.export.bridge.BridgeBoard;
import dev.oledsmith.export.bridge.BridgeKeys;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arduino's output against what differs between the boards' cores. */
class ArduinoCoresTest {
    private static final Design DESIGN = Designs.of("{type: 'text', x: 0, y: 20, text: 'Wide enough for full strips'}")
            .withName("demo");

    @TempDir
    Path folder;

    /** Like ATTinyCore's, this Wire has no time-out, and drops what it has no room for. */
    @Test
    void aSmallWireBufferLosesNoByte() {
        Drivers.export(DESIGN, "c-driver", folder);
        Designs.write(folder.resolve("Arduino.h"), """
                #include <stdint.h>
                enum { LOW, HIGH, OUTPUT };
                inline void delay(unsigned long) {}
                void pinMode(uint8_t, uint8_t);
                void digitalWrite(uint8_t, uint8_t);
                """);
        Designs.write(folder.resolve("Wire.h"), """
                #include <stdint.h>
                #include <stdio.h>
                struct TwoWire {
                    int room, held;
                    void beginTransmission(uint8_t address) { held = 0; printf("%02X", address << 1); }
                    size_t write(uint8_t byte) { return held++ < room && printf(" %02X", byte); }
                    uint8_t endTransmission() { return puts("") < 0; }
                };
                """);
        Designs.write(folder.resolve("main.c"), """
                #include "oledsmith_arduino_wire.h"
                #include "demo.h"
                static bool shows(int room) {
                    TwoWire wire = {room, 0};
                    oledsmith_wire port = {&wire, DEMO_I2C_ADDRESS};
                    oledsmith_bus bus = oledsmith_wire_bus(&port);
                    demo_ui ui;
                    oledsmith_wire_timeout(wire);
                    puts("next");
                    return demo_begin(&ui, &bus) && demo_show(&ui, DEMO_SCREEN_MAIN);
                }
                int main() { return shows(31) && shows(16) && !shows(1) ? 0 : 1; }
                """);

        String[] traces = new String(Compilers.runC(folder, Compilers.CPP, "-I.", "demo.c"), UTF_8).split("next\n", -1);

        for (String trace : List.of(traces[1], traces[2])) {
            var panel = new Emulator(DESIGN.panel());
            new Trace(trace, "wire").play(panel);
            assertThat(panel.glass()).isEqualTo(Designs.frame(DESIGN));
        }
    }

    @Test
    void aStuckLineDoesNotHangTheSketch() throws IOException {
        Path sketch = folder.resolve("sketch");
        Drivers.export(DESIGN, "arduino", sketch);
        byte[] stuckFor100Ms = "jam 2\nrun 1600000\njam 0\nrun 9600000\n".getBytes(UTF_8);

        Outside.Result run = Outside.attempt(
                new ProcessBuilder(),
                stuckFor100Ms,
                SimulatedUno.rig(),
                SimulatedUno.compile(sketch, "uno"),
                0x3C,
                "lockstep");

        var panel = new Emulator(DESIGN.panel());
        run.text()
                .lines()
                .flatMap(line -> SimulatedUno.Event.parse(line).stream())
                .forEach(event -> event.play(panel));
        assertThat(panel.glass()).isEqualTo(Designs.frame(DESIGN));
    }

    @ParameterizedTest
    @EnumSource(BusKind.class)
    void aDevicesSketchHasTheKeyPinsThatTheDesignerGivesTheBridge(BusKind bus) throws IOException {
        Design oven = Devices.open(Devices.oven()).design();
        Drivers.export(oven.withPanel(oven.panel().withBus(bus)), "arduino", folder.resolve("sketch"));

        for (BridgeBoard board : BridgeBoard.values()) {
            String chip = board == BridgeBoard.LEONARDO
                    ? "__AVR_ATmega32U4__"
                    : board.pins().macro();
            BridgeKeys keys = board.usualKeys(bus);
            String source = preprocessed(folder.resolve("sketch/sketch.ino"), chip);

            assertThat(source)
                    .as(board.title())
                    .containsPattern("KEY_PINS\\[] = \\{ ?" + String.join(", ", keys.keys()) + "\\b");
            if (!keys.encoder().isEmpty()) {
                assertThat(source).contains("ENCODER_A_PIN = " + String.join(", ENCODER_B_PIN = ", keys.encoder()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"arduino", "u8g2", "adafruit-gfx"})
    void anSpiSketchHasTheBridgesPinsOnEachBoard(String target) throws IOException {
        Path sketch = folder.resolve("sketch");
        Drivers.export(DESIGN.withPanel(DESIGN.panel().withBus(BusKind.SPI)), target, sketch);

        for (BridgeBoard board : BridgeBoard.values()) {
            BridgeBoard.BoardPins pins = board.pins();
            assertThat(preprocessed(sketch.resolve("sketch.ino"), pins.macro()))
                    .as(board.title())
                    .containsOnlyOnce("PANEL_CS_PIN =")
                    .contains("PANEL_RES_PIN = %d, PANEL_DC_PIN = %d, PANEL_CS_PIN = %d "
                            .formatted(pins.reset(), pins.dc(), pins.cs()))
                    .doesNotContainPattern("display\\(.*\\b(9|10)\\b");
        }
    }

    @ParameterizedTest
    @CsvSource({"UNO, uno", "NANO, nanoatmega328new", "MEGA, megaatmega2560", "OTHER, esp32dev"})
    void platformIoStartsWithTheProjectsBoardAndKeepsTheUsersEdits(Board board, String id) throws IOException {
        Path sketch = folder.resolve("sketch");
        Path settings = sketch.resolve("platformio.ini");
        Drivers.export(DESIGN, "arduino", sketch);
        Drivers.export(DESIGN.withDevice(DESIGN.device().withBoard(board)), "arduino", sketch);
        String text = Files.readString(settings);
        String chosen = text.replaceFirst("(?s).*default_envs = (\\S+).*", "$1");

        assertThat(text).containsPattern("\\[env:" + chosen + "]\nplatform = \\w+\nboard = " + id + "\n");
        Files.writeString(settings, text + "upload_port = COM7\n");
        Drivers.export(DESIGN, "arduino", sketch);
        assertThat(settings).content().endsWith("COM7\n");
    }

    private static String preprocessed(Path sketch, String macro) throws IOException {
        byte[] source = Files.readString(sketch).replaceAll("#include.*", "").getBytes(UTF_8);
        return Outside.attempt(new ProcessBuilder(), source, "cpp", "-D" + macro)
                .text();
    }
}
