package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Contacts;
import dev.oledsmith.testing.CrossCompilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The projects that {@code export --example} writes, run as they are. */
class SdkExamplesTest {
    private static final int RP2040_FLASH = 0x1000_0000;

    @TempDir
    Path folder;

    @Test
    void thePicosShowsItsScreenOverSpiOnASimulatedRp2040() {
        Design design = design(BusKind.SPI);
        Path project = export(design, "pico");

        assertThat(glass(design, runOnRp2040(project, "demo.c", new Contacts(0, 200), 0)))
                .isEqualTo(Designs.frame(design));
    }

    /** The panel is silent at first, as one is whose supply comes late. */
    @Test
    void thePicosIsAnOvenThatAnswersToBouncingKeys() {
        Renderer oven = Devices.open(Devices.oven());
        Path project = export(Devices.oven(), "pico");
        var hand = new Contacts(5, 400);
        for (int pin : new int[] {12, 11, 10, 12, 10}) {
            hand.key(pin, true).pause(80).key(pin, false).pause(80);
        }

        assertThat(glass(oven.design(), runOnRp2040(project, "oven.c", hand, 150)))
                .isEqualTo(Devices.played(oven, "select down up select up").frame());
    }

    @Test
    void espIdfsShowsItsScreenOverSpiOnStandIns() {
        Design design = design(BusKind.SPI);

        byte[] trace = runOnEspStandIns(export(design, "esp-idf"), "demo.c", "ESP32S3", "dc_pin = 14;");

        assertThat(trace).asString().contains("# SPI on 12 and 11");
        assertThat(glass(design, trace)).isEqualTo(Designs.frame(design));
    }

    @Test
    void espIdfsIsAnOvenThatAnswersToAKey() {
        Renderer oven = Devices.open(Devices.oven());

        byte[] trace = runOnEspStandIns(export(Devices.oven(), "esp-idf"), "oven.c", "ESP32", "pressed_pin = 25;");

        assertThat(trace).asString().contains("# I2C on 21 and 22");
        assertThat(glass(oven.design(), trace))
                .isEqualTo(Devices.played(oven, "select").frame());
    }

    @Test
    void anExportWithNoExampleLeavesTheProjectAndOtherTargetsHaveNone() {
        Path project = export(design(BusKind.I2C), "pico");
        Path file = folder.resolve("demo.oled.json");

        Cli.ok("export", file, "--target", "c-driver", "-o", project);

        assertThat(project.resolve("CMakeLists.txt")).content().contains("main/main.c demo.c");
        Cli.run("export", file, "--target", "arduino", "--example", "pico", "-o", project)
                .failsWith(2, "c-driver");
        Cli.run("export", file, "--target", "c-driver", "--example", "zephyr", "-o", project)
                .failsWith(2, "esp-idf");
    }

    private static Design design(BusKind bus) {
        Design design = Designs.of("{type: 'text', x: 0, y: 20, text: 'On a 32-bit board'}")
                .withName("demo");
        return design.withPanel(design.panel().withBus(bus));
    }

    private Path export(Design design, String sdk) {
        return export(Designs.write(folder.resolve("demo.oled.json"), ProjectFile.text(design)), sdk);
    }

    private Path export(Path file, String sdk) {
        Cli.ok("export", file, "--target", "c-driver", "--example", sdk, "-o", folder.resolve("project"));
        return folder.resolve("project");
    }

    /** The run lasts until the hand is done. */
    private static byte[] runOnRp2040(Path project, String driver, Contacts hand, int silentMilliseconds) {
        Outside.require(
                Files.isDirectory(Path.of("src/test/node/node_modules/rp2040js")), "npm install in src/test/node");
        Stream.of("pico/stdlib.h", "pico/time.h", "hardware/gpio.h", "hardware/i2c.h", "hardware/spi.h")
                .forEach(header -> Designs.write(project.resolve(header), "#include \"pico_on_registers.h\"\n"));
        Path image = CrossCompilers.cortexM0Image(
                project, RP2040_FLASH, "-I.", "-I" + CrossCompilers.FIXTURES, "main/main.c", driver);
        return Outside.run(
                Path.of("."),
                "node",
                "src/test/node/rp2040.mjs",
                image,
                hand.endMilliseconds(),
                silentMilliseconds,
                hand.asArgument());
    }

    private byte[] runOnEspStandIns(Path project, String driver, String chip, String wiring) {
        assertThat(project.resolve("main/CMakeLists.txt")).content().contains("\"main.c\" \"../" + driver);
        Stream.of(
                        "esp_timer.h",
                        "sdkconfig.h",
                        "freertos/FreeRTOS.h",
                        "freertos/task.h",
                        "driver/gpio.h",
                        "driver/i2c_master.h",
                        "driver/spi_master.h")
                .forEach(header -> Designs.write(project.resolve(header), ""));
        Designs.write(folder.resolve("main.c"), """
                #include "esp_idf_board.h"
                #include "project/main/main.c"
                int main(void) { %s app_main(); }
                """.formatted(wiring));
        return Compilers.runC(
                folder,
                Compilers.C99,
                "-DCONFIG_IDF_TARGET_" + chip,
                "-Iproject",
                "-I" + CrossCompilers.FIXTURES,
                project.resolve(driver));
    }

    private static Bitmap glass(Design design, byte[] trace) {
        var panel = new Emulator(design.panel());
        new Trace(new String(trace, UTF_8), "trace").play(panel);
        return panel.glass();
    }
}
