package dev.oledsmith.design.edit.paint;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.pixel.Sprite;

/**
 * A rectangle of pixels that floats over the rest of its picture. Its dark pixels are transparent, and what it passes
 * over is not harmed.
 */
public record PixelRegion(Sprite rest, Sprite lifted) {
    public static PixelRegion lift(Sprite picture, Box area) {
        return new PixelRegion(
                sampled(picture.bounds(), (x, y) -> !area.contains(x, y) && isLit(picture, x, y)),
                sampled(area, (x, y) -> isLit(picture, x, y)));
    }

    public Box box() {
        return lifted.bounds();
    }

    /** Returns the picture with the region put down where it is. */
    public Sprite merged() {
        return sampled(rest.bounds().union(box()), (x, y) -> isLit(rest, x, y) || isLit(lifted, x, y));
    }

    public PixelRegion moved(int dx, int dy) {
        return new PixelRegion(rest, new Sprite(lifted.bitmap(), lifted.x() + dx, lifted.y() + dy));
    }

    /** Leaves a copy of the region behind. */
    public PixelRegion stamped() {
        return new PixelRegion(merged(), lifted);
    }

    /** Puts the region down, and floats other pixels at its corner. */
    public PixelRegion pasting(Bitmap pixels) {
        return new PixelRegion(merged(), new Sprite(pixels, lifted.x(), lifted.y()));
    }

    public PixelRegion flipped(Axis axis) {
        Bitmap old = lifted.bitmap();
        return holding(
                (x, y) -> axis == Axis.X ? old.isLit(old.width() - 1 - x, y) : old.isLit(x, old.height() - 1 - y));
    }

    /** Turns it clockwise about its centre. The shift is rounded towards zero, so four turns end where they began. */
    public PixelRegion rotated() {
        int shift = (box().width() - box().height()) / 2;
        return new PixelRegion(
                rest, new Sprite(lifted.bitmap().rotated(Rotation.QUARTER), lifted.x() + shift, lifted.y() - shift));
    }

    /** Inverts all that shows in the box, including what the region floats over. */
    public PixelRegion inverted() {
        PixelRegion whole = lift(merged(), box());
        return whole.holding((x, y) -> !whole.lifted.bitmap().isLit(x, y));
    }

    public PixelRegion cleared() {
        return holding((x, y) -> false);
    }

    private PixelRegion holding(PixelTest pixels) {
        return new PixelRegion(
                rest, new Sprite(Bitmap.of(box().width(), box().height(), pixels), lifted.x(), lifted.y()));
    }

    private static boolean isLit(Sprite sprite, int x, int y) {
        return sprite.bitmap().isLit(x - sprite.x(), y - sprite.y());
    }

    private static Sprite sampled(Box area, PixelTest plane) {
        return new Sprite(
                Bitmap.of(area.width(), area.height(), (x, y) -> plane.isLit(area.x() + x, area.y() + y)),
                area.x(),
                area.y());
    }
}
