package dev.oledsmith.pixel;

import dev.oledsmith.device.Bresenham;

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
        int[] edges = {clip.x(), clip.y(), clip.right(), clip.bottom()};
        Bresenham.line(from.x(), from.y(), to.x(), to.y(), edges, surface::span);
    }
}
