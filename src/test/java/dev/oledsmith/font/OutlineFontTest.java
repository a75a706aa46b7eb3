package dev.oledsmith.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.MadeFonts;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineFontTest {
    private static final String ESXA = """
            ####...###..#...#.......
            #.....#.....#...#.......
            #.....#......#.#...##...
            ###....##.....#......#..
            #........#...#.#...###..
            #........#..#...#.#..#..
            ####..###...#...#..###..
            """;

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"8.ttf", "9.ttf", "20.48.ttf", "16.ttf", "10.otf", "10.woff2", "16.woff2", "8.woff2"})
    void aPixelFontIsDrawnAtItsOwnSize(String name) {
        Font font = read("pixel-" + name, FontOptions.PLAIN);

        assertThat(ink(font, "ESXa")).isEqualTo(trimmed(Pictures.of(ESXA)));
        assertThat(font.glyphOrBox('E').bottom()).isZero();
        assertThat(notes).singleElement().asString().endsWith("own size, " + name.replaceFirst("\\.\\w+$", "."));
    }

    @ParameterizedTest
    @CsvSource({"8, 0, 1", "8, 128, 1", "24, 0, 3"})
    void atAWholeMultipleOfThatSizeNothingIsHintedOrSaid(int size, int threshold, int times) {
        Bitmap plain = trimmed(Pictures.of(ESXA));
        var options = new FontOptions(size, 0, false, threshold, false, 0, 0, FontOptions.UNSTATED, Map.of());

        assertThat(ink(read("pixel-8.ttf", options), "ESXa"))
                .isEqualTo(plain.scaled(times * plain.width(), times * plain.height()));
        assertThat(notes).isEmpty();
    }

    @Test
    void anotherSizeGetsAWarningAndASmoothFontStillNeedsOne() {
        read("pixel-8.ttf", FontOptions.PLAIN.withSize(11));

        assertThat(notes).singleElement().asString().contains("size 11 distorts", "its own, 8");
        assertThatThrownBy(() -> Fonts.builtIn("dejavu-sans-mono", FontOptions.PLAIN))
                .hasMessageContaining("needs a size");
    }

    @Test
    void woff2KeepsCurvesCompositesAndHints() throws IOException {
        Outside.requireProgram("woff2_compress");
        byte[] plain = Fonts.builtInFile("dejavu-sans-mono");
        Outside.run(folder, "woff2_compress", Files.write(folder.resolve("mono.ttf"), plain));
        FontOptions size = FontOptions.PLAIN.withSize(13);

        BitmapFont unpacked = Fonts.read(Files.readAllBytes(folder.resolve("mono.woff2")), size, "a")
                .subset(code -> true);

        assertThat(unpacked.equals(Fonts.read(plain, size, "a").subset(code -> true)))
                .isTrue();
    }

    @Test
    void aWoff2ThatClaimsToUnpackPastTheLimitIsRefused() {
        ByteBuffer file = ByteBuffer.allocate(60).put("wOF2".getBytes(UTF_8)).putShort(12, (short) 1);
        file.put(49, new byte[] {(byte) 0xC0, (byte) 0x80, (byte) 0x80, 0});

        assertThatThrownBy(() -> Fonts.read(file.array(), FontOptions.PLAIN, "a"))
                .hasMessageContaining("more than 64 MiB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wght=400 | #... #... ####",
                "wght=700 | ##.. ##.. ####",
                "weight=1000,wdth=112.5 | ###.. ###.. #####"
            })
    void axesAreSetByTagOrName(String settings, String rows) {
        Font font =
                read("variable.ttf", FontOptions.PLAIN.withSize(10).withAxes(VariationAxis.parseSettings(settings)));

        assertPixels(ink(font, "L"), rows.replace(' ', '\n'));
        assertThat(font.glyphOrBox('L').advance()).isEqualTo(rows.indexOf(' ') + 1);
    }

    @ParameterizedTest
    @CsvSource({
        "variable.ttf, wght=100, 1, Use 400 to 1000",
        "variable.ttf, slnt=5, 1, 'Choose from: wght, wdth'",
        "variable.ttf, bold, 2, wght=700",
        "pixel-8.ttf, wght=700, 1, not a variable font"
    })
    void aWrongAxisIsExplained(String font, String axis, int exitCode, String words) {
        Cli.run(
                        "font",
                        MadeFonts.file(font),
                        "--size",
                        10,
                        "--axis",
                        axis,
                        "--format",
                        "bdf",
                        "-o",
                        folder.resolve("a"))
                .failsWith(exitCode, words);
    }

    @Test
    void aProjectKeepsItsAxes() throws IOException {
        Files.copy(MadeFonts.file("variable.ttf"), folder.resolve("v.ttf"));
        Path project = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text(
                        "fonts: {f: {source: 'v.ttf', size: 10, axes: {wght: 700, wdth: 112.5}}},",
                        "{type: 'text', font: 'f', x: 0, y: 0, text: 'L'}"));

        Design design = ProjectFile.open(project).design();

        assertThat(ProjectFile.text(design)).contains("\"axes\": {\"wdth\": 112.5, \"wght\": 700}");
        assertPixels(ink(FontLoader.load(design.library().fonts().get("f").origin()), "L"), "##...\n##...\n#####");
    }

    @ParameterizedTest
    @CsvSource({
        "colr-0.ttf, 10, A, #... #... ####",
        "colr-0.ttf, 10, C, #",
        "colr-1.ttf, 10, A, .#.. .#.. .#.. ####",
        "colr-1.ttf, 10, B, ##.#",
        "cbdt.ttf, 5, A, #... ##.. ####",
        "cbdt.ttf, 10, A, ##...... ##...... ####.... ####.... ######## ########"
    })
    void aColourGlyphIsItsWholeShape(String file, int size, char character, String rows) {
        Glyph glyph = read(file, FontOptions.PLAIN.withSize(size))
                .glyphOrBox(character)
                .trimmed();

        assertPixels(glyph.bitmap(), rows.replace(' ', '\n'));
        assertThat(List.of(glyph.left(), glyph.bottom(), glyph.advance()))
                .containsExactly(0, 0, file.startsWith("colr") ? 6 : size);
    }

    @Test
    @Timeout(20)
    void layersThatReferToThemselvesEnd() {
        assertThat(read("colr-1.ttf", FontOptions.PLAIN.withSize(10))
                        .glyphOrBox('D')
                        .advance())
                .isEqualTo(6);
    }

    private Font read(String name, FontOptions options) {
        return Fonts.read(InputFiles.bytes(MadeFonts.file(name), 1), options, name, notes::add);
    }

    private static Bitmap ink(Font font, String text) {
        return trimmed(TextLayout.sample(font, text, 200));
    }

    private static Bitmap trimmed(Bitmap picture) {
        return picture.cropped(picture.litBounds());
    }
}
