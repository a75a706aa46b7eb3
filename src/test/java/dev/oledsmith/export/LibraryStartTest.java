package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.device.PanelProtocol;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.UsedPanels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays what each library does with an export's set-up into the emulator. The libraries' part is written out here from
 * their sources, as they are not packaged.
 */
class LibraryStartTest {
    @TempDir
    Path folder;

    static Stream<Profile> profiles() {
        return Panels.builtIn().stream();
    }

    /** The other tests pass over a panel that a library lacks, so a target must not lose one unseen. */
    @ParameterizedTest
    @CsvSource({"u8g2, 20", "adafruit-gfx, 15"})
    void aLibraryKeepsItsPanels(String target, int least) {
        assertThat(profiles().map(PanelSetup::of).filter(setup -> Corpus.drives(target, setup)))
                .hasSizeGreaterThanOrEqualTo(least);
    }

    @ParameterizedTest(name = "panel {index}")
    @MethodSource("profiles")
    void u8g2AndAdafruitStartFromAnyState(Profile profile) throws IOException {
        PanelSetup setup = PanelSetup.of(profile);
        var random = new Random(profile.id().hashCode());
        Bitmap frame = Pictures.noise(setup.canvas(), random);
        boolean hasU8g2 = Corpus.drives("u8g2", setup);
        String u8g2 = hasU8g2 ? exported(setup, "u8g2", "demo.c") : "";
        boolean hasAdafruit = Corpus.drives("adafruit-gfx", setup);
        String adafruit = hasAdafruit ? exported(setup, "adafruit-gfx", "demo_panel.h") : "";

        for (int i = 0; i < 4; i++) {
            if (hasU8g2) {
                Emulator panel = UsedPanels.random(setup, random);
                panel.write(false, settings(u8g2));
                sendPages(panel, frame, number(u8g2, "x_offset ="), 0);
                assertThat(panel.glass()).isEqualTo(frame);
            }
            if (hasAdafruit) {
                Emulator panel = UsedPanels.random(setup, random);
                panel.write(false, settings(adafruit));
                sendAsAdafruit(panel, frame, adafruit);
                assertThat(panel.glass()).isEqualTo(frame);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"sh1107-64x128, 0", "sh1107-64x128, 180", "sh1107-128x128, 0", "sh1106-128x64, 180"})
    void qmksOledDriverIsUprightOnItsOwnTerms(String id, int degrees) throws IOException {
        PanelSetup setup = PanelSetup.of(Panels.find(id)).withRotation(Rotation.ofDegrees(degrees));
        String config = exported(setup, "qmk", "demo_config.h");
        boolean flips = Files.readString(folder.resolve("qmk/demo.h")).contains("OLED_ROTATION_180");
        int offset = config.contains("SH1107") ? number(config, "#define OLED_COM_PIN_OFFSET") : 0;
        Bitmap frame = Pictures.noise(setup.canvas(), new Random(1));
        var panel = new Emulator(setup);

        send(
                panel,
                0xA8,
                setup.profile().commons() - 1,
                flips ? 0xA0 : 0xA1,
                flips ? 0xC0 : 0xC8,
                0xD3,
                (flips ? -offset : offset) & 0x7F);
        sendPages(panel, frame, number(config, "#define OLED_COLUMN_OFFSET"), 0);

        assertThat(config).contains("#define OLED_DISPLAY_" + Words.upper(id.substring(7)));
        assertThat(panel.glass()).isEqualTo(setup.onGlass(frame));
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7565-128x64", "uc1701-128x64"})
    void qmksLcdDriverGetsThePanelsSettings(String id) throws IOException {
        PanelSetup setup = PanelSetup.of(Panels.find(id));
        String config = exported(setup, "qmk", "demo_config.h");
        Bitmap frame = Pictures.noise(setup.canvas(), new Random(1));
        var panel = new Emulator(setup);

        send(panel, 0xA3, 0xA0, 0xC8, 0x21, 0x2F);
        panel.write(false, settings(Files.readString(folder.resolve("qmk/demo_example.c"))));
        sendPages(panel, frame, number(config, "#define ST7565_COLUMN_OFFSET"), 0);

        assertThat(panel.glass()).isEqualTo(frame);
        assertThat(folder.resolve("qmk/demo.h"))
                .content()
                .contains("st7565_write_raw_byte")
                .doesNotContain("oled_");
    }

    @ParameterizedTest
    @CsvSource({
        "sh1107-64x128, SH1107 128x64",
        "sh1107-128x128, SH1107 128x128",
        "ssd1305-128x32, SSD1305 128x32",
        "ssd1305-128x64, SSD1305 128x64",
        "st7567-128x64, st7567_spi"
    })
    void espHomeIsToldHowTheGlassLies(String id, String model) throws IOException {
        PanelSetup setup = PanelSetup.of(Panels.find(id));
        String yaml = exported(setup, "esphome", "demo_example.yaml");
        Bitmap frame = Pictures.noise(setup.canvas(), new Random(1));
        var panel = new Emulator(setup);

        if (setup.profile().controller().isLcd()) {
            boolean mirrorX = yaml.contains("mirror_x: true");
            send(panel, mirrorX ? 0xA1 : 0xA0, yaml.contains("mirror_y: true") ? 0xC0 : 0xC8, 0x2F);
            sendPages(panel, frame, mirrorX ? 4 : 0, 0);
        } else {
            send(panel, 0xA8, frame.height() - 1, 0xD3, number(yaml, "offset_y:"));
            send(panel, yaml.contains("flip_x: true") ? 0xA1 : 0xA0, yaml.contains("flip_y: true") ? 0xC8 : 0xC0);
            sendPages(panel, frame, number(yaml, "offset_x:"), 0);
        }

        assertThat(yaml).contains(model);
        assertThat(panel.glass()).isEqualTo(frame);
    }

    @ParameterizedTest
    @CsvSource({
        "adafruit-gfx, st7567-128x64",
        "thingpulse, sh1107-64x128",
        "thingpulse, ssd1305-128x64",
        "thingpulse, uc1701-128x64",
        "qmk, ssd1305-128x32",
        "esphome, st7565-128x64"
    })
    void aLibraryThatLacksTheControllerIsRefused(String target, String id) {
        Path project = folder.resolve("a.oled.json");
        Cli.ok("new", project, "--panel", id);

        Cli.run("export", project, "--target", target, "-o", folder.resolve("out"))
                .failsWith(1, "for the " + Panels.find(id).controller(), "Use the target");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private static void sendAsAdafruit(Emulator panel, Bitmap frame, String header) {
        if (header.contains("Adafruit_SSD1306")) {
            int first = frame.width() == 64 ? 32 : 0;
            send(panel, 0x22, 0, 0xFF, 0x21, first, first + frame.width() - 1);
            panel.write(true, Layout.PAGE.pack(frame));
            send(panel, 0xAF);
        } else {
            int lowerHalf = header.contains("Adafruit_SSD1305") && frame.height() == 32 ? 4 : 0;
            sendPages(panel, frame, header.contains("SH1106G") ? 2 : lowerHalf, lowerHalf);
        }
    }

    /** Also switches the display on, and lets a scroll move the picture. */
    private static void sendPages(Emulator panel, Bitmap frame, int column, int firstPage) {
        byte[] pages = Layout.PAGE.pack(frame);
        for (int page = 0; page < frame.height() / 8; page++) {
            send(panel, 0xB0 + firstPage + page, column & 15, 0x10 + (column >> 4));
            panel.write(true, Arrays.copyOfRange(pages, page * frame.width(), (page + 1) * frame.width()));
        }
        send(panel, 0xAF);
        panel.delay(5000);
    }

    private static void send(Emulator panel, int... commands) {
        panel.write(false, PanelProtocol.bytes(commands));
    }

    private String exported(PanelSetup setup, String target, String file) throws IOException {
        Corpus.export(Design.blank("demo", setup), target, folder.resolve(target));
        return Files.readString(folder.resolve(target).resolve(file));
    }

    private static byte[] settings(String source) {
        return HexFormat.of()
                .parseHex(after(source, "settings\\[][^{]*\\{([^}]*)").replaceAll("0x|[,\\s]", ""));
    }

    private static int number(String source, String label) {
        return Integer.parseInt(after(source, Pattern.quote(label) + " (\\d+)"));
    }

    private static String after(String source, String pattern) {
        return Pattern.compile(pattern)
                .matcher(source)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
