package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Sector;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A dial with a needle. Its box and angles are those of an {@link Arc}; the minimum is at {@code start}. */
public record Gauge(int x, int y, int width, int height, String value, int start, int sweep, int ticks, Ink ink)
        implements Boxed {
    private static final int START = -135;
    private static final int SWEEP = 270;
    private static final int TICKS = 7;
    private static final int MOST_POSITIONS = 180;

    static final Kind KIND = Kind.boxed(
            "gauge",
            "Gauge",
            Gauge.class,
            Property.VALUE,
            Property.whole("start", "Start", -360, 360, START),
            Property.whole("sweep", "Sweep", 1, 360, SWEEP),
            Property.whole("ticks", "Ticks", 0, 61, TICKS),
            Property.INK);

    public static Gauge of(Box box, String value) {
        return new Gauge(box.x(), box.y(), box.width(), box.height(), value, START, SWEEP, TICKS, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        Expression input = resources.level(value);
        int tick = Math.max(1, Math.min(width, height) / 14);
        var hub = new Point(x + (width - 1) / 2, y + (height - 1) / 2);
        List<Shape> dial = new ArrayList<>();
        dial.add(Rounded.ellipse(box(), 1).masked(box(), new Sector(box(), start, sweep)));
        for (int i = 0; i < ticks; i++) {
            double share = ticks == 1 ? 0.5 : (double) i / (ticks - 1);
            dial.add(new Segment(pointAt(share, 0), pointAt(share, tick)));
        }
        dial.add(Rounded.ellipse(
                Box.around(List.of(hub)).grown(Math.min(tick, 2) - (Math.min(width, height) < 14 ? 1 : 0)),
                Rounded.FILLED));
        // One position for about each pixel along the rim is as fine as the needle can move.
        int fine = Math.max(1, Math.min(MOST_POSITIONS, (width + height) * sweep / 229));
        int positions = (int) Math.min(fine, input.span());
        List<Point> tips = IntStream.rangeClosed(0, positions)
                .mapToObj(i -> pointAt((double) i / positions, ticks == 0 ? 2 : tick + 2))
                .toList();
        Expression position = input.shareOf(positions);
        return List.of(
                DrawBitmap.of(Shape.union(dial), ink),
                new DrawNeedle(
                        hub,
                        new Expression.Lookup(
                                        tips.stream().map(tip -> tip.x() - x).toList(), position)
                                .plus(x),
                        new Expression.Lookup(
                                        tips.stream().map(tip -> tip.y() - y).toList(), position)
                                .plus(y),
                        ink));
    }

    @Override
    public String summary() {
        return value + " gauge";
    }

    /** Rounds away from the centre, so that the two halves of a dial mirror each other. */
    private Point pointAt(double share, int inset) {
        double angle = Math.toRadians(start + sweep * share);
        return new Point(
                x + offset(width, inset, StrictMath.sin(angle)), y + offset(height, inset, -StrictMath.cos(angle)));
    }

    private static int offset(int size, int inset, double direction) {
        double centre = (size - 1) / 2.0;
        int far = (int) Math.round(centre + Math.max(0, centre - inset) * Math.abs(direction));
        return direction > 1e-9 ? far : size - 1 - far;
    }
}
