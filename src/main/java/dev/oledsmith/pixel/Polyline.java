package dev.oledsmith.pixel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Lines through points. Filling uses the even-odd rule, closes the outline and includes it. */
public record Polyline(List<Point> points, boolean closed, boolean filled) implements Shape {
    public Polyline {
        points = List.copyOf(points);
    }

    @Override
    public Box bounds() {
        return Box.around(points);
    }

    @Override
    public Box litBounds() {
        return bounds();
    }

    @Override
    public void trace(Surface surface) {
        int edges = closed || filled || points.size() == 1 ? points.size() : points.size() - 1;
        for (int i = 0; i < edges; i++) {
            new Segment(points.get(i), points.get((i + 1) % points.size())).trace(surface);
        }
        if (filled) {
            fill(bounds().intersection(surface.clip()), surface);
        }
    }

    /** In each row, an edge flips the pixels to its right. A pixel that lies on it exactly belongs to the outline. */
    private void fill(Box visible, Surface surface) {
        var flips = new BitSet[visible.height()];
        Arrays.setAll(flips, row -> new BitSet());
        for (int i = 0; i < points.size(); i++) {
            Point a = points.get(i);
            Point b = points.get((i + 1) % points.size());
            int bottom = Math.min(Math.max(a.y(), b.y()), visible.bottom());
            for (int y = Math.max(Math.min(a.y(), b.y()), visible.y()); y < bottom; y++) {
                int crossing = a.x() + (int) Math.floor((double) (y - a.y()) * (b.x() - a.x()) / (b.y() - a.y()));
                flips[y - visible.y()].flip(Math.max(0, Math.min(crossing + 1 - visible.x(), visible.width())));
            }
        }
        for (int row = 0; row < flips.length; row++) {
            for (int from = flips[row].nextSetBit(0); from >= 0; ) {
                int to = flips[row].nextSetBit(from + 1);
                surface.span(visible.x() + from, visible.y() + row, to - from);
                from = flips[row].nextSetBit(to + 1);
            }
        }
    }
}
