package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.FontEdits;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A font that has characters which another lacks.
 *
 * @param name what the project calls it, or should call it
 * @param origin null for a font that the project can name already
 * @param lacking how many of the characters it lacks too
 * @param overhang the rows by which they reach above and below the other font's line
 */
record Fallback(String title, String name, FontAsset.@Nullable Origin origin, int size, int lacking, int overhang) {
    /** Returns the words that stand for it in a list. */
    String description() {
        return title + ", " + size + " px" + (lacking > 0 ? ", lacks " + lacking : "")
                + (overhang > 0 ? ", " + Words.counted(overhang, "row") + " too tall" : "");
    }

    /** Adds it to the project if need be, and to the end of a font's fallbacks. */
    EditState addedTo(EditState state, String font) {
        EditState next = state;
        String known = name;
        if (origin != null) {
            FontAsset asset = FontAsset.of(origin);
            String free = AssetEdits.nameFor(state.design(), new Reference(Reference.AssetType.FONT, name), asset);
            next = state.withLibrary(library -> library.withFont(free, asset));
            known = free;
        }
        List<String> chain = Stream.concat(FontEdits.asset(state.design(), font).fallback().stream(), Stream.of(known))
                .distinct()
                .toList();
        return FontEdits.change(next, font, asset -> asset.withFallback(chain));
    }
}
