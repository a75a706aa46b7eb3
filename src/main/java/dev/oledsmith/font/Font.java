package dev.oledsmith.font;

import dev.oledsmith.pixel.Bitmap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Glyphs at one pixel size, by Unicode code point. Implementations are thread-safe. */
public interface Font {
    /** Returns the rows from the top of a line down to the baseline. */
    int ascent();

    /** Returns the rows below the baseline. */
    int descent();

    Optional<Glyph> glyph(int codePoint);

    /** Returns the characters that it has, ascending. */
    IntStream codePoints();

    /**
     * Sets a run of one script and direction by the font's OpenType rules, and returns its glyphs from left to right.
     * Nothing if it is a bitmap font, which has no such rules, or if it lacks a character.
     */
    default Optional<List<ShapedGlyph>> shape(String run, boolean rightToLeft) {
        return Optional.empty();
    }

    default int lineHeight() {
        return ascent() + descent();
    }

    /** Returns the glyph, or a hollow box, so that a missing character shows rather than vanishes. */
    default Glyph glyphOrBox(int codePoint) {
        return glyph(codePoint).orElseGet(() -> {
            int height = Math.max(3, ascent() * 3 / 4);
            int width = Math.max(3, height * 2 / 3);
            Bitmap box = Character.isSpaceChar(codePoint)
                    ? Bitmap.EMPTY
                    : Bitmap.of(width, height, (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
            return new Glyph(box, 0, height, width + 1);
        });
    }

    /** Returns the wanted glyphs, trimmed. */
    default BitmapFont subset(IntPredicate wanted) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        var budget = new GlyphBudget();
        codePoints()
                .filter(wanted)
                .forEach(code -> glyph(code).ifPresent(glyph -> {
                    budget.count(glyph.bitmap());
                    glyphs.put(code, glyph.trimmed());
                }));
        return new BitmapFont(ascent(), descent(), glyphs);
    }
}
