package dev.oledsmith.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's drivers are the only outside word on the chips that have no datasheet panel here. */
class OtherDriversTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"st7567, st7567-128x64", "uc1701x, uc1701-128x64"})
    void lumasTrafficReplaysToItsPicture(String driver, String id) throws IOException {
        Outside.file("/usr/lib/python3/dist-packages/luma/lcd/device.py", "python3-luma.lcd");
        Bitmap picture = Pictures.noise(new Box(0, 0, 128, 64), new Random(3));
        Path png = Files.write(folder.resolve("picture.png"), ImageEncoder.encode(picture, "png"));
        Path script = Path.of("src/test/resources/luma_traffic.py").toAbsolutePath();
        Path trace = Files.write(folder.resolve("trace"), Outside.run(folder, "/usr/bin/python3", script, driver, png));

        String listing = Cli.ok("replay", trace, "--panel", id, "--explain", "-o", folder.resolve("glass.bin"))
                .out();

        assertThat(folder.resolve("glass.bin")).hasBinaryContent(Layout.PAGE.pack(picture));
        assertThat(listing).contains("regulator ratio", "booster on, regulator on, follower on", "No faults");
        assertThat(ProfileGuess.of(Trace.read(trace, Double.NaN)).init().contrast())
                .isEqualTo(PanelSetup.of(Panels.find(id)).init().contrast());
    }

    /** The init bytes, and where the picture goes, are those of U8g2, Adafruit's libraries and luma.oled. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sh1107-64x128  | 0 | 0 | AE DC 00 81 2F 20 A0 C0 A8 7F D3 60 D5 51 D9 22 DB 35 B0 DA 12 A4 A6
            sh1107-64x128  | 0 | 0 | AE D5 51 20 81 4F AD 8A A0 C0 DC 00 D3 60 D9 22 DB 35 A8 3F A4 A6
            sh1107-64x128  | 0 | 0 | AE 20 A6 A8 7F A4 D3 60 D5 80 D9 22 DA 12 DB 35 81 7F
            sh1107-128x128 | 0 | 0 | AE DC 00 81 2F 20 A0 C0 A8 7F D5 50 D9 22 DB 35 B0 DA 12 A4 A6
            ssd1305-128x32 | 4 | 0 | AE D5 80 A8 3F D3 20 40 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 2E A4 A6
            ssd1305-128x32 | 4 | 4 | AE 00 10 40 2E 81 32 82 10 A1 A6 A8 3F AD 8E C8 D3 40 D5 F0 D8 05 D9 F1 DA 12 91 3F 3F 3F 3F
            ssd1305-128x32 | 4 | 0 | AE D5 80 A1 A8 1F D3 00 AD 8E D8 05 20 00 40 2E C8 DA 12 91 3F 3F 3F 3F 81 FF D9 D2 DB 34 A6 A4 8D 14
            st7565-128x64  | 0 | 0 | E2 AE 40 A1 C0 A6 A2 2F F8 00 27 81 18 AE A5 A4
            st7567-128x64  | 4 | 0 | E2 AE 40 A1 C0 A6 A3 2C 2E 2F 23 81 0A AE A5 A4
            sh1106-128x64  | 2 | 0 | AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 2E A4 A6
            ssd1306-64x48  | 32 | 0 | AE D5 80 A8 2F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 22 DB 00 2E A4 A6
            ssd1309-128x64 | 0 | 0 | AE D5 A0 20 00 A1 C8 DA 12 81 6F D9 D3 DB 20 2E A4 A6
            """)
    void theirInitsShowThePictureAndGiveAProfileForTheSameGlass(String id, int column, int page, String init) {
        Profile profile = Panels.find(id);
        Bitmap picture = Pictures.noise(new Box(0, 0, profile.width(), profile.height()), new Random(4));
        Trace trace = trace(init, picture, column, page);

        Profile guessed = ProfileGuess.of(trace).profile();

        assertThat(replayed(trace, profile)).isEqualTo(picture);
        assertThat(guessed.controller()).isEqualTo(profile.controller());
        // The guessed profile's driver runs the real glass.
        var glass = new Emulator(external(profile));
        var driver = new Driver(PanelSetup.of(guessed), glass);
        driver.powerUp();
        driver.show(picture);
        assertThat(glass.glass()).isEqualTo(picture);
    }

    @Test
    void u8g2sGenericSh1107WrapsRoundAndIsMetByAComOffset() {
        Bitmap picture = Pictures.noise(new Box(0, 0, 128, 128), new Random(5));
        Trace trace = trace("AE DC 00 81 2F 20 A0 C0 A8 7F D5 50 D9 22 DB 35 B0 DA 12 A4 A6", picture, 96, 0);
        PanelSetup usual = PanelSetup.of(Panels.find("sh1107-128x128"));
        var moved = new Emulator(usual.withOverrides(Overrides.NONE.withComOffset(32)));

        trace.play(moved);

        assertThat(replayed(trace, usual.profile()))
                .isEqualTo(Bitmap.of(128, 128, (x, y) -> picture.isLit((x + 32) % 128, y)));
        assertThat(moved.glass()).isEqualTo(picture);
        assertThat(replayed(trace, ProfileGuess.of(trace).profile())).isEqualTo(picture);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adafruit", "u8g2-full", "u8g2-partial"})
    void theReferenceCapturesGiveTheirPanel(String library) {
        Profile guessed = ProfileGuess.of(
                        Trace.read(Outside.shared("reference/traces/" + library + ".i2c"), Double.NaN))
                .profile();

        assertThat(guessed)
                .extracting(Profile::controller, Profile::width, Profile::height, Profile::wiring, Profile::address)
                .containsExactly(
                        Controller.SSD1306,
                        128,
                        64,
                        Panels.find("ssd1306-128x64").wiring(),
                        0x3C);
    }

    @Test
    void aCaptureThatBeganLateGivesNoProfile() {
        assertThatThrownBy(() -> ProfileGuess.of(new Trace("cmd B0 00 10\ndata 01 02", "late")))
                .isInstanceOf(UserException.class)
                .hasMessageContaining("no init sequence");
    }

    /** The values are U8g2's and Adafruit's for glass that has only some of the commons. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sh1107-64x128  | AE A0 C0 A8 3F D3 60 | AE, A1, C8, A8 3F, D3 20
            sh1107-64x128  | AE A0 C0 A8 7F D3 60 | AE, A1, C8, A8 7F, D3 60
            ssd1305-128x32 | AE A1 C8 A8 3F D3 20 | AE, A0, C0, A8 3F, D3 00
            ssd1306-72x40  | AE A1 C8 A8 27 D3 0C | AE, A0, C0, A8 27, D3 34
            st7565-128x64  | AE A0 C8 60          | AE, A1, C0, 60
            """)
    void aFlippedPictureStaysOnItsCommons(String id, String upright, String flipped) {
        Profile profile = Panels.find(id);
        PanelSetup setup = PanelSetup.of(profile)
                .withOverrides(Overrides.NONE.withInit(InitSequence.parse(profile.controller(), upright)));

        assertThat(setup.flipped().init()).hasToString(flipped);
    }

    private static Trace trace(String init, Bitmap picture, int column, int firstPage) {
        byte[] pages = Layout.PAGE.pack(picture);
        var text = new StringBuilder("cmd " + init + " AF");
        for (int page = 0; page < picture.height() / 8; page++) {
            text.append("\ncmd %02X %02X %02X\ndata "
                            .formatted(0xB0 + firstPage + page, column & 15, 0x10 + (column >> 4)))
                    .append(HexFormat.ofDelimiter(" ")
                            .formatHex(pages, page * picture.width(), (page + 1) * picture.width()));
        }
        return new Trace(text.toString(), "trace");
    }

    private static Bitmap replayed(Trace trace, Profile profile) {
        var panel = new Emulator(external(profile));
        trace.play(panel);
        return panel.glass();
    }

    /** The FeatherWing makes its own VCC. */
    private static PanelSetup external(Profile profile) {
        PanelSetup usual = PanelSetup.of(profile);
        return profile.controller() == Controller.SH1107 && profile.supplies().containsKey(Supply.EXTERNAL)
                ? usual.withSupply(Supply.EXTERNAL)
                : usual;
    }
}
