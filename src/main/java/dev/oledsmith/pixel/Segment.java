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
    public void trace(Surface surface) {
        if (Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x())) {
            walk(from.y(), from.x(), to.y(), to.x(), (along, across) -> surface.plot(across, along));
        } else {
            walk(from.x(), from.y(), to.x(), to.y(), surface::plot);
        }
    }

    private interface PixelVisitor {
        void visit(int along, int across);
    }

    /** Bresenham's walk, always up the longer axis so that ties break the same way. */
    private static void walk(int startAlong, int startAcross, int endAlong, int endAcross, PixelVisitor step) {
        if (startAlong > endAlong) {
            walk(endAlong, endAcross, startAlong, startAcross, step);
            return;
        }
        int run = endAlong - startAlong;
        int rise = Math.abs(endAcross - startAcross);
        int error = run / 2;
        int across = startAcross;
        for (int along = startAlong; along <= endAlong; along++) {
            step.visit(along, across);
            error -= rise;
            if (error < 0) {
                across += Integer.signum(endAcross - startAcross);
                error += run;
            }
        }
    }
}
