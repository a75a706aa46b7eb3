package dev.oledsmith.export.c;

import dev.oledsmith.export.source.Bytes;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.PixelTest;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Raster;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.pixel.Shape;
import java.util.Arrays;
import java.util.List;

/** The upright panel, on which the runtime draws. All four rotations are done by turning the data at export. */
public record PanelSpace(Box canvas, Rotation rotation) {
    private static final int LONGEST_RUN = 127;
    private static final int REPEATS = 0x80;
    private static final int PATTERN_COLUMNS = 4;

    /** Returns where a box of the design lies on the panel. */
    public Box turned(Box box) {
        return box.isEmpty()
                ? Box.EMPTY
                : Box.around(List.of(turned(box.x(), box.y()), turned(box.right() - 1, box.bottom() - 1)));
    }

    /** Returns about how many bytes an area of the panel takes on I2C, with an address for each page. */
    public static int busBytes(Box area) {
        return ((area.bottom() + 7) / 8 - area.y() / 8) * (area.width() + 7);
    }

    Point turned(int x, int y) {
        return rotation.apply(x, y, canvas.width(), canvas.height());
    }

    /** Packs the pages of a shape that an area of the design touches, as runs. */
    byte[] bitmap(Shape shape, Box area) {
        var raster = new Raster(canvas);
        raster.paint(shape, Ink.ON);
        byte[] pages = Layout.PAGE.pack(raster.toBitmap().rotated(rotation));
        int width = turned(canvas).width();
        var bitmap = new Bytes();
        for (int page = turned(area).y() / 8; 8 * page < turned(area).bottom(); page++) {
            byte[] runs = runs(Arrays.copyOfRange(pages, page * width, (page + 1) * width));
            bitmap.number(runs.length, 1).add(runs);
        }
        return bitmap.toArray();
    }

    /** Returns the first columns of a page that is filled with a pattern, which then repeat. */
    byte[] pattern(PixelTest pattern) {
        Box panel = turned(canvas);
        return Layout.PAGE.pack(Bitmap.of(PATTERN_COLUMNS, 8, (column, row) -> {
            Point drawn = rotation.inverse().apply(column, row, panel.width(), panel.height());
            return pattern.isLit(drawn.x(), drawn.y());
        }));
    }

    /** Finds the shortest runs for a page, working back from its last lit column. */
    private static byte[] runs(byte[] page) {
        int end = page.length;
        while (end > 0 && page[end - 1] == 0) {
            end--;
        }
        int[] cost = new int[end + 1];
        int[] best = new int[end];
        for (int at = end - 1; at >= 0; at--) {
            cost[at] = Integer.MAX_VALUE;
            boolean same = true;
            for (int length = 1; length <= Math.min(LONGEST_RUN, end - at); length++) {
                same &= page[at + length - 1] == page[at];
                int total = 1 + (same ? 1 : length) + cost[at + length];
                if (total <= cost[at]) {
                    cost[at] = total;
                    best[at] = same ? REPEATS + length : length;
                }
            }
        }
        var runs = new Bytes();
        for (int at = 0; at < end; at += best[at] & LONGEST_RUN) {
            runs.number(best[at], 1).add(Arrays.copyOfRange(page, at, at + (best[at] >= REPEATS ? 1 : best[at])));
        }
        return runs.number(0, 1).toArray();
    }
}
