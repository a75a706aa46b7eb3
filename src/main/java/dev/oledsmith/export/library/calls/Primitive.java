package dev.oledsmith.export.library.calls;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Segment;
import java.util.Optional;
import java.util.stream.IntStream;

/** The shapes that libraries have calls for. Each is drawn from the box around its pixels. */
public enum Primitive {
    PIXEL,
    HLINE,
    VLINE,
    BOX,
    LINE,
    FRAME,
    CIRCLE,
    DISC,
    ROUND_FRAME,
    ROUND_BOX;

    /** {@code rising} tells which of the box's diagonals a line is. */
    public record Match(Primitive primitive, int radius, boolean rising) {
        /** Returns the numbers that every library's call takes, in their order. */
        public IntStream arguments(Box box) {
            int last = box.bottom() - 1;
            return switch (primitive) {
                case PIXEL -> IntStream.of(box.x(), box.y());
                case HLINE -> IntStream.of(box.x(), box.y(), box.width());
                case VLINE -> IntStream.of(box.x(), box.y(), box.height());
                case BOX, FRAME -> IntStream.of(box.x(), box.y(), box.width(), box.height());
                case LINE -> IntStream.of(box.x(), rising ? last : box.y(), box.right() - 1, rising ? box.y() : last);
                case CIRCLE, DISC -> IntStream.of(box.x() + radius, box.y() + radius, radius);
                case ROUND_FRAME, ROUND_BOX -> IntStream.of(box.x(), box.y(), box.width(), box.height(), radius);
            };
        }
    }

    /** Finds the primitive that has exactly these pixels, which touch all four sides. */
    public static Optional<Match> of(Bitmap pixels) {
        int width = pixels.width();
        int height = pixels.height();
        if (pixels.litCount() == width * height) {
            return Optional.of(
                    new Match(height == 1 ? (width == 1 ? PIXEL : HLINE) : width == 1 ? VLINE : BOX, 0, false));
        }
        for (boolean rising : new boolean[] {false, true}) {
            var line =
                    new Segment(new Point(0, rising ? height - 1 : 0), new Point(width - 1, rising ? 0 : height - 1));
            if (line.within(pixels.bounds()).toBitmap().equals(pixels)) {
                return Optional.of(new Match(LINE, 0, rising));
            }
        }
        boolean filled = pixels.isLit(width / 2, height / 2);
        return IntStream.rangeClosed(0, (Math.min(width, height) - 1) / 2)
                .filter(radius -> isRounded(pixels, radius, filled))
                .mapToObj(radius -> {
                    boolean round = width == 2 * radius + 1 && height == width;
                    return new Match(
                            radius == 0 ? FRAME : round ? (filled ? DISC : CIRCLE) : filled ? ROUND_BOX : ROUND_FRAME,
                            radius,
                            false);
                })
                .findFirst();
    }

    private static boolean isRounded(Bitmap pixels, int radius, boolean filled) {
        boolean[][] quarter = quarter(radius, filled);
        for (int y = 0; y < pixels.height(); y++) {
            int down = Math.max(0, radius - Math.min(y, pixels.height() - 1 - y));
            for (int x = 0; x < pixels.width(); x++) {
                int across = Math.max(0, radius - Math.min(x, pixels.width() - 1 - x));
                boolean onSide = x == 0 || y == 0 || x == pixels.width() - 1 || y == pixels.height() - 1;
                if (pixels.isLit(x, y) != ((down > 0 && across > 0) ? quarter[down][across] : (filled || onSide))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a quarter of the midpoint circle, which both U8g2 and Adafruit GFX draw. It equals ours at some radii. */
    private static boolean[][] quarter(int radius, boolean filled) {
        boolean[][] lit = new boolean[radius + 1][radius + 1];
        int far = radius;
        for (int near = 0; near < far; ) {
            near++;
            if (near * near + far * far - far >= radius * radius) {
                far--;
            }
            for (int at = filled ? 0 : far; at <= far; at++) {
                lit[near][at] = true;
                lit[at][near] = true;
            }
        }
        return lit;
    }
}
