package dev.oledsmith.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Designs;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFacesTest {
    private static final List<String> ALPHABETS = List.of(
            "aábcčdďeéěfghiíjklmnňoópqrřsštťuúůvwxyýzž",
            "aąbcćdeęlłnńoósśzźż",
            "aäoöuüsßåæø",
            "cçgğıioösşuüâîû",
            "aăâiîsșştțţ",
            "oóöőuúüű",
            "αάβγδεέζηήθιίϊΐκλμνξοόπρσςτυύϋΰφχψωώ",
            "абвгґдеёєжзиіїйклмнопрстуўфхцчшщъыьэюяђјљњћџ");

    @ParameterizedTest
    @ValueSource(ints = {12, 16})
    void everyGlyphKeepsInsideItsLineAndItsAdvance(int size) {
        BitmapFont font = face(size).subset(code -> true);

        assertThat(font.lineHeight()).isEqualTo(size);
        assertThat(font.glyphs()).allSatisfy((code, glyph) -> {
            assertThat(glyph.top()).isLessThanOrEqualTo(font.ascent());
            assertThat(glyph.bitmap().height() - glyph.top()).isLessThanOrEqualTo(font.descent());
            assertThat(glyph.left())
                    .isBetween(0, glyph.advance() - glyph.bitmap().width());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16})
    void anAccentedCapitalKeepsItsHeightAndAClearRowUnderTheAccent(int size) {
        Font font = face(size);
        int capitals = font.glyphOrBox('H').top();

        for (int letter : "ÁÀÂÄÃČĆĎÉĚĞİÍŇŃÑÖÓŐŘŠŚŤÜÚŰÝŽŹŻЁЙЇЎΪ".codePoints().toArray()) {
            String name = Character.toString(letter);
            Glyph accented = font.glyphOrBox(letter);
            Glyph plain = font.glyphOrBox(
                    Normalizer.normalize(name, Normalizer.Form.NFD).codePointAt(0));
            Bitmap pixels = accented.bitmap();
            int accentRows = accented.top() - capitals;
            Bitmap below = pixels.cropped(new Box(0, accentRows, pixels.width(), capitals));

            assertThat(accentRows).as(name).isBetween(2, 3);
            assertThat(pixels.rows().get(accentRows - 1)).as(name).doesNotContain("#");
            assertThat(below.cropped(below.litBounds())).as(name).isEqualTo(plain.bitmap());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16})
    void noTwoLettersOfAnAlphabetLookAlike(int size) {
        Font font = face(size);

        for (String alphabet :
                Stream.concat(ALPHABETS.stream(), Stream.of("il1|o0")).toList()) {
            assertThat(CharacterSet.of(alphabet + Words.upper(alphabet.replaceAll("[ΐΰ]", ""))).stream()
                            .mapToObj(code -> font.glyph(code).orElseThrow()))
                    .as(alphabet)
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 16})
    void theyHaveTheSignsThatDevicesShowAndAllThatTheOlderFacesHave(int size) {
        IntStream signs = "℃℉µΩ²³⁻₂‰±×÷≈≠≤≥∞√⌀′″€£¥₽₺₴₹№„“”‚‘’«»‹›–—…←↑→↓▲▼◀▶●○✓✕\u202F".codePoints();

        assertThat(IntStream.concat(signs, Fonts.builtIn("smith").codePoints())
                        .filter(code -> face(size).glyph(code).isEmpty()))
                .isEmpty();
    }

    @Test
    void aRingIsOpenAndACaronPointsDown() {
        assertPixels(TextLayout.sample(face(12), "åŘ", 99), """
                .......#.#..
                ..#.....#...
                .#.#........
                ..#...####..
                ......#...#.
                .###..#...#.
                ....#.####..
                .####.#..#..
                #...#.#...#.
                .####.#...#.
                ............
                ............
                """);
    }

    @Test
    void theyAreOfferedFirstAndTheDoubledFaceLast() {
        assertThat(Fonts.builtInNames())
                .startsWith("smith-text-12", "smith-text-16", "smith")
                .endsWith("smith-16");
    }

    @Test
    void aProjectsOwnFontOfTheSameNameIsStillTheOneDrawn() {
        Design design = ProjectFile.parse("""
                {format: 1, name: 'old', panel: 'ssd1306-128x64',
                 fonts: {'smith-text-12': {ascent: 2, descent: 0,
                   glyphs: {'U+0041': {advance: 3, left: 0, top: 2, rows: ['##', '#.']}}}},
                 screens: [{name: 'main', elements: [{type: 'text', x: 0, y: 0, font: 'smith-text-12', text: 'A'}]}]}
                """, "old.oled.json");
        Bitmap frame = Designs.frame(design);

        assertPixels(frame.cropped(frame.litBounds()), "##\n#.");
        assertThat(design.names(Reference.AssetType.FONT)).doesNotHaveDuplicates();
        assertThatThrownBy(() -> AssetEdits.remove(
                        EditState.of(design), new Reference(Reference.AssetType.FONT, "smith-text-12")))
                .isInstanceOf(UserException.class);
    }

    private static Font face(int size) {
        return Fonts.builtIn("smith-text-" + size);
    }
}
