package dev.oledsmith.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmulatorTest {
    private static final String BLANK_AND_ON = "8D 14 A1 C8 AF";

    @TempDir
    Path folder;

    private Emulator panel;

    @ParameterizedTest
    @ValueSource(strings = {"adafruit", "u8g2-full", "u8g2-partial"})
    void replaysTheLibrariesCaptures(String capture) {
        Cli.ok(
                "replay",
                Outside.shared("reference/traces/" + capture + ".i2c"),
                "--panel",
                "ssd1306-128x64",
                "-o",
                folder.resolve("a.bin"));

        assertThat(folder.resolve("a.bin")).hasSameBinaryContentAs(Outside.shared("reference/boiler-124.bin"));
    }

    @Test
    void ramIsNoiseUntilItIsWritten() {
        panel = new Emulator(PanelSetup.of(Panels.find("ssd1306-128x64")));
        play("cmd " + BLANK_AND_ON);

        assertThat(panel.glass().litCount()).isBetween(3500, 4700);
    }

    @Test
    void eachAddressingModeMovesThePointerItsOwnWay() {
        start("ssd1306-128x64");
        play("cmd 20 00 21 02 03 22 00 01\ndata 01 01 01 01 02");
        assertThat(lit()).containsExactly("3,0", "2,1", "2,8", "3,8");

        start("ssd1306-128x64");
        play("cmd 20 01 21 02 03 22 00 01\ndata 01 01 02");
        assertThat(lit()).containsExactly("2,0", "3,1", "2,8");

        start("ssd1306-128x64");
        play("cmd B1 0E 17\ndata 01 01 02");
        assertThat(lit()).containsExactly("127,8", "126,9");
    }

    @Test
    void controlBytesMixKindsAndCommandsOutliveATransfer() {
        start("ssd1306-128x64");

        play("78 80 B2 80 05 80 10 C0 01 40 02\n78 00 81\n7A 00 AE\n78 00 AE");

        assertThat(lit()).containsExactly("5,16", "6,17");
        assertThat(panel.contrast()).isEqualTo(0xAE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E3 | 3,10",
                "48 | 3,2",
                "D3 04 | 3,6",
                "C0 | 3,53",
                "A0 | 3,10",
                "A8 1F | 3,42",
                "A8 05 | 3,10",
                "DA 02 | 3,20",
                "DA 32 | 3,11"
            })
    void rowCommandsMoveThePicture(String commands, String expected) {
        start("ssd1306-128x64");

        play("cmd B1 03 10\ndata 04\ncmd " + commands);

        assertThat(lit()).containsExactly(expected);
    }

    @Test
    void theRemapActsOnLaterWritesOnly() {
        start("ssd1306-128x64");

        play("cmd B0 00 10\ndata 01\ncmd A0\ndata 01");

        assertThat(lit()).containsExactly("0,0", "126,0");
    }

    @Test
    void invertAllOnAndOffCoverTheWholeGlass() {
        start("ssd1306-128x32");
        play("cmd A8 1F DA 02 B0 00 10\ndata 01\ncmd A7");
        assertThat(panel.glass().litCount()).isEqualTo(128 * 32 - 1);
        play("cmd A5");
        assertThat(panel.glass().litCount()).isEqualTo(128 * 32);
        play("cmd 8D 10");
        assertThat(panel.glass().litCount()).isZero();
        play("cmd 8D 14 AE");
        assertThat(panel.glass().litCount()).isZero();
    }

    @Test
    void anInitFor32RowsStripes64RowGlass() {
        Bitmap glass = drivenAs("ssd1306-128x32", "ssd1306-128x64", (x, y) -> true);

        assertThat(glass).isEqualTo(Bitmap.of(128, 64, (x, y) -> y % 2 == 1));
    }

    @Test
    void anSh1106DrivenAsAnSsd1306IsShiftedWithNoiseAtTheEdge() {
        panel = new Emulator(PanelSetup.of(Panels.find("sh1106-128x64")));
        play("cmd 8D 14 20 00 2E A1 C8 AF");
        IntStream.range(0, 8)
                .forEach(page -> play("cmd B" + page + " 00 10\ndata 00 00 00 00 00 FF" + " 00".repeat(122)));

        assertThat(panel.glass().cropped(new Box(0, 0, 126, 64)).litBounds()).isEqualTo(new Box(3, 0, 1, 64));
        assertThat(panel.glass().cropped(new Box(126, 0, 2, 64)).litCount()).isPositive();
    }

    @Test
    void aShortScrollCommandSwallowsTheNextOnesOnAnSsd1315() {
        start("n042-7240tswpg01-h16");
        play("cmd 29 00 00 00 07 01 2F AE");
        assertThat(panel.whyDark()).isEmpty();

        start("ssd1306-128x64");
        play("cmd 29 00 00 00 07 01 2F AE");
        assertThat(panel.whyDark()).isPresent();
    }

    @Test
    void replayExplainsADarkPanelAndABadLine() throws IOException {
        Path out = folder.resolve("a.bin");
        Function<String, Cli> replay = trace ->
                Cli.run("replay", Designs.write(folder.resolve("t.i2c"), trace), "--panel", "sog12832b1", "-o", out);

        assertThat(replay.apply("78 00 A5 AF").err()).contains("charge pump is off");
        assertThat(Files.readAllBytes(out)).containsOnly(0);
        assertThat(replay.apply("0x7A, 0x00, 0x8D, 0x10, 0xA5, 0xAF # external").err())
                .contains("external VCC");
        assertThat(Files.readAllBytes(out)).containsOnly(-1);
        replay.apply("78 00 AE\n78 00 zz").failsWith(1, "t.i2c:2:7", "\"zz\"");
        replay.apply("3C 00 AF").failsWith(1, "address byte, 78");
    }

    private Bitmap drivenAs(String driverId, String glassId, PixelTest picture) {
        PanelSetup setup = PanelSetup.of(Panels.find(driverId));
        panel = new Emulator(PanelSetup.of(Panels.find(glassId)));
        var driver = new Driver(setup, panel);
        driver.powerUp();
        driver.show(Bitmap.of(setup.canvas().width(), setup.canvas().height(), picture));
        return panel.glass();
    }

    private void start(String id) {
        panel = new Emulator(PanelSetup.of(Panels.find(id)));
        play("cmd " + BLANK_AND_ON);
        IntStream.range(0, 8).forEach(page -> play("cmd B" + page + " 00 10\ndata" + " 00".repeat(128)));
    }

    private void play(String trace) {
        new Trace(trace, "test").play(panel);
    }

    private List<String> lit() {
        Bitmap glass = panel.glass();
        return IntStream.range(0, glass.width() * glass.height())
                .filter(i -> glass.isLit(i % glass.width(), i / glass.width()))
                .mapToObj(i -> i % glass.width() + "," + i / glass.width())
                .toList();
    }
}
