package dev.oledsmith.device;

/** Straight lines, with both ends included. They have the same pixels whichever end comes first. */
public final class Bresenham {
    private static final int FAR = 1 << 20;

    private Bresenham() {}

    public static void line(int x1, int y1, int x2, int y2, SpanSink sink) {
        line(x1, y1, x2, y2, new int[] {-FAR, -FAR, FAR, FAR}, sink);
    }

    /** Traces only what lies within a left, a top, a right and a bottom edge. */
    public static void line(int x1, int y1, int x2, int y2, int[] clip, SpanSink sink) {
        if (Math.abs(y2 - y1) > Math.abs(x2 - x1)) {
            int[] turned = {clip[1], clip[0], clip[3], clip[2]};
            line(y1, x1, y2, x2, turned, (y, x, length) -> sink.span(x, y, 1));
        } else if (x1 > x2) {
            walk(x2, y2, x1, y1, clip, sink);
        } else {
            walk(x1, y1, x2, y2, clip, sink);
        }
    }

    /**
     * Walks a line that is at least as wide as high, always rightwards so that ties break the same way. It starts where
     * the line enters the clip, with the error that the steps before would have left.
     */
    private static void walk(int x1, int y1, int x2, int y2, int[] clip, SpanSink sink) {
        long run = Math.max(1, x2 - x1);
        long rise = Math.abs(y2 - y1);
        int direction = y2 < y1 ? -1 : 1;
        // The clip's near and far rows, counted from the start in the line's direction.
        int nearRow = direction > 0 ? clip[1] - y1 : y1 - clip[3] + 1;
        int farRow = nearRow + clip[3] - clip[1] - 1;
        long steps = Math.max(0, clip[0] - x1);
        if (nearRow > rise) {
            return;
        } else if (nearRow > 0) {
            steps = Math.max(steps, ((nearRow - 1) * run + run / 2) / rise + 1);
        }
        long error = Math.floorMod(run / 2 - steps * rise, run);
        long row = -Math.floorDiv(run / 2 - steps * rise, run);
        for (int x = (int) (x1 + steps); x <= Math.min(x2, clip[2] - 1) && row <= farRow; x++) {
            sink.span(x, (int) (y1 + direction * row), 1);
            error -= rise;
            if (error < 0) {
                row++;
                error += run;
            }
        }
    }
}
