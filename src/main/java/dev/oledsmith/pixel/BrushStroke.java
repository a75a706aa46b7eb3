package dev.oledsmith.pixel;

import java.util.List;

/** The trail of a square brush along a path. The points are joined by lines, so a fast stroke has no gaps. */
public record BrushStroke(List<Point> path, int size) implements Shape {
    public BrushStroke {
        path = List.copyOf(path);
    }

    @Override
    public Box bounds() {
        Box centres = Box.around(path);
        return new Box(
                centres.x() - reach(), centres.y() - reach(), centres.width() + size - 1, centres.height() + size - 1);
    }

    @Override
    public void trace(Surface surface) {
        new Polyline(path, false, false).trace(new Surface() {
            @Override
            public Box clip() {
                return surface.clip().grown(size);
            }

            @Override
            public void span(int x, int y, int length) {
                for (int row = 0; row < size; row++) {
                    surface.span(x - reach(), y - reach() + row, length + size - 1);
                }
            }
        });
    }

    /** Returns how far the brush reaches up and to the left of its position. */
    private int reach() {
        return (size - 1) / 2;
    }
}
