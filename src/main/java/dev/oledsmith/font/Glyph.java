package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;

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

    public Glyph {
        int largest = Math.max(Math.max(bitmap.width(), bitmap.height()), Math.max(Math.abs(left), Math.abs(advance)));
        if (Math.max(largest, Math.abs(top)) > LARGEST) {
            throw new UserException("a glyph is past the limit of " + LARGEST + " pixels", "Use a smaller one.");
        }
    }

    public static Glyph blank(int advance) {
        return new Glyph(Bitmap.EMPTY, 0, 0, advance);
    }

    public static String name(int codePoint) {
        return String.format("U+%04X", codePoint);
    }

    /** Returns its pixels with the pen at the origin, so that row 0 is the first below the baseline. */
    public Sprite sprite() {
        return new Sprite(bitmap, left, -top);
    }

    /** Returns the rows from the baseline up to the bitmap's bottom edge; negative for a descender. */
    public int bottom() {
        return top - bitmap.height();
    }

    /** Takes the coordinates of {@link #sprite}. */
    public boolean isLit(int x, int y) {
        return bitmap.isLit(x - left, y + top);
    }

    /** Returns the same glyph without blank rows and columns around it. */
    public Glyph trimmed() {
        Box lit = bitmap.litBounds();
        if (lit.isEmpty()) {
            return blank(advance);
        }
        return lit.equals(bitmap.bounds())
                ? this
                : new Glyph(bitmap.cropped(lit), left + lit.x(), top - lit.y(), advance);
    }

    public Glyph withAdvance(int other) {
        return new Glyph(bitmap, left, top, other);
    }

    public Glyph shifted(int dx, int dy) {
        return new Glyph(bitmap, left + dx, top - dy, advance).trimmed();
    }

    /** Lights or clears a shape given in the coordinates of {@link #sprite}. */
    public Glyph painted(Shape shape, Ink ink) {
        var raster = new Raster(sprite().bounds().union(shape.bounds()));
        raster.paint(sprite(), Ink.ON);
        raster.paint(shape, ink);
        return new Glyph(raster.toBitmap(), raster.clip().x(), -raster.clip().y(), advance).trimmed();
    }

    /** Mirrors the pixels within their own box. */
    public Glyph flipped(boolean leftToRight) {
        Glyph tight = trimmed();
        int width = tight.bitmap.width();
        int height = tight.bitmap.height();
        Bitmap mirrored = Bitmap.of(
                width,
                height,
                (x, y) -> leftToRight ? tight.bitmap.isLit(width - 1 - x, y) : tight.bitmap.isLit(x, height - 1 - y));
        return new Glyph(mirrored, tight.left, tight.top, advance);
    }

    /** Widens every stroke by a pixel, and the advance with it. A mark that does not advance still does not. */
    public Glyph emboldened() {
        return painted(sprite().moved(1, 0), Ink.ON).withAdvance(advance == 0 ? 0 : advance + 1);
    }
}
