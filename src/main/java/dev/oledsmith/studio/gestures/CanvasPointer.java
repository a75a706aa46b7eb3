package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Point;

/**
 * Where the pointer is, in panel pixels with their fractions, and what is held down.
 *
 * @param free whether snapping is suspended
 */
public record CanvasPointer(
        double x, double y, boolean shift, boolean alt, boolean free, boolean secondary, int clicks) {
    /** Keeps what a gesture makes within the limits of the file format. */
    private static final int FARTHEST = 1000;

    public CanvasPointer {
        x = Math.max(-FARTHEST, Math.min(x, FARTHEST));
        y = Math.max(-FARTHEST, Math.min(y, FARTHEST));
    }

    /** Returns a pointer in the middle of a pixel, as the keyboard places it. */
    public static CanvasPointer at(Point pixel) {
        return new CanvasPointer(pixel.x() + 0.5, pixel.y() + 0.5, false, false, true, false, 1);
    }

    public Point pixel() {
        return new Point((int) Math.floor(x), (int) Math.floor(y));
    }

    double along(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    public double distanceTo(double otherX, double otherY) {
        return Math.max(Math.abs(x - otherX), Math.abs(y - otherY));
    }

    /** Returns the pixel; with Shift, the nearest one that is level, upright or diagonal from the anchor. */
    public Point pixelFrom(Point anchor) {
        int dx = pixel().x() - anchor.x();
        int dy = pixel().y() - anchor.y();
        if (!shift) {
            return pixel();
        }
        if (Math.abs(dx) > 2 * Math.abs(dy) || Math.abs(dy) > 2 * Math.abs(dx)) {
            return Math.abs(dx) > Math.abs(dy) ? anchor.moved(dx, 0) : anchor.moved(0, dy);
        }
        int length = Math.max(Math.abs(dx), Math.abs(dy));
        return anchor.moved(Integer.signum(dx) * length, Integer.signum(dy) * length);
    }
}
