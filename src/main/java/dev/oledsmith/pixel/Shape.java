package dev.oledsmith.pixel;

import java.util.List;

/** A set of pixels. */
public interface Shape {
    /** Returns a box that holds every pixel. */
    Box bounds();

    void trace(Surface surface);

    /** Returns the pixels that are in any of the shapes. */
    static Shape union(List<? extends Shape> parts) {
        return new Shape() {
            @Override
            public Box bounds() {
                return parts.stream().map(Shape::bounds).reduce(Box.EMPTY, Box::union);
            }

            @Override
            public void trace(Surface surface) {
                parts.forEach(part -> part.trace(surface));
            }
        };
    }

    /** Returns the smallest box that holds every pixel. It traces the whole shape, so mask a large one first. */
    default Box litBounds() {
        Box bounds = bounds();
        var extent = new Surface() {
            Box lit = new Box(bounds.x(), bounds.y(), 0, 0);

            @Override
            public Box clip() {
                return bounds;
            }

            @Override
            public void span(int x, int y, int length) {
                Box span = new Box(x, y, length, 1).intersection(bounds);
                lit = span.isEmpty() ? lit : lit.union(span);
            }
        };
        trace(extent);
        return extent.lit;
    }

    /** Returns the shape's pixels inside the window. */
    default Raster within(Box window) {
        var raster = new Raster(window.intersection(bounds()));
        raster.paint(this, Ink.ON);
        return raster;
    }

    /** Keeps only the pixels that lie inside the area and pass the test. */
    default Shape masked(Box area, PixelTest test) {
        Shape whole = this;
        return new Shape() {
            @Override
            public Box bounds() {
                return whole.bounds().intersection(area);
            }

            @Override
            public void trace(Surface surface) {
                whole.within(area.intersection(surface.clip())).trace(test, surface);
            }
        };
    }

    default Shape moved(int dx, int dy) {
        Shape unmoved = this;
        return new Shape() {
            @Override
            public Box bounds() {
                return unmoved.bounds().moved(dx, dy);
            }

            @Override
            public void trace(Surface surface) {
                Raster all = unmoved.within(surface.clip().moved(-dx, -dy));
                Sprite.trace(all.clip().moved(dx, dy), (x, y) -> all.isLit(x - dx, y - dy), surface);
            }
        };
    }

    default Shape without(Shape hole) {
        Shape whole = this;
        return new Shape() {
            @Override
            public Box bounds() {
                return whole.bounds();
            }

            @Override
            public void trace(Surface surface) {
                Raster cut = hole.within(surface.clip().intersection(whole.bounds()));
                whole.masked(surface.clip(), (x, y) -> !cut.isLit(x, y)).trace(surface);
            }
        };
    }
}
