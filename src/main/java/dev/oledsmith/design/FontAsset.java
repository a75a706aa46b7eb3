package dev.oledsmith.design;

import dev.oledsmith.design.element.Reference;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.LayeredFont;
import dev.oledsmith.io.UserException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A font in a project: where its glyphs come from, and what the user has changed.
 *
 * @param metrics the line's ascent and descent, where they are not the origin's
 * @param edits a glyph that replaces the origin's, or nothing where that was deleted
 * @param fallback other fonts, by name, for the characters that this one lacks
 */
public record FontAsset(
        Origin origin, @Nullable Metrics metrics, Map<Integer, Optional<Glyph>> edits, List<String> fallback) {
    public FontAsset {
        edits = Collections.unmodifiableMap(new TreeMap<>(edits));
        fallback = List.copyOf(fallback);
    }

    /** A file; or else the built-in font {@code base}; or, if that is empty too, nothing. */
    public record Origin(@Nullable Source source, String base, FontOptions options) {
        public static final Origin NOTHING = new Origin(null, "", FontOptions.PLAIN);

        public Origin withOptions(FontOptions other) {
            return new Origin(source, base, other);
        }

        /** Returns a few words on where the glyphs come from. */
        public String description() {
            return source != null ? String.valueOf(source.file().getFileName()) : base.isEmpty() ? "drawn here" : base;
        }
    }

    public record Metrics(int ascent, int descent) {
        public Metrics {
            if (Math.min(ascent, descent) < 0 || Math.max(ascent, descent) > Glyph.LARGEST) {
                throw new UserException("the ascent or the descent is out of range", "Use 0 to " + Glyph.LARGEST + ".");
            }
        }
    }

    public static FontAsset of(Origin origin) {
        return new FontAsset(origin, null, Map.of(), List.of());
    }

    public FontAsset withOrigin(Origin other) {
        return new FontAsset(other, metrics, edits, fallback);
    }

    public FontAsset withMetrics(Metrics other) {
        return new FontAsset(origin, other, edits, fallback);
    }

    public FontAsset withFallback(List<String> others) {
        return new FontAsset(origin, metrics, edits, others);
    }

    public FontAsset withGlyph(int codePoint, Optional<Glyph> glyph) {
        Map<Integer, Optional<Glyph>> more = new HashMap<>(edits);
        more.put(codePoint, glyph.map(Glyph::trimmed));
        return new FontAsset(origin, metrics, more, fallback);
    }

    /** Returns the font with each fallback's name replaced. */
    public FontAsset renamed(Function<Reference, String> newName) {
        return withFallback(references().stream().map(newName).toList());
    }

    public List<Reference> references() {
        return fallback.stream()
                .map(name -> new Reference(Reference.AssetType.FONT, name))
                .toList();
    }

    /** Lays the edits over the origin's glyphs. */
    public Font over(Font glyphs) {
        return new LayeredFont(
                metrics == null ? glyphs.ascent() : metrics.ascent(),
                metrics == null ? glyphs.descent() : metrics.descent(),
                edits,
                glyphs,
                List.of());
    }

    FontAsset withSource(UnaryOperator<Source> change) {
        Source source = origin.source();
        return source == null ? this : withOrigin(new Origin(change.apply(source), origin.base(), origin.options()));
    }
}
