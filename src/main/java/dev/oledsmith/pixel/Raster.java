package dev.oledsmith.pixel;

import java.util.Arrays;

/** A picture being drawn: a window on the endless pixel plane, dark at first. */
public final class Raster implements Surface, PixelTest {
    private final Box window;
    private final boolean[] pixels;

    public Raster(Box window) {
        this.window = window;
        this.pixels = new boolean[window.width() * window.height()];
    }

    /** Applies the ink exactly once to each pixel of the shape, however its parts overlap. */
    public void paint(Shape shape, Ink ink) {
        Box area = shape.bounds().intersection(window);
        if (area.isEmpty()) {
            return;
        }
        if (ink == Ink.ON) {
            shape.trace(this);
            return;
        }
        var stencil = new Raster(area);
        shape.trace(stencil);
        for (int y = area.y(); y < area.bottom(); y++) {
            int from = stencil.index(area.x(), y);
            int to = index(area.x(), y);
            for (int i = 0; i < area.width(); i++) {
                if (stencil.pixels[from + i]) {
                    pixels[to + i] = ink == Ink.XOR && !pixels[to + i];
                }
            }
        }
    }

    @Override
    public Box clip() {
        return window;
    }

    @Override
    public void span(int x, int y, int length) {
        int from = Math.max(x, window.x());
        int to = Math.min(x + length, window.right());
        if (y >= window.y() && y < window.bottom() && from < to) {
            Arrays.fill(pixels, index(from, y), index(to, y), true);
        }
    }

    @Override
    public boolean isLit(int x, int y) {
        return window.contains(x, y) && pixels[index(x, y)];
    }

    /** Returns the window's pixels, with its top left at the origin. */
    public Bitmap toBitmap() {
        return Bitmap.of(window.width(), window.height(), (x, y) -> pixels[y * window.width() + x]);
    }

    /** Traces, in runs, the lit pixels that pass the test. */
    void trace(PixelTest test, Surface surface) {
        for (int y = window.y(); y < window.bottom(); y++) {
            int row = index(0, y);
            for (int x = window.x(); x < window.right(); x++) {
                int from = x;
                while (x < window.right() && pixels[row + x] && test.isLit(x, y)) {
                    x++;
                }
                if (x > from) {
                    surface.span(from, y, x - from);
                }
            }
        }
    }

    private int index(int x, int y) {
        return (y - window.y()) * window.width() + x - window.x();
    }
}
