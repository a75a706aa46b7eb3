package dev.oledsmith.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.GlassLook;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.RecordingBus;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LcdTest {
    private static final PanelSetup LCD = PanelSetup.of(Panels.find("uc1701-128x64"));

    @TempDir
    Path folder;

    @Test
    void itSleepsByItsOwnCommandsAndKeepsToItsContrast() {
        var bus = new RecordingBus();
        var driver = new Driver(LCD, bus);

        driver.sleep();
        driver.wake();
        driver.setContrast(200);

        assertThat(bus.calls)
                .containsExactly(
                        "cmd AE",
                        "cmd A5",
                        "# supply off",
                        "cmd A4",
                        "# supply on",
                        "# delay 100",
                        "cmd AF",
                        "cmd 81 3F");
    }

    @Test
    void aContrastPastItsRangeOrItsVoltageIsRefused() {
        assertThatThrownBy(() -> LCD.withOverrides(Overrides.NONE.withContrast(64)))
                .hasMessageContaining("Use 0 to 63");
        assertThatThrownBy(() -> InitSequence.parse(Controller.UC1701, "27, 81 26"))
                .hasMessageContaining("Use 0 to 37");
        assertThat(InitSequence.parse(Controller.UC1701, "A3, E2, 27, 81 25, AF"))
                .hasToString("AE, 27, 81 25");
    }

    @Test
    void setPixelsAreDarkOnALitGroundAndFollowTheContrast() {
        Bitmap leftHalf = Bitmap.of(128, 64, (x, y) -> x < 64);
        GlassLook look = GlassLook.closeUp(LCD, 300, 300);
        IntBinaryOperator green =
                (contrast, x) -> look.image(leftHalf, contrast).getRGB(x, look.height() / 2) >> 8 & 0xFF;
        int rated = LCD.init().contrast();

        assertThat(green.applyAsInt(rated, 60)).isLessThan(60);
        assertThat(green.applyAsInt(rated, 200)).isGreaterThan(170);
        assertThat(green.applyAsInt(rated - 20, 60)).isGreaterThan(170);
        assertThat(green.applyAsInt(63, 200)).isLessThan(80);
    }

    @Test
    void currentAndBurnInAreSaidNotToApply() {
        Path project = folder.resolve("a.oled.json");
        Cli.ok("new", project, "--panel", "st7565-128x64", "--template", "thermostat");

        assertThat(Cli.ok("check", project).out())
                .contains("Current: does not apply to an LCD", "Burn-in: does not apply to an LCD");
        assertThat(Cli.ok("check", project, "--json").out())
                .contains("notApplicable")
                .doesNotContain("peakDuty");
        assertThat(Cli.run("check", project, "--heat-map", folder.resolve("a.png"))
                        .err())
                .contains("does not burn in");
    }
}
