package dev.oledsmith.font;

import java.util.Map;
import java.util.Optional;

/** A font whose glyphs are all in memory. */
public record BitmapFont(int ascent, int descent, Map<Integer, Glyph> glyphs) implements Font {
    public BitmapFont {
        glyphs = Map.copyOf(glyphs);
    }

    @Override
    public Optional<Glyph> glyph(int codePoint) {
        return Optional.ofNullable(glyphs.get(codePoint));
    }
}
