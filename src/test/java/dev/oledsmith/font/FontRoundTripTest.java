package dev.oledsmith.font;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.export.font.FontFormat;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.font.file.Fonts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any format that Oledsmith writes converts to any other, with no options. */
class FontRoundTripTest {
    private static final List<String> FORMATS = FontFormats.ALL.stream()
            .map(FontFormat::id)
            .filter(id -> !id.equals("png"))
            .toList();
    /** These have no baseline; the first two have no advance but the cell's. */
    private static final List<String> CELLS = List.of("qmk", "u8x8", "thingpulse");

    static Stream<String> formats() {
        return FORMATS.stream();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFontThatFitsEveryFormatGoesThroughEveryPair(String first) {
        BitmapFont mono = Fonts.builtIn("smith-mono").subset(code -> code < 0x7F || "é°ÿЖ€".indexOf(code) >= 0);
        Map<Integer, Glyph> glyphs = new HashMap<>(mono.glyphs());
        // The ohm sign, which composing would change.
        glyphs.put(0x2126, mono.glyphOrBox('€').flipped(true));

        assertPairs(new BitmapFont(mono.ascent(), mono.descent(), glyphs), first, FORMATS);
    }

    static Stream<String> formatsOfAnySize() {
        return formats().filter(id -> !id.equals("qmk"));
    }

    @ParameterizedTest
    @MethodSource("formatsOfAnySize")
    void aTallProportionalFontGoesThroughEveryPair(String first) {
        BitmapFont sans = Fonts.builtIn("dejavu-sans", FontOptions.PLAIN.withSize(21))
                .subset(code -> " 0129AHQWg,~éЖ→".indexOf(code) >= 0);

        assertPairs(sans, first, formatsOfAnySize().toList());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFewGlyphsAreStillAFont(String format) {
        BitmapFont few = Fonts.builtIn("smith-mono").subset(code -> code == '0' || code == '°');

        assertThat(Fonts.holdsFonts(write(format, few), "a")).isEqualTo(!format.equals("bdf"));
        assertPairs(few, format, List.of("bdf"));
    }

    private static void assertPairs(BitmapFont font, String first, List<String> seconds) {
        BitmapFont once = through(first, font);
        for (String second : seconds) {
            BitmapFont twice = through(second, once);
            String way = first + " to " + second;
            if (!CELLS.contains(first) && !CELLS.contains(second)) {
                assertThat(twice.glyphs()).as(way).isEqualTo(font.glyphs());
                assertThat(twice.lineHeight()).as(way).isEqualTo(font.lineHeight());
                continue;
            }
            boolean fixedAdvance = Stream.of(first, second).anyMatch(CELLS.subList(0, 2)::contains);
            int down = twice.glyphOrBox('0').top() - font.glyphOrBox('0').top();
            twice.glyphs().forEach((code, glyph) -> {
                Glyph original = font.glyph(code).orElse(Glyph.blank(glyph.advance()));
                assertThat(glyph.shifted(0, down))
                        .as("%s, %s", way, Glyph.name(code))
                        .isEqualTo(fixedAdvance ? original.withAdvance(glyph.advance()) : original);
            });
            assertThat(twice.glyphs().keySet())
                    .as(way)
                    .containsAll(font.glyphs().keySet());
        }
    }

    private static BitmapFont through(String format, BitmapFont font) {
        return Fonts.read(write(format, font), FontOptions.PLAIN, "a").subset(code -> true);
    }

    private static byte[] write(String format, BitmapFont font) {
        return FontFormats.named(format).write(new FontJob("Sample", font, Map.of("text", "0°"), note -> {}));
    }
}
