package dev.oledsmith.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassLookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "gdoa0069w, 26.3, 8, 17.26, 3.18",
        "sog12832b1, 30, 11.5, 22.384, 5.584",
        "gdo0084b, 29.1, 9.2, 21.104, 3.504",
        "n042-7240tswpg01-h16, 12, 11, 9.196, 5.18",
        "oed130-12864yb001-c16, 34.5, 23, 29.42, 14.7"
    })
    void theOutlineAndTheActiveAreaMeasureWhatTheDatasheetsSay(
            String id, double width, double height, double activeWidth, double activeHeight) {
        PanelSetup setup = PanelSetup.of(Panels.find(id));
        BufferedImage picture =
                GlassLook.atScale(setup, 40).image(allLit(setup), setup.init().contrast());
        Box glass = where(picture, rgb -> rgb != GlassLook.SURROUND);
        Box active = where(picture, rgb -> (rgb & 0xFF) > 140);

        assertThat(new double[] {
                    glass.width() / 40.0, glass.height() / 40.0, active.width() / 40.0, active.height() / 40.0
                })
                .containsExactly(
                        new double[] {width, height, activeWidth, activeHeight},
                        org.assertj.core.data.Offset.offset(0.035));
    }

    @Test
    void aQuarterTurnSwapsThePitches() {
        PanelSetup setup = PanelSetup.of(Panels.find("gdoa0069w"));
        GlassLook upright = GlassLook.closeUp(setup, 918.5, 1000);
        GlassLook turned = GlassLook.closeUp(setup.withRotation(Rotation.QUARTER), 1000, 918.5);

        assertThat(List.of(upright.width(), upright.height())).containsExactly(102 * 9, 22 * 10);
        assertThat(List.of(turned.width(), turned.height())).containsExactly(22 * 10, 102 * 9);
    }

    @Test
    void theBandIsYellowAndContrastDims() {
        PanelSetup setup = PanelSetup.of(Panels.find("ssd1306-128x64-yellow-blue"));
        GlassLook look = GlassLook.closeUp(setup, 135, 135);
        BufferedImage bright = look.image(allLit(setup), 255);
        var top = new java.awt.Color(bright.getRGB(60, 3 + 15));
        var bottom = new java.awt.Color(bright.getRGB(60, 3 + 17));

        assertThat(top.getRed()).isGreaterThan(top.getBlue() + 100);
        assertThat(bottom.getBlue()).isGreaterThan(bottom.getRed() + 100);
        assertThat(look.image(allLit(setup), 0).getRGB(60, 50) & 0xFF).isBetween(40, 100);
    }

    @Test
    void theContactSheetHoldsEveryScreen() throws IOException {
        String screens = IntStream.of(8, 16, 24)
                .mapToObj(side ->
                        "{name: 's%s', elements: [{type: 'rect', x: 0, y: 0, width: %s, height: 8, fill: true}]}"
                                .formatted(side, side))
                .collect(Collectors.joining(","));
        Path project = Designs.write(
                folder.resolve("a.oled.json"), "{format: 1, name: 'a', panel: 'gdo0084b', screens: [" + screens + "]}");
        Path out = folder.resolve("sheet.png");

        Cli.ok("render", project, "--contact-sheet", "-o", out);

        BufferedImage sheet = ImageIO.read(out.toFile());
        Bitmap blue = matching(sheet, rgb -> (rgb & 0xFF) > 140 && (rgb >> 16 & 0xFF) < 100);
        assertThat(blue.litCount()).isEqualTo((8 + 16 + 24) * 8 * 5 * 5);
        Cli.run("render", project, "--contact-sheet", "-o", folder.resolve("a.bin"))
                .failsWith(2, ".png");
    }

    @Test
    void anAnimationKeepsItsFramesAndBothColoursInAGif() throws IOException {
        Path project = folder.resolve("a.oled.json");
        Path out = folder.resolve("a.gif");
        Cli.ok("new", project, "--panel", "ssd1306-128x64-yellow-blue", "--template", "boot-animation");

        Cli.ok("render", project, "--look", "glass", "-o", out);

        BufferedImage first = ImageIO.read(out.toFile());
        assertThat(Outside.run(folder, "identify", "-format", "x", out)).hasSize(16);
        assertThat(where(first, rgb -> (rgb >> 16 & 0xFF) > 200).bottom()).isBetween(1, first.getHeight() / 3);
        assertThat(where(first, rgb -> (rgb & 0xFF) > 200).y()).isGreaterThan(first.getHeight() / 3);
    }

    private static Bitmap allLit(PanelSetup setup) {
        return Bitmap.of(setup.canvas().width(), setup.canvas().height(), (x, y) -> true);
    }

    private static Box where(BufferedImage picture, IntPredicate colour) {
        return matching(picture, colour).litBounds();
    }

    private static Bitmap matching(BufferedImage picture, IntPredicate colour) {
        return Bitmap.of(picture.getWidth(), picture.getHeight(), (x, y) -> colour.test(picture.getRGB(x, y)));
    }
}
