package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;
import java.util.Optional;

/** Painted pixels. The dark ones are transparent. */
public record Pixels(int x, int y, Ink ink, Bitmap rows) implements Drawable {
    public static final Property<Bitmap> ROWS = new Property<>("rows", "Rows", new Codec.Rows(), null);

    static final Kind KIND = new Kind("pixels", "Pixels", Pixels.class, Property.X, Property.Y, Property.INK, ROWS);

    /** Returns the lit pixels of a raster in the smallest box that holds them; nothing if there are none. */
    public static Optional<Pixels> of(Raster raster, Ink ink) {
        Bitmap all = raster.toBitmap();
        Box lit = all.litBounds();
        Box window = raster.clip();
        return lit.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pixels(window.x() + lit.x(), window.y() + lit.y(), ink, all.cropped(lit)));
    }

    public Sprite sprite() {
        return new Sprite(rows, x, y);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(DrawBitmap.of(sprite(), ink));
    }

    @Override
    public Box bounds(Resources resources) {
        return sprite().bounds();
    }

    @Override
    public Drawable resized(Box target, Resources resources) {
        return new Pixels(target.x(), target.y(), ink, rows.scaled(target.width(), target.height()));
    }

    @Override
    public String summary() {
        return ink == Ink.OFF ? "Erased pixels" : "Pixels";
    }
}
