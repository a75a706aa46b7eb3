package dev.oledsmith.studio.canvas;

import dev.oledsmith.pixel.Box;
import java.util.List;

/**
 * How the pixel plane lies in the canvas. It counts in device pixels, and a panel pixel is a whole number of them, so
 * the picture is crisp at any display scale.
 *
 * @param zoom the size of a panel pixel in the window's own units
 * @param scale device pixels for each of those units
 * @param originX device pixels from the canvas's left edge to the panel's; likewise {@code originY}
 */
public record Viewport(int zoom, double scale, int originX, int originY) {
    private static final List<Integer> STEPS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64);
    private static final int FIT_MARGIN = 14;

    /** Returns the largest view of an area, centred, that fits a canvas of this size. */
    public static Viewport fitting(Box area, double width, double height, double scale) {
        double most = Math.min((width - 2 * FIT_MARGIN) / area.width(), (height - 2 * FIT_MARGIN) / area.height());
        int zoom = Math.max(1, Math.min((int) most, STEPS.get(STEPS.size() - 1)));
        int cell = new Viewport(zoom, scale, 0, 0).cell();
        return new Viewport(
                zoom,
                scale,
                (int) ((width * scale - area.width() * cell) / 2) - area.x() * cell,
                (int) ((height * scale - area.height() * cell) / 2) - area.y() * cell);
    }

    /** Returns the size of a panel pixel in device pixels. */
    public int cell() {
        return Math.max(1, (int) Math.round(zoom * scale));
    }

    /** Returns the next zoom of the usual series, inwards or outwards. */
    public int nextZoom(boolean inwards) {
        return inwards
                ? STEPS.stream().filter(step -> step > zoom).findFirst().orElse(zoom)
                : STEPS.stream().filter(step -> step < zoom).reduce((a, b) -> b).orElse(zoom);
    }

    /** Zooms so that what is under a point of the canvas stays there. */
    public Viewport zoomedAbout(int newZoom, double x, double y) {
        int cell = new Viewport(newZoom, scale, 0, 0).cell();
        return new Viewport(newZoom, scale, (int) Math.round(x * scale - panelX(x) * cell), (int)
                Math.round(y * scale - panelY(y) * cell));
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(
                zoom, scale, originX + (int) Math.round(dx * scale), originY + (int) Math.round(dy * scale));
    }

    public double panelX(double canvasX) {
        return (canvasX * scale - originX) / cell();
    }

    public double panelY(double canvasY) {
        return (canvasY * scale - originY) / cell();
    }

    public double canvasX(double panelX) {
        return (originX + panelX * cell()) / scale;
    }

    public double canvasY(double panelY) {
        return (originY + panelY * cell()) / scale;
    }

    /** Returns the panel pixels that an area of device pixels shows. */
    public Box pixelsIn(Box device) {
        return Box.ofEdges(
                Math.floorDiv(device.x() - originX, cell()),
                Math.floorDiv(device.y() - originY, cell()),
                Math.floorDiv(device.right() - 1 - originX, cell()) + 1,
                Math.floorDiv(device.bottom() - 1 - originY, cell()) + 1);
    }
}
