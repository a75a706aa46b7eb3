package dev.oledsmith.font;

import dev.oledsmith.pixel.Box;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/** A font whose glyphs are all in memory. */
public record BitmapFont(int ascent, int descent, Map<Integer, Glyph> glyphs) implements Font {
    public BitmapFont {
        glyphs = Collections.unmodifiableMap(new HashMap<>(glyphs));
    }

    /** For a format that states no ascent or descent: they are those of the glyphs. */
    public static BitmapFont measured(Map<Integer, Glyph> glyphs) {
        Box all = new BitmapFont(0, 0, glyphs).inkBounds();
        return new BitmapFont(Math.max(0, -all.y()), Math.max(0, all.bottom()), glyphs);
    }

    /** Takes the measures that a file states, brought within the limits. */
    public static BitmapFont ofLine(long ascent, long lineHeight, Map<Integer, Glyph> glyphs) {
        LongToIntFunction within = rows -> (int) Math.max(0, Math.min(Glyph.LARGEST, rows));
        return new BitmapFont(within.applyAsInt(ascent), within.applyAsInt(lineHeight - ascent), glyphs);
    }

    /**
     * Some font editors write an ascent of 0 or 1, which would put all text above its line. Where most glyphs are over
     * twice as tall as the ascent, the glyphs give the measures.
     */
    public BitmapFont withUsableAscent() {
        long tall = glyphs.values().stream()
                .filter(glyph -> glyph.top() > 2 * ascent && glyph.trimmed().top() > 2 * ascent)
                .count();
        if (tall == 0
                || 2 * tall
                        <= glyphs.values().stream()
                                .filter(glyph -> glyph.bitmap().litCount() > 0)
                                .count()) {
            return this;
        }
        BitmapFont measured = measured(glyphs);
        return new BitmapFont(measured.ascent, Math.max(descent, measured.descent), glyphs);
    }

    @Override
    public Optional<Glyph> glyph(int codePoint) {
        return Optional.ofNullable(glyphs.get(codePoint));
    }

    @Override
    public IntStream codePoints() {
        return glyphs.keySet().stream().mapToInt(Integer::intValue).sorted();
    }

    /** Returns the box around all glyphs, with the pen at the origin. */
    public Box inkBounds() {
        return glyphs.values().stream().map(glyph -> glyph.sprite().bounds()).reduce(Box.EMPTY, Box::union);
    }
}
