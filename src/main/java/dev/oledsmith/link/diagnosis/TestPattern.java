package dev.oledsmith.link.diagnosis;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.PixelTest;
import java.util.List;

/** Pictures that show up a panel's faults: one for its geometry, and the datasheets' inspection patterns. */
public enum TestPattern {
    /** A border, a different mark in each corner, and an F, which no mirror or turn leaves alike. */
    BORDER,
    ALL_ON,
    CHECKERBOARD,
    ROW_SWEEP,
    COLUMN_SWEEP;

    /** How long a sweep stays on each line. */
    public static final int STEP_MILLISECONDS = 100;

    private static final List<String> LETTER = List.of("####", "#...", "###.", "#...", "#...");

    public boolean moves() {
        return this == ROW_SWEEP || this == COLUMN_SWEEP;
    }

    public Bitmap draw(Box canvas, long step) {
        int width = canvas.width();
        int height = canvas.height();
        return Bitmap.of(
                width,
                height,
                switch (this) {
                    case BORDER -> border(width, height);
                    case ALL_ON -> (x, y) -> true;
                    case CHECKERBOARD -> (x, y) -> (x + y) % 2 == 0;
                    case ROW_SWEEP -> (x, y) -> y == step % height;
                    case COLUMN_SWEEP -> (x, y) -> x == step % width;
                });
    }

    private static PixelTest border(int width, int height) {
        int scale = Math.max(1, Math.min(width, height) / 8);
        int mark = Math.max(3, Math.min(width, height) / 6);
        Bitmap letter = Bitmap.ofRows(LETTER).scaled(4 * scale, 5 * scale);
        return (x, y) -> {
            boolean right = x >= width / 2;
            boolean bottom = y >= height / 2;
            int fromSide = right ? width - 1 - x : x;
            int fromEnd = bottom ? height - 1 - y : y;
            return fromSide == 0
                    || fromEnd == 0
                    || cornerMark(fromSide - 3, fromEnd - 3, mark, right, bottom)
                    || letter.isLit(x - (width - letter.width()) / 2, y - (height - letter.height()) / 2);
        };
    }

    /** Clockwise from the top left: a block, a ring, a diagonal and a wedge. The coordinates run inwards. */
    private static boolean cornerMark(int x, int y, int size, boolean right, boolean bottom) {
        if (x < 0 || y < 0 || x >= size || y >= size) {
            return false;
        }
        return bottom ? (right ? x == y : x + y < size) : !right || x % (size - 1) == 0 || y % (size - 1) == 0;
    }
}
