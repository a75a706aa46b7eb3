package dev.oledsmith.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScrollTest {
    private static final String SSD1306 = "ssd1306-128x64";
    private static final String SSD1315 = "n042-7240tswpg01-h16";
    private static final String SSD1309 = "ssd1309-128x64";

    /** At reset the manuals give 107, 104 and 102 frames a second; GDOA0069W's init gives 350. */
    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, E3, 107",
        "n042-7240tswpg01-h16, E3, 104",
        "ssd1309-128x64, E3, 102",
        "gdoa0069w, A8 0F D9 F1, 350"
    })
    void theFrameRateIsTheManuals(String id, String commands, int hertz) {
        var panel = new Emulator(PanelSetup.of(Panels.find(id)));
        new Trace("cmd " + commands, "test").play(panel);

        assertThat(Math.round(panel.registers().framesPerSecond())).isEqualTo(hertz);
    }

    /** One pixel starts at 10,9. Each case runs for 20 frames and a half. */
    @ParameterizedTest
    @CsvSource({
        SSD1306 + ", 26 00 00 00 07 00 FF 2F, 14, 9",
        SSD1306 + ", 27 00 01 07 01 00 FF 2F, 0, 9",
        SSD1306 + ", 27 00 01 07 01 08 0B 2F, 8, 9",
        SSD1306 + ", 26 00 02 00 07 00 FF 2F, 10, 9",
        SSD1306 + ", 26 00 00 00 07 00 FF, 10, 9",
        SSD1306 + ", 29 00 00 00 07 01 2F, 14, 5",
        SSD1306 + ", A3 08 10 2A 00 00 00 07 01 2F, 6, 21",
        SSD1306 + ", 2C 00 00 01 07 00 FF, 11, 9",
        SSD1315 + ", 26 00 00 00 07 00 7F 2F, 13, 9",
        SSD1315 + ", 29 00 00 00 07 01 00 7F 2F, 10, 6",
        SSD1315 + ", 29 00 00 00 07 01 2F, 10, 9",
        SSD1309 + ", 26 00 00 07 07 00 00 7F 2F, 30, 9",
        SSD1309 + ", 2A 01 00 00 07 02 00 7F 2F, 6, 1",
        "sh1106-128x64, 2F, 10, 9"
    })
    void eachChipScrollsByItsOwnArguments(String id, String commands, int x, int y) {
        Emulator panel = withOnePixel(id);
        new Trace("cmd " + commands, "test").play(panel);

        panel.pass(20.5 * 1000 / panel.registers().framesPerSecond());

        assertThat(panel.glass().litBounds()).isEqualTo(new Box(x, y, 1, 1));
    }

    @Test
    void aNarrowPanelScrollsThroughItsHiddenColumnsAndStaysWhereItStopped() {
        Emulator panel = withOnePixel("gdoa0069w");

        // 350 frames a second at 5 a step: 70 columns a second.
        new Trace("cmd 26 00 00 00 07 00 FF 2F\ndelay 1500", "test").play(panel);
        assertThat(panel.glass().litCount()).isZero();
        new Trace("cmd E3\ndelay 500\ncmd 2E\ndelay 900", "test").play(panel);
        assertThat(panel.glass().litBounds()).isEqualTo(new Box((10 + 140) % 128, 9, 1, 1));
    }

    private static Emulator withOnePixel(String id) {
        PanelSetup setup = PanelSetup.of(Panels.find(id));
        var panel = new Emulator(setup);
        var driver = new Driver(setup, panel);
        driver.powerUp();
        driver.show(Bitmap.of(setup.canvas().width(), setup.canvas().height(), (x, y) -> x == 10 && y == 9));
        return panel;
    }
}
