package dev.oledsmith.font;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fonts laid over each other: the user's edits, then a font, then its fallbacks.
 *
 * @param edits a glyph that replaces the font's, or nothing where that was deleted
 */
public record LayeredFont(int ascent, int descent, Map<Integer, Optional<Glyph>> edits, Font base, List<Font> fallbacks)
        implements Font {
    /** The first font gives the line's height. */
    public static Font chain(Font first, List<Font> fallbacks) {
        return fallbacks.isEmpty()
                ? first
                : new LayeredFont(first.ascent(), first.descent(), Map.of(), first, fallbacks);
    }

    @Override
    public Optional<Glyph> glyph(int codePoint) {
        Optional<Glyph> found =
                edits.containsKey(codePoint) ? edits.getOrDefault(codePoint, Optional.empty()) : base.glyph(codePoint);
        for (int i = 0; found.isEmpty() && i < fallbacks.size(); i++) {
            found = fallbacks.get(i).glyph(codePoint);
        }
        return found;
    }

    /** The layer that has the run's first character sets all of it. */
    @Override
    public Optional<List<ShapedGlyph>> shape(String run, boolean rightToLeft) {
        return Stream.concat(Stream.of(base), fallbacks.stream())
                .filter(layer -> layer.glyph(run.codePointAt(0)).isPresent())
                .findFirst()
                .flatMap(layer -> layer.shape(run, rightToLeft))
                .map(glyphs -> glyphs.stream().map(this::edited).toList());
    }

    private ShapedGlyph edited(ShapedGlyph shaped) {
        return edits.containsKey(shaped.codePoint()) ? shaped.withGlyph(glyphOrBox(shaped.codePoint())) : shaped;
    }

    @Override
    public IntStream codePoints() {
        var codes = new BitSet();
        base.codePoints().forEach(codes::set);
        edits.forEach((code, glyph) -> codes.set(code, glyph.isPresent()));
        fallbacks.forEach(font -> font.codePoints().forEach(codes::set));
        return codes.stream();
    }
}
