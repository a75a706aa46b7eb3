package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;

/** One of the project's images, scaled by nearest neighbour where a size is given. */
public record Picture(int x, int y, String image, int width, int height, boolean opaque, Ink ink) implements Figure {
    public static final Property<String> IMAGE = Property.reference(Reference.Target.IMAGE);

    static final Kind KIND = new Kind(
            "image",
            "Image",
            Picture.class,
            Property.X,
            Property.Y,
            IMAGE,
            Property.FREE_WIDTH,
            Property.FREE_HEIGHT,
            Property.flag("opaque", "Opaque", false),
            Property.INK);

    public static Picture of(String image, int x, int y) {
        return new Picture(x, y, image, 0, 0, false, Ink.ON);
    }

    @Override
    public void paint(Resources resources, Painter painter) {
        Clip.Frame frame = resources.clip(image).at(resources.time());
        Box box = bounds(resources);
        Bitmap mask = frame.mask();
        if (opaque || mask != null) {
            painter.paint(
                    opaque || mask == null ? Rounded.block(box) : stretched(mask, box),
                    ink == Ink.OFF ? Ink.ON : Ink.OFF);
        }
        painter.paint(stretched(frame.pixels(), box), ink);
    }

    @Override
    public Box bounds(Resources resources) {
        Bitmap source = resources.image(image);
        return new Box(x, y, width > 0 ? width : source.width(), height > 0 ? height : source.height());
    }

    @Override
    public String summary() {
        return image;
    }

    /** Returns the pixel of the image that is shown at a point when the image fills the box. */
    public static Point sourcePixel(Point point, Bitmap source, Box box) {
        return new Point(
                Math.floorDiv((2 * (point.x() - box.x()) + 1) * source.width(), 2 * box.width()),
                Math.floorDiv((2 * (point.y() - box.y()) + 1) * source.height(), 2 * box.height()));
    }

    private static Shape stretched(Bitmap source, Box box) {
        return Rounded.block(box).masked(box, (x, y) -> {
            Point at = sourcePixel(new Point(x, y), source, box);
            return source.isLit(at.x(), at.y());
        });
    }
}
