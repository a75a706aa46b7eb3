package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** A straight line with both ends included. */
public record Line(int x1, int y1, int x2, int y2, Ink ink) implements Pointed {
    static final Kind KIND = new Kind(
            "line",
            "Line",
            Line.class,
            Property.coordinate("x1", "X1"),
            Property.coordinate("y1", "Y1"),
            Property.coordinate("x2", "X2"),
            Property.coordinate("y2", "Y2"),
            Property.INK);

    public static Line between(Point from, Point to) {
        return new Line(from.x(), from.y(), to.x(), to.y(), Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(DrawBitmap.of(new Segment(new Point(x1, y1), new Point(x2, y2)), ink));
    }

    @Override
    public List<Point> points() {
        return List.of(new Point(x1, y1), new Point(x2, y2));
    }

    @Override
    public Drawable withPoints(List<Point> points) {
        return between(points.get(0), points.get(1)).with(Property.INK, ink);
    }
}
