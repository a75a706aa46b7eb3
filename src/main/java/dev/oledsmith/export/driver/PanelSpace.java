package dev.oledsmith.export.driver;

import dev.oledsmith.panel.PanelSetup;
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

/** The upright panel, on which a driver draws. All four rotations are done by turning the data at export. */
record PanelSpace(PanelSetup setup) {
    private static final int LONGEST_RUN = 127;
    private static final int REPEATS = 0x80;
    private static final int PATTERN_COLUMNS = 4;

    /** Returns where a box of the design lies on the panel. */
    Box turned(Box box) {
        return box.isEmpty()
                ? Box.EMPTY
                : Box.around(
                        List.of(setup.onGlass(box.x(), box.y()), setup.onGlass(box.right() - 1, box.bottom() - 1)));
    }

    /** Returns the columns and pages that a box of the design touches, also when moved by up to {@code slack} pixels. */
    Box cells(Box box, int slack) {
        Box on = turned(box.intersection(setup.canvas()));
        int bottom = Math.min(setup.profile().height(), on.bottom() + slack);
        return Box.ofEdges(on.x(), on.y() / 8, Math.min(setup.profile().width(), on.right() + slack), (bottom + 7) / 8);
    }

    Bitmap frame(Shape shape) {
        var raster = new Raster(setup.canvas());
        raster.paint(shape, Ink.ON);
        return raster.toBitmap();
    }

    /** Packs a frame, page by page, as runs. */
    byte[] picture(Bitmap frame) {
        byte[] pages = setup.pageArray(frame);
        int width = setup.profile().width();
        var picture = new Bytes();
        for (int start = 0; start < pages.length; start += width) {
            byte[] runs = runs(Arrays.copyOfRange(pages, start, start + width));
            picture.number(runs.length, 1).add(runs);
        }
        return picture.toArray();
    }

    /** Returns the first columns of a page that is filled with a pattern, which then repeat. */
    byte[] pattern(PixelTest pattern) {
        Rotation back = setup.rotation().inverse();
        return Layout.PAGE.pack(Bitmap.of(PATTERN_COLUMNS, 8, (column, row) -> {
            Point drawn = back.apply(
                    column, row, setup.profile().width(), setup.profile().height());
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
