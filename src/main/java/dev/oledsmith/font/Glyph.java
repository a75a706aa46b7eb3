package dev.oledsmith.font;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;

/**
 * One character's picture and metrics.
 *
 * @param left columns from the pen to the bitmap's left edge
 * @param top rows from the baseline up to the bitmap's top edge
 * @param advance columns that the pen moves on
 */
public record Glyph(Bitmap bitmap, int left, int top, int advance) {
    /** The limit on each side and metric of a glyph. */
    public static final int LARGEST = 512;

    /** Returns the same glyph without blank rows and columns around it. */
    public Glyph trimmed() {
        Box lit = bitmap.litBounds();
        return lit.isEmpty()
                ? new Glyph(Bitmap.EMPTY, 0, 0, advance)
                : new Glyph(bitmap.cropped(lit), left + lit.x(), top - lit.y(), advance);
    }
}
