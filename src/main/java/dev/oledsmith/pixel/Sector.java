package dev.oledsmith.pixel;

/** The wedge about a box's centre from {@code start} through {@code sweep} degrees, clockwise from 12 o'clock. */
public final class Sector implements PixelTest {
    private static final int UNIT = 1 << 14;

    private final Box box;
    private final int sweep;
    private final Point first;
    private final Point last;

    public Sector(Box box, int start, int sweep) {
        this.box = box;
        this.sweep = sweep;
        this.first = direction(start);
        this.last = direction(start + sweep);
    }

    @Override
    public boolean isLit(int x, int y) {
        // Doubled offsets keep an even box's centre whole; the other side's length stretches the box to a square.
        long dx = (2L * (x - box.x()) + 1 - box.width()) * box.height();
        long dy = (2L * (y - box.y()) + 1 - box.height()) * box.width();
        boolean afterFirst = first.x() * dy - first.y() * dx >= 0;
        boolean beforeLast = dx * last.y() - dy * last.x() >= 0;
        return sweep > 180 ? afterFirst || beforeLast : sweep > 0 && afterFirst && beforeLast;
    }

    /** Whole numbers make the test exact, so that a pixel on the edge falls the same way on every machine. */
    private static Point direction(int degrees) {
        double angle = Math.toRadians(Math.floorMod(degrees, 360));
        return new Point(
                (int) Math.round(UNIT * StrictMath.sin(angle)), (int) Math.round(-UNIT * StrictMath.cos(angle)));
    }
}
