package dev.oledsmith.pixel;

/** A straight line with both ends included. It has the same pixels whichever end comes first. */
public record Segment(Point from, Point to) implements Shape {
    @Override
    public Box bounds() {
        return Box.ofEdges(
                Math.min(from.x(), to.x()),
                Math.min(from.y(), to.y()),
                Math.max(from.x(), to.x()) + 1,
                Math.max(from.y(), to.y()) + 1);
    }

    @Override
    public Box litBounds() {
        return bounds();
    }

    @Override
    public void trace(Surface surface) {
        Box clip = surface.clip();
        if (Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x())) {
            var turnedClip = new Box(clip.y(), clip.x(), clip.height(), clip.width());
            walk(new Point(from.y(), from.x()), new Point(to.y(), to.x()), turnedClip, (y, x) -> surface.plot(x, y));
        } else {
            walk(from, to, clip, surface::plot);
        }
    }

    private interface PixelVisitor {
        void visit(int x, int y);
    }

    /**
     * Bresenham's walk of a line that is at least as wide as high, always rightwards so that ties break the same way.
     * It starts where the line enters the clip, with the error that the steps before would have left.
     */
    private static void walk(Point start, Point end, Box clip, PixelVisitor visitor) {
        if (start.x() > end.x()) {
            walk(end, start, clip, visitor);
            return;
        }
        long run = Math.max(1, end.x() - start.x());
        long rise = Math.abs(end.y() - start.y());
        int direction = end.y() < start.y() ? -1 : 1;
        // The clip's near and far rows, counted from the start in the line's direction.
        int nearRow = direction > 0 ? clip.y() - start.y() : start.y() - clip.bottom() + 1;
        int farRow = nearRow + clip.height() - 1;
        long steps = Math.max(0, clip.x() - start.x());
        if (nearRow > rise) {
            return;
        } else if (nearRow > 0) {
            steps = Math.max(steps, ((nearRow - 1) * run + run / 2) / rise + 1);
        }
        long error = Math.floorMod(run / 2 - steps * rise, run);
        long row = -Math.floorDiv(run / 2 - steps * rise, run);
        int last = Math.min(end.x(), clip.right() - 1);
        for (int x = (int) (start.x() + steps); x <= last && row <= farRow; x++) {
            visitor.visit(x, (int) (start.y() + direction * row));
            error -= rise;
            if (error < 0) {
                row++;
                error += run;
            }
        }
    }
}
