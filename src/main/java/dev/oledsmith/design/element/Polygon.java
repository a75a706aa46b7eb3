package dev.oledsmith.design.element;

import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Polyline;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** Lines through points, back to the first unless {@code closed} is off. */
public record Polygon(List<Point> points, boolean closed, boolean fill, FillPattern pattern, Ink ink)
        implements Pointed {
    public static final Property<List<Point>> POINTS = new Property<>("points", "Points", new Codec.Points(), null);

    static final Kind KIND = new Kind(
            "polygon",
            "Polygon",
            Polygon.class,
            POINTS,
            Property.flag("closed", "Closed", true),
            Property.FILL,
            Property.PATTERN,
            Property.INK);

    public Polygon {
        points = List.copyOf(points);
    }

    public static Polygon through(List<Point> points, boolean closed) {
        return new Polygon(points, closed, false, FillPattern.SOLID, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(DrawBitmap.of(pattern.applyTo(new Polyline(points, closed, fill)), ink));
    }

    @Override
    public Drawable withPoints(List<Point> others) {
        return with(POINTS, others);
    }
}
