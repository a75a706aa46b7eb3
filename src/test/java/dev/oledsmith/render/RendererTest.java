package dev.oledsmith.render;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.ReferenceDesigns;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RendererTest {
    private static final String SMALL = "{type: 'text', font: 'smith-small', x: 0, y: 0, ";

    @TempDir
    Path folder;

    @Test
    void drawsTheReferenceFrames() throws IOException {
        Path out = folder.resolve("a.bin");

        Cli.ok("render", ReferenceDesigns.file("boiler-static"), "-o", out);
        ReferenceDesigns.assertBoilerPages(Files.readAllBytes(out), 123);
        Cli.ok("render", ReferenceDesigns.file("boiler"), "--set", "temperature=124", "-o", out);
        ReferenceDesigns.assertBoilerPages(Files.readAllBytes(out), 124);
    }

    @Test
    void theOvenLooksTheSameWithBdfFontsAsWithDebiansPcf() {
        Renderer original = Devices.open(Outside.shared("reference/oven.oled.json"));
        Renderer ours = Devices.open(Devices.oven());

        assertThat(ours.design().screens().stream().map(ours::render))
                .containsExactlyElementsOf(original.design().screens().stream()
                        .map(original::render)
                        .toList());
    }

    @Test
    void elementsPaintInOrderWithTheirInks() {
        assertPixels(Designs.corner(7, 3, "", """
                {type: 'rect', x: 0, y: 0, width: 5, height: 3, fill: true},
                {type: 'group', elements: [
                  {type: 'line', x1: 1, y1: 0, x2: 1, y2: 2, ink: 'off'},
                  {type: 'line', x1: 0, y1: 1, x2: 6, y2: 1, ink: 'xor'},
                  {type: 'rect', x: 0, y: 0, width: 7, height: 3, fill: true, hidden: true}]}
                """), "#.###..\n.#...##\n#.###..");
    }

    @Test
    void imagesScaleAndCanBeOpaque() {
        assertPixels(Designs.corner(7, 2, "images: {dot: {rows: ['#.']}},", """
                {type: 'line', x1: 0, y1: 0, x2: 6, y2: 0},
                {type: 'image', x: 1, y: 0, image: 'dot', width: 4, height: 2, opaque: true}
                """), "###..##\n.##....");
    }

    @Test
    void aComponentIsDrawnWhereverItIsPlaced() {
        assertPixels(
                Designs.corner(
                        6,
                        2,
                        "components: [{name: 'c', elements: [{type: 'pixels', x: 1, y: 0, rows: ['##']}]}],",
                        "{type: 'component', x: 0, y: 0, component: 'c'}, {type: 'component', x: 3, y: 1, component: 'c'}"),
                ".##...\n....##");
    }

    @Test
    void aBarRoundsDown() {
        assertPixels(
                Designs.corner(
                        10,
                        1,
                        "values: {v: {type: 'int', min: -10, max: 20, sample: 10}},",
                        "{type: 'bar', x: 0, y: 0, width: 10, height: 1, value: 'v'}"),
                "######....");
    }

    @Test
    void textWrapsAndAlignsInItsBox() {
        assertPixels(
                Designs.corner(
                        10,
                        14,
                        "",
                        SMALL
                                + "text: 'LL T', width: 10, height: 14, wrap: true, align: 'right', valign: 'bottom', lineSpacing: 1}"),
                """
                ..........
                ..#...#...
                ..#...#...
                ..#...#...
                ..#...#...
                ..###.###.
                ..........
                ..........
                ......###.
                .......#..
                .......#..
                .......#..
                .......#..
                ..........
                """);
    }

    @Test
    void anEllipsisEndsWhatDoesNotFit() {
        Bitmap expected = Designs.corner(20, 12, "", SMALL + "text: 'LL…'}");

        assertThat(Designs.corner(20, 12, "", SMALL + "text: 'LLLLL', width: 16, ellipsis: true}"))
                .isEqualTo(expected);
        assertThat(Designs.corner(20, 12, "", SMALL + "text: 'LL\\nT', height: 11, ellipsis: true}"))
                .isEqualTo(expected);
    }

    @Test
    void scaleAndLetterSpacingAreWholePixels() {
        assertPixels(
                Designs.corner(9, 4, "", SMALL + "text: '\\'\\'', scale: 2, letterSpacing: 3}"),
                "##.....##\n".repeat(4));
    }

    @Test
    void anInvertedLabelIsCutOutOfItsPlate() {
        assertPixels(Designs.corner(7, 8, "", """
                {type: 'line', x1: 0, y1: 1, x2: 6, y2: 1},
                {type: 'text', font: 'smith-small', x: 1, y: 1, text: 'T', inverted: true}
                """), """
                ######.
                #...###
                ##.###.
                ##.###.
                ##.###.
                ##.###.
                ######.
                ######.
                """);
    }

    @Test
    void valuesBracesAndCombiningAccentsAreResolved() {
        Design design = Designs.of(
                "values: {v: {type: 'int', min: -9, max: 9, sample: -3}},", SMALL + "text: '{{{v}}} e\\u0301'}");

        assertThat(((Text) design.screens().get(0).elements().get(0).drawable()).shown(Designs.renderer(design)))
                .isEqualTo("{-3} é");
    }

    @Test
    void aMissingGlyphIsABoxAndAWarning() {
        Path project = Designs.write(folder.resolve("a.oled.json"), Designs.text("", SMALL + "text: 'Ж'}"));

        assertPixels(Designs.corner(4, 5, "", SMALL + "text: 'Ж'}"), "....\n....\n###.\n#.#.\n###.");
        assertThat(Cli.ok("render", project, "-o", folder.resolve("a.png")).err())
                .contains("a.oled.json:3:1", "U+0416");
    }

    @Test
    void picturesAreAsDrawnAndTheBinIsThePanels() throws IOException {
        Path project = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text("rotation: 90,", "{type: 'pixels', x: 0, y: 0, rows: ['##']}"));
        Stream.of("png", "gif", "pbm", "bin")
                .forEach(format -> Cli.ok("render", project, "-o", folder.resolve("a." + format)));

        for (String name : List.of("a.png", "a.gif")) {
            BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
            assertThat(Bitmap.of(image.getWidth(), image.getHeight(), (x, y) -> image.getRGB(x, y) == -1))
                    .isEqualTo(Bitmap.of(64, 128, (x, y) -> y == 0 && x < 2));
        }
        assertThat(new String(Files.readAllBytes(folder.resolve("a.pbm")), StandardCharsets.ISO_8859_1))
                .startsWith("P4\n64 128\n?ÿ")
                .hasSize(10 + 1024);
        byte[] expected = new byte[1024];
        expected[127] = 3;
        assertThat(folder.resolve("a.bin")).hasBinaryContent(expected);
    }
}
