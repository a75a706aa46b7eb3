package dev.oledsmith.shaping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.font.Align;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.ShapedGlyph;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.TextPart;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.ValueType;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected texts are written from left to right, with capitals for Hebrew letters so that no editor reorders them. */
class ShapingTest {
    private static final Path DEJAVU = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
    private static final Font CELLS = cells(code -> true);
    private static final TextPart NUMBER =
            new TextPart.Digits(new Expression.Input("n", ValueType.INT, new Range(-20, 99, 0)), 0, 0, false, false);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ABD 25|25 DBA",
                "ABD -5°C|-5°C DBA",
                "AB-5|5-BA",
                "AB (DE)!|!(ED) BA",
                "usb AB DE on|usb ED BA on",
                "AB 12:30 DE|ED 12:30 BA",
                "AB wi-fi 2|wi-fi 2 BA",
                "AB #°C|#°C BA",
                "AB #:# DE|ED #:# BA",
                "# AB|BA #"
            })
    void aLineIsPutInTheOrderThatItIsDrawnIn(String typed, String drawn) {
        assertThat(drawn(typed, TextStyle.PLAIN)).isEqualTo(drawn);
    }

    @Test
    void aRightToLeftLanguageIsReadFromTheRightWhateverItStartsWith() {
        assertThat(spelled(ShapedText.of(text("usb AB", CELLS, TextStyle.PLAIN), () -> true)))
                .isEqualTo("BA usb");
        assertThat(spelled(ShapedText.of(text("usb on.", CELLS, TextStyle.PLAIN), () -> true)))
                .isEqualTo("usb on.");
    }

    @Test
    void linesAreBrokenAndShortenedBeforeTheyAreReordered() {
        assertThat(drawn("AB DE FG HI", box(5, 0, true, false))).isEqualTo("ED BA\nIH GF");
        assertThat(drawn("AB DE # HI", box(7, 0, true, false))).isEqualTo("ED BA\nIH #");
        assertThat(drawn("ABDEFG", box(4, 0, false, true))).isEqualTo("…DBA");
        assertThat(drawn("AB DE FG HI JK", box(5, 2, true, true))).isEqualTo("ED BA\n…H GF");
    }

    @Test
    void chineseAndJapaneseBreakBetweenCharactersButNotAtTheirPunctuation() {
        assertThat(drawn("温度太高。请等", box(4, 0, true, false))).isEqualTo("温度太\n高。请等");
        assertThat(drawn("今すぐ「チェック」", box(4, 0, true, false))).isEqualTo("今すぐ\n「チェッ\nク」");
        assertThat(drawn("请连接wifi网", box(5, 0, true, false))).isEqualTo("请连接\nwifi网");
        assertThat(drawn("ok 温度太高了", box(5, 0, true, false))).isEqualTo("ok 温度\n太高了");
    }

    @Test
    void selectorsAndJoinersDrawNothing() {
        assertThat(drawn("❤\uFE0Fa\u200Db\u2066c\u2069\u200Bd\uDB40\uDD00", TextStyle.PLAIN))
                .isEqualTo("❤abcd");
    }

    @Test
    void leftToRightTextIsNeitherKernedNorGivenLigatures() {
        assertThat(spelled(ShapedText.of(text("office To\u00ADy A", outline(), TextStyle.PLAIN), () -> false)))
                .isEqualTo("office To\u00ADy A");
    }

    /** DejaVu names each form after its presentation form, so one witness serves both kinds of font. */
    @ParameterizedTest
    @ValueSource(
            strings = {"سلام", "الإعدادات", "درجة", "لا", "تشغيل", "پیچیده", "می\u200Cشود", "بـــب", "مؤقت", "שלום"})
    void lettersJoinAsHbShapeJoinsThem(String word) {
        String expected = hbShape(word, "--no-positions", "--no-clusters", "--remove-default-ignorables")
                .map(name -> Character.toString(Integer.parseInt(name.substring("uni".length()), 16)))
                .collect(Collectors.joining());

        for (Font font : List.of(outline(), CELLS)) {
            ShapedText shaped = ShapedText.of(text(word, font, TextStyle.PLAIN), () -> false);
            assertThat(withPlainIsolated(shaped.drawn().run().text(Readings.NONE)))
                    .isEqualTo(withPlainIsolated(expected));
            assertThat(shaped.faults()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"مَرْحَبًا", "שָׁלוֹם", "Q\u0301"})
    void marksLieWhereHbShapePutsThem(String word) {
        List<String> expected = hbShape(word, "--no-glyph-names", "--no-clusters", "--font-size=1024")
                .toList();
        List<ShapedGlyph> glyphs = outline().shape(word, word.charAt(0) != 'Q').orElseThrow();

        assertThat(glyphs).hasSameSizeAs(expected).anyMatch(glyph -> glyph.advance() == 0);
        for (int i = 0; i < glyphs.size(); i++) {
            Matcher placed =
                    Pattern.compile("\\d+(?:@(-?\\d+),(-?\\d+))?\\+(\\d+)").matcher(expected.get(i));
            assertThat(placed.matches()).isTrue();
            // Hinting changes the advance of a letter, and so is not compared.
            assertThat(glyphs.get(i).advance() == 0).isEqualTo(placed.group(3).equals("0"));
            int[] actual = {glyphs.get(i).dx(), -glyphs.get(i).dy()};
            for (int field = 0; field < actual.length; field++) {
                double pixels = Integer.parseInt(Objects.requireNonNullElse(placed.group(field + 1), "0")) / 64.0;
                assertThat((double) actual[field]).isBetween(pixels - 1, pixels + 1);
            }
        }
    }

    @Test
    void aMarkInACellOfItsOwnIsLaidOverItsLetter() {
        Font font = new BitmapFont(
                3,
                0,
                Map.of(
                        (int) 'q',
                        new Glyph(Pictures.of("###\n###"), 0, 2, 4),
                        0x301,
                        new Glyph(Pictures.of("#"), 1, 3, 4)));

        TextLayout layout = ShapedText.layout(text("q\u0301q", font, TextStyle.PLAIN));

        Pictures.assertPixels(Pictures.draw(layout, 8, 3), """
                .#......
                ###.###.
                ###.###.
                """);
    }

    @Test
    void caretsCountTheCharactersAsTyped() {
        TextLayout layout = ShapedText.layout(text("AB 12", CELLS, TextStyle.PLAIN));

        assertThat(IntStream.rangeClosed(0, 5).map(index -> layout.caret(index).x()))
                .containsExactly(5, 4, 3, 0, 1, 2);
    }

    @Test
    void whatCannotBeRightIsAFault() {
        var hebrew = new BitSet();
        hebrew.set(0x5D0);
        DrawText live = text("", CELLS, TextStyle.PLAIN)
                .with(new GlyphRun(List.of(new TextPart.Variable("name", 4, hebrew))), CELLS);

        assertThat(ShapedText.of(live, () -> false).faults()).containsExactly(ShapingFault.TEXT_VALUE);
        assertThat(ShapedText.of(text("ABDE #", CELLS, box(5, 0, false, true)), () -> false)
                        .faults())
                .containsExactly(ShapingFault.CUT_AT_RUN_TIME);
        assertThat(ShapedText.of(text("سلام", cells(code -> code < 0xF000), TextStyle.PLAIN), () -> false)
                        .faults())
                .containsExactly(ShapingFault.NO_JOINING_FORMS);
        assertThat(ShapedText.of(text("हिन्दी", CELLS, TextStyle.PLAIN), () -> false)
                        .faults())
                .containsExactly(ShapingFault.NO_OPENTYPE);
    }

    private static Stream<String> hbShape(String word, String... options) {
        Outside.requireProgram("hb-shape");
        String codes = word.codePoints().mapToObj(Glyph::name).collect(Collectors.joining(","));
        Object[] command = Stream.concat(Stream.of("hb-shape", DEJAVU, "--unicodes=" + codes), Stream.of(options))
                .toArray();
        String glyphs = new String(Outside.run(Path.of("."), command), UTF_8).strip();
        return Stream.of(glyphs.substring(1, glyphs.length() - 1).split("\\|", -1));
    }

    /** A letter that stands alone has two characters. */
    private static String withPlainIsolated(String text) {
        return text.codePoints()
                .mapToObj(code -> Character.getName(code).matches("ARABIC LETTER .* ISOLATED FORM")
                        ? Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKC)
                        : Character.toString(code))
                .collect(Collectors.joining());
    }

    private static Font outline() {
        Path file = Outside.file(DEJAVU.toString(), "fonts-dejavu-core");
        return Fonts.read(InputFiles.bytes(file, 4), FontOptions.PLAIN.withSize(16), "dejavu");
    }

    /** Returns a font whose glyphs are one pixel each. */
    private static Font cells(IntPredicate has) {
        var dot = new Glyph(Pictures.of("#"), 0, 1, 1);
        return new BitmapFont(
                1,
                0,
                IntStream.range(' ', 0xFFFF)
                        .filter(code -> has.test(code) && Character.getType(code) != Character.PRIVATE_USE)
                        .boxed()
                        .collect(Collectors.toMap(code -> code, code -> dot)));
    }

    private static TextStyle box(int width, int height, boolean wrap, boolean ellipsis) {
        return new TextStyle(width, height, Align.LEFT, VerticalAlign.TOP, wrap, ellipsis, 0, 0, 1);
    }

    private static String drawn(String typed, TextStyle style) {
        return spelled(ShapedText.of(text(typed, CELLS, style), () -> false));
    }

    /** A # is a number from -20 to 99, and the capitals to K but for C are Hebrew. */
    private static DrawText text(String typed, Font font, TextStyle style) {
        List<TextPart> parts = Stream.of(typed.split("(?=#)|(?<=#)"))
                .map(piece -> piece.equals("#")
                        ? NUMBER
                        : new TextPart.Literal(Pattern.compile("[ABD-K]")
                                .matcher(piece)
                                .replaceAll(found ->
                                        Character.toString(found.group().charAt(0) - 'A' + 0x5D0))))
                .toList();
        return new DrawText(new GlyphRun(parts), "font", font, style, 0, 0, DrawText.NO_PLATE, Ink.ON);
    }

    private static String spelled(ShapedText text) {
        String drawn = text.drawn().run().parts().stream()
                .map(part -> part.equals(NUMBER) ? "#" : part.text(Readings.NONE))
                .collect(Collectors.joining());
        return Pattern.compile("[\u05D0-\u05EA]")
                .matcher(drawn)
                .replaceAll(found -> Character.toString(found.group().charAt(0) - 0x5D0 + 'A'));
    }
}
