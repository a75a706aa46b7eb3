package dev.oledsmith.pixel;

/** The lit pixels of a bitmap, with its top left at (x, y) and each pixel {@code scale} wide and high. */
public record Sprite(Bitmap bitmap, int x, int y, int scale) implements Shape {
    public Sprite(Bitmap bitmap, int x, int y) {
        this(bitmap, x, y, 1);
    }

    @Override
    public Box bounds() {
        return new Box(x, y, bitmap.width() * scale, bitmap.height() * scale);
    }

    @Override
    public void trace(Surface surface) {
        Box visible = bounds().intersection(surface.clip());
        if (scale == 1 && visible.equals(bounds())) {
            bitmap.trace(x, y, surface);
        } else if (!visible.isEmpty()) {
            for (int py = visible.y(); py < visible.bottom(); py++) {
                for (int column = (visible.x() - x) / scale; x + column * scale < visible.right(); column++) {
                    if (bitmap.isLit(column, (py - y) / scale)) {
                        surface.span(x + column * scale, py, scale);
                    }
                }
            }
        }
    }

    static void trace(Box area, PixelTest picture, Surface surface) {
        Box visible = area.intersection(surface.clip());
        for (int py = visible.y(); py < visible.bottom(); py++) {
            for (int px = visible.x(); px < visible.right(); px++) {
                if (picture.isLit(px, py)) {
                    surface.plot(px, py);
                }
            }
        }
    }
}
