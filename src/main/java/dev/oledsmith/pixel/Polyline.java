package dev.oledsmith.pixel;

import java.util.Arrays;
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
    public void trace(Surface surface) {
        int edges = closed || filled || points.size() == 1 ? points.size() : points.size() - 1;
        for (int i = 0; i < edges; i++) {
            var edge = new Segment(points.get(i), points.get((i + 1) % points.size()));
            if (edge.bounds().overlaps(surface.clip())) {
                edge.trace(surface);
            }
        }
        if (filled) {
            Box visible = bounds().intersection(surface.clip());
            for (int y = visible.y(); y < visible.bottom(); y++) {
                fillRow(y, surface);
            }
        }
    }

    private void fillRow(int y, Surface surface) {
        double[] crossings = new double[points.size()];
        int count = 0;
        for (int i = 0; i < points.size(); i++) {
            Point a = points.get(i);
            Point b = points.get((i + 1) % points.size());
            if ((a.y() <= y) != (b.y() <= y)) {
                crossings[count++] = a.x() + (double) (y - a.y()) * (b.x() - a.x()) / (b.y() - a.y());
            }
        }
        Arrays.sort(crossings, 0, count);
        for (int i = 0; i < count; i += 2) {
            int from = (int) Math.ceil(crossings[i]);
            surface.span(from, y, (int) Math.floor(crossings[i + 1]) - from + 1);
        }
    }
}
