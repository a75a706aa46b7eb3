package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Edits to a project's fonts. Editing a built-in font gives the project its own, under the same name. */
public final class FontEdits {

    private FontEdits() {}

    public static FontAsset asset(Design design, String name) {
        return design.library()
                .fonts()
                .getOrDefault(name, FontAsset.of(new FontAsset.Origin(null, name, FontOptions.PLAIN)));
    }

    public static EditState change(EditState state, String name, UnaryOperator<FontAsset> change) {
        return state.withLibrary(library -> library.withFont(name, change.apply(asset(state.design(), name))));
    }

    /** Returns a font of its own, with these characters and a space. */
    public static FontAsset drawn(FontAsset.Metrics metrics, BitSet characters, IntFunction<Glyph> glyphFor) {
        Map<Integer, Optional<Glyph>> glyphs = new HashMap<>();
        IntStream.concat(IntStream.of(' '), characters.stream())
                .forEach(code ->
                        glyphs.put(code, Optional.of(glyphFor.apply(code).trimmed())));
        return new FontAsset(FontAsset.Origin.NOTHING, metrics, glyphs, List.of());
    }
}
