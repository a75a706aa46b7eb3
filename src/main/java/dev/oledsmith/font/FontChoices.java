package dev.oledsmith.font;

import java.util.List;

/**
 * What a font file leaves to the user to choose.
 *
 * @param faces the names of the fonts in it
 * @param cells whether a cell size and a first character apply: it is a sheet, or source that may hold a plain table
 * @param scalable whether the chosen face can be drawn at any size
 * @param strikes the sizes of its ready-made bitmaps, if it has several
 * @param ownSize for an outline font drawn in square pixels, the pixels per em at which they are the panel's; else 0
 */
public record FontChoices(
        List<String> faces,
        boolean cells,
        boolean scalable,
        List<Integer> strikes,
        double ownSize,
        List<VariationAxis> axes) {
    public static final FontChoices NONE = new FontChoices(List.of(), false, false, List.of(), 0, List.of());

    /** Tells whether the file holds more than one design of letter. */
    public boolean hasVariants() {
        return faces.size() > 1 || !axes.isEmpty();
    }

    public static FontChoices ofCells(List<String> faces) {
        return new FontChoices(faces, true, false, List.of(), 0, List.of());
    }
}
