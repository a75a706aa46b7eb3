package dev.oledsmith.studio.canvas;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.PixelTest;

/** What the canvas shows: the picture, and faintly behind it an animation's frame before. */
record CanvasPixels(PixelTest picture, PixelTest onionSkin) {
    static final CanvasPixels NONE = new CanvasPixels(Bitmap.EMPTY, Bitmap.EMPTY);

    enum Shade {
        DARK,
        FAINT,
        LIT
    }

    Shade at(int x, int y) {
        return picture.isLit(x, y) ? Shade.LIT : onionSkin.isLit(x, y) ? Shade.FAINT : Shade.DARK;
    }
}
