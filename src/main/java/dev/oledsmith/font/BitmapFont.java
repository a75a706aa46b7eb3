package dev.oledsmith.font;

import dev.oledsmith.pixel.Box;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A font whose glyphs are all in memory. */
public record BitmapFont(int ascent, int descent, Map<Integer, Glyph> glyphs) implements Font {
    public BitmapFont {
        glyphs = Collections.unmodifiableMap(new HashMap<>(glyphs));
    }

    /** For a format that states no ascent or descent: they are those of the glyphs. */
    static BitmapFont measured(Map<Integer, Glyph> glyphs) {
        Box all = new BitmapFont(0, 0, glyphs).inkBounds();
        return new BitmapFont(Math.max(0, -all.y()), Math.max(0, all.bottom()), glyphs);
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
