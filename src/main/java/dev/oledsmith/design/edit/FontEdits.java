package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Edits to a project's fonts. Editing a built-in font gives the project its own, under the same name. */
public final class FontEdits {
    private static final FontAsset.Metrics NEW_METRICS = new FontAsset.Metrics(7, 1);

    private FontEdits() {}

    public static FontAsset asset(Design design, String name) {
        return design.library()
                .fonts()
                .getOrDefault(name, FontAsset.of(new FontAsset.Origin(null, name, FontOptions.PLAIN)));
    }

    public static EditState change(EditState state, String name, UnaryOperator<FontAsset> change) {
        return state.withLibrary(library -> library.withFont(name, change.apply(asset(state.design(), name))));
    }

    /** Returns a font that has only a space. */
    public static FontAsset fromNothing() {
        return FontAsset.of(FontAsset.Origin.NOTHING)
                .withMetrics(NEW_METRICS)
                .withGlyph(' ', Optional.of(Glyph.blank(3)));
    }
}
