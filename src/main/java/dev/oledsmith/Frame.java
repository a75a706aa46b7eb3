package dev.oledsmith;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;

/** One rendered screen. Immutable. */
public final class Frame {
    private final PanelSetup setup;
    private final Bitmap pixels;

    Frame(PanelSetup setup, Bitmap pixels) {
        this.setup = setup;
        this.pixels = pixels;
    }

    /** Returns the width as drawn, which is the panel's height at a rotation of 90 or 270. */
    public int width() {
        return pixels.width();
    }

    public int height() {
        return pixels.height();
    }

    /** The origin is top left, as drawn. Pixels outside the frame are dark. */
    public boolean isLit(int x, int y) {
        return pixels.isLit(x, y);
    }

    /** Returns the page array at the panel's own width and height: the bytes of a {@code .bin} file. */
    public byte[] pageBytes() {
        return setup.pageArray(pixels);
    }

    Bitmap pixels() {
        return pixels;
    }
}
