package dev.oledsmith.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.RecordingBus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
    @TempDir
    Path folder;

    @Test
    void theDriverMakesNoFaultOnAnyPanel() {
        for (Profile profile : Panels.all(unusable -> {})) {
            for (Rotation rotation : List.of(Rotation.NONE, Rotation.HALF)) {
                for (Supply supply : profile.supplies().keySet()) {
                    PanelSetup setup =
                            PanelSetup.of(profile).withRotation(rotation).withSupply(supply);
                    var bus = new RecordingBus();
                    var driver = new Driver(setup, bus);
                    driver.powerUp();
                    driver.show(Pictures.noise(setup.canvas(), new Random(1)));
                    driver.sleep();
                    List<String> lines = new ArrayList<>();

                    TraceListing.write(bus.takeTrace(setup), new Emulator(setup), lines::add);

                    assertThat(lines).last().isEqualTo("No faults for " + profile.id() + ".");
                }
            }
        }
    }

    @Test
    void commandsAreNamedAndDataIsSummedUp() {
        String listing =
                explain("sh1106-128x64", "78 00 81\n78 00 CF D9 1F\n\n78 00 B2 04 11\n78 40 01 02\n78 40 03\n50 00");

        assertThat(listing.lines().map(line -> line.strip().replaceAll(" +", " ")))
                .containsSequence(
                        "2 81 CF contrast 207",
                        "2 D9 1F pre-charge 15, discharge 1",
                        "4 B2 page 2",
                        "4 04 column, low nibble 4",
                        "4 11 column, high nibble 1",
                        "5 data 3 bytes to page 2, columns 20-22",
                        "7 for another device, at 0x28");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sog12832b1 | cmd A8 1F DA 02 AF | the charge pump is never enabled; send 8D 14",
                "oed130-12864yb001-c16 | cmd AD 8A AF | the charge pump is never enabled; send AD 8B",
                "sog12832b1 | cmd 8D 14 | never switched on",
                "sog12832b1 | cmd 8D 14 AF | drives 64 rows, but the glass has 32; send A8 1F",
                "sog12832b1 | cmd DA 12 | COM pins are set to 12, which puts this glass's rows out of order; send DA 02",
                "sog12832b1 | cmd DA 00 | low nibble",
                "sog12832b1 | cmd AD 8B | SH1106's pump",
                "sog12832b1 | cmd 32 | 32 is an SH1106 command",
                "sog12832b1 | cmd FF | FF is not a command",
                "sog12832b1 | cmd A1 | mirrored",
                "sog12832b1 | cmd 20 03 | mode 3",
                "sog12832b1 | cmd A8 07 | under 16 rows",
                "sog12832b1 | cmd D9 F0 | phase of 0",
                "sog12832b1 | cmd 21 00 7F | page mode",
                "sog12832b1 | cmd 21 00 | ends inside 21 00",
                "sog12832b1 | 78 AE | control byte",
                "sog12832b1 | cmd 8D 14 AF | noise in 4,096 pixels",
                "sog12832b1 | cmd 2F ~ data 00 | during a scroll",
                "sog12832b1 | cmd 2F 26 00 00 00 07 00 FF | while one runs",
                "sog12832b1 | cmd A8 1F DA 02 B4 ~ data 01 | line 2: pixels are written outside the glass, to a page",
                "gdoa0069w | cmd A0 ~ data 01 | outside the glass, which shows columns 32-127",
                "n042-7240tswpg01-h16 | cmd A1 ~ data 01 | outside the glass, which shows columns 28-99",
                "n042-7240tswpg01-h16 | cmd AF | internal reference current; send AD 30",
                "n042-7240tswpg01-h16 | cmd 29 00 00 00 07 01 2F AF | takes 7 arguments on the SSD1315, not 5",
                "sh1107-64x128 | cmd 40 | 40 is an SSD1306 command, which the SH1107 lacks",
                "sh1107-64x128 | cmd A8 1F | drives 32 columns, but the glass has 64; send A8 3F",
                "sh1107-64x128 | cmd D3 60 14 ~ data 01 | outside the glass, which shows columns 0-63",
                "sh1107-64x128 | cmd C8 | mirrored; send A0 and C0, or A1 and C8",
                "st7565-128x64 | cmd 2F 2E AF | the regulator or the follower is left off",
                "st7565-128x64 | cmd AF | never enabled; send 2F",
                "st7565-128x64 | cmd D5 80 | D5 is an SSD1306 command, which the ST7565 lacks",
                "st7567-128x64 | cmd 81 CF | contrast has 6 bits",
                "uc1701-128x64 | cmd 27 81 26 | keep the contrast to 37",
                "oed130-12864yb001-c16 | cmd 20 00 | 20 is an SSD1306 command, which the SH1106 lacks"
            })
    void eachFaultIsFlagged(String panel, String trace, String fault) {
        assertThat(explain(panel, trace.replace('~', '\n'))).contains(fault);
    }

    @Test
    void adafruitsCaptureSuitsItsOwnPanelOnly() throws IOException {
        String capture = Files.readString(Outside.shared("reference/traces/adafruit.i2c"));

        assertThat(explain("ssd1306-128x64", capture)).contains("No faults");
        assertThat(explain("sh1106-128x64", capture)).contains("8D is an SSD1306 command", "noise");
    }

    private String explain(String panel, String trace) {
        Path file = Designs.write(folder.resolve("trace"), trace);
        return Cli.ok("replay", file, "--panel", panel, "--supply", "pump", "--explain")
                .out();
    }
}
