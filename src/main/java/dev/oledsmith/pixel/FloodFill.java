package dev.oledsmith.pixel;

import java.util.ArrayDeque;
import java.util.List;

/** Finds the area that a paint bucket covers. */
public final class FloodFill {
    private FloodFill() {}

    /** Returns the pixels that are like the seed and joined to it by their sides, so a diagonal line holds the paint. */
    public static Bitmap area(Bitmap picture, Point seed) {
        var reached = new Raster(picture.bounds());
        boolean lit = picture.isLit(seed.x(), seed.y());
        var pending = new ArrayDeque<>(List.of(seed));
        while (!pending.isEmpty()) {
            Point at = pending.pop();
            if (reached.clip().contains(at.x(), at.y())
                    && picture.isLit(at.x(), at.y()) == lit
                    && !reached.isLit(at.x(), at.y())) {
                reached.plot(at.x(), at.y());
                pending.addAll(List.of(at.moved(1, 0), at.moved(-1, 0), at.moved(0, 1), at.moved(0, -1)));
            }
        }
        return reached.toBitmap();
    }
}
