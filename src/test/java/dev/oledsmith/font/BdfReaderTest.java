package dev.oledsmith.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.testing.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfReaderTest {
    private static final String CLEAN = """
            STARTFONT 2.1
            FONT sample
            SIZE 3 72 72
            FONTBOUNDINGBOX 2 4 0 -1
            STARTPROPERTIES 2
            FONT_ASCENT 3
            FONT_DESCENT 1
            ENDPROPERTIES
            CHARS 1
            STARTCHAR J
            ENCODING 74
            DWIDTH 3 0
            BBX 2 4 0 -1
            BITMAP
            40
            40
            40
            80
            ENDCHAR
            ENDFONT
            """;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ENDFONT | '' | ''",
                "ENDFONT | ENDFONT;anything | ''",
                "CHARS 1 | CHARS 9 | ''",
                "BITMAP | # a comment;BITMAP | ''",
                "DWIDTH 3 0 | DWIDTH 3.0 0.0 | ''",
                "ENCODING 74 | ENCODING -1 74 | ''",
                "80 | 8000FF;FF;not hex | ''",
                "80 | 8? | line 18 is not a row",
                "FONT_ASCENT 3 | '' | ''",
                "FONT_ASCENT 3 | FONT_ASCENT 65535 | ''",
                "FONT_ASCENT 3 | FONT_ASCENT 0 | an ascent of 0",
                "FONT_ASCENT 3;FONT_DESCENT 1 | FONT_ASCENT 1;FONT_DESCENT 0 | an ascent of 1",
                "2 4 0 -1;STARTPROPERTIES 2;FONT_ASCENT 3 | 0 0 0 0;STARTPROPERTIES 1 | an ascent of 0",
                "CHARS 1 | CHARS 2;STARTCHAR old;ENCODING 74;BBX 1 1 0 0;BITMAP;80;ENDCHAR | 'same code, at \"J\"'",
                "CHARS 1 | CHARS 2;STARTCHAR far;ENCODING 2000000;BBX 1 1 0 0;BITMAP;80;ENDCHAR | ''"
            })
    void whatFreeTypePutsUpWithGivesTheCleanFont(String before, String after, String note) {
        BitmapFont font = read(CLEAN.replace(before.replace(';', '\n'), after.replace(';', '\n')));

        assertThat(font)
                .isEqualTo(new BitmapFont(3, 1, Map.of((int) 'J', new Glyph(Pictures.of(".#\n.#\n.#\n#."), 0, 3, 3))));
        assertThat(notes).hasSize(note.isEmpty() ? 0 : 1).allMatch(said -> said.contains(note));
    }

    @Test
    void aFontWithFewerGlyphsThanItAnnouncesAndNoEndWasCutShort() {
        assertThatThrownBy(() -> read(CLEAN.replace("CHARS 1", "CHARS 2").replace("ENDFONT", "")))
                .hasMessageContaining("after 1 of its 2 glyphs");
    }

    @Test
    void greyIsLitFromHalfWay() {
        BitmapFont font = read(CLEAN.replace("72 72", "72 72 4").replace("40\n40\n40\n80", "78\n87\nF0\n0F"));

        assertPixels(font.glyphOrBox('J').bitmap(), ".#\n#.\n#.\n.#");
        assertThat(notes).singleElement().asString().contains("grey");
    }

    /** The codes are those that iconv gives. */
    @ParameterizedTest
    @CsvSource({
        "TIS620.2533, 0, A1, ก",
        "tis620, 2, E4, ไ",
        "GBK, 0, 8140, 丂",
        "GB2312.1980, 0, 3021, 啊",
        "GB2312.1980, 1, B0A1, 啊",
        "GB2312.1980, 0, 41, A",
        "GB18030.2000, 0, B0A1, 啊",
        "GB18030.2000, 1, 24, ¥",
        "Big5.ETen, 0, A440, 一",
        "BIG5HKSCS, 0, 8840, ㇀",
        "CNS11643.1992, 1, 4421, 一",
        "CNS11643.1992, 2, 2121, 乂",
        "JISX0208.1990, 0, 3021, 亜",
        "JISX0212.1990, 0, 3021, 丂",
        "JISX0213.2004, 1, 2E22, 𠀋",
        "JISX0213.2000, 1, 3160, 園",
        "JISX0201.1976, 0, B1, ｱ",
        "KSX1001.1998, 0, 3021, 가",
        "KSC5601.1992, 3, 8861, 가",
        "KOI8, U, A4, є",
        "microsoft, cp1251, C6, Ж",
        "windows, 1250, A3, Ł",
        "IBM, 437, 81, ü",
        "cp866, 0, 86, Ж",
        "ISO-8859, 2, A3, Ł",
        "ISO8859-5, 1, B6, Ж",
        "ISO8859, 15, A4, €",
        "apple, roman, 80, Ä",
        "US, ASCII, E9, é",
        "ISO8859, 1, 416, Ж"
    })
    void nationalCharacterSetsBecomeUnicode(String registry, String encoding, String code, String character) {
        String coded = CLEAN.replace("ENCODING 74", "ENCODING " + Integer.parseInt(code, 16));
        String properties =
                "CHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%s\"\nENDPROPERTIES".formatted(registry, encoding);
        String name = "-a-b-medium-r-normal--3-30-72-72-c-30-" + registry + "-" + encoding;

        assertThat(read(coded.replace("ENDPROPERTIES", properties)).glyphs())
                .containsOnlyKeys(character.codePointAt(0));
        if (!registry.contains("-")) {
            assertThat(read(coded.replace("sample", name)).glyphs()).containsOnlyKeys(character.codePointAt(0));
        }
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"VISCII1.1, 200, is not known", "GB2312.1980, 19968, does not have these codes"})
    void codesThatCannotBeConvertedAreKeptWithAWarning(String registry, int code, String note) {
        BitmapFont font = read(CLEAN.replace("ENCODING 74", "ENCODING " + code)
                .replace("ENDPROP", "CHARSET_REGISTRY " + registry + "\nENDPROP"));

        assertThat(font.glyphs()).containsOnlyKeys(code);
        assertThat(notes).singleElement().asString().contains(registry, note);
    }

    private BitmapFont read(String text) {
        return Fonts.read(text.getBytes(UTF_8), FontOptions.PLAIN, "a", notes::add)
                .subset(code -> true);
    }
}
