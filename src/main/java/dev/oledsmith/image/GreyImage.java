package dev.oledsmith.image;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Rotation;
import java.util.function.IntBinaryOperator;

/** A decoded picture or frame, as the Rec. 601 luma and the alpha of its stored values, each from 0 to 255. */
public final class GreyImage {

    private final int width;
    private final int height;
    private final int delay;
    private final boolean opaque;
    private final int block;
    /** Gives alpha in the high byte and luma in the low one. */
    private final IntBinaryOperator pixels;

    private GreyImage(int width, int height, int delay, boolean opaque, int block, IntBinaryOperator pixels) {
        this.block = block;
        this.width = width;
        this.height = height;
        this.delay = delay;
        this.opaque = opaque;
        this.pixels = pixels;
    }

    /** Samples ARGB colours, row by row. */
    public static GreyImage of(int width, int height, IntBinaryOperator argbAt) {
        char[] stored = new char[width * height];
        int leastAlpha = 255;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int argb = argbAt.applyAsInt(x, y);
                int weighted = 299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF);
                stored[y * width + x] = (char) ((argb >>> 24) << 8 | ((weighted + 500) / 1000));
                leastAlpha &= argb >>> 24;
            }
        }
        return new GreyImage(width, height, Clip.USUAL_DELAY, leastAlpha == 255, 1, (x, y) -> stored[y * width + x]);
    }

    /**
     * Returns an opaque picture that asks for each luma when it is needed.
     *
     * @param block the side of the squares within which the luma does not change; 1 if there are none
     */
    public static GreyImage ofLuma(int width, int height, int block, IntBinaryOperator lumaAt) {
        return new GreyImage(width, height, Clip.USUAL_DELAY, true, block, (x, y) -> 0xFF00 | lumaAt.applyAsInt(x, y));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns the milliseconds that it shows for, as a frame. */
    public int delay() {
        return delay;
    }

    public int alpha(int x, int y) {
        return pixels.applyAsInt(x, y) >> 8;
    }

    /** Returns the luma over black. */
    public int brightness(int x, int y) {
        int pixel = pixels.applyAsInt(x, y);
        return opaque ? pixel & 0xFF : ((pixel & 0xFF) * (pixel >> 8) + 127) / 255;
    }

    public int argb(int x, int y) {
        int pixel = pixels.applyAsInt(x, y);
        return (pixel >> 8) << 24 | ((pixel & 0xFF) * 0x010101);
    }

    boolean isOpaque() {
        return opaque;
    }

    int block() {
        return block;
    }

    /** A delay of 0 stands for the usual one, as in browsers. */
    public GreyImage withDelay(long milliseconds) {
        int other = milliseconds <= 0 ? Clip.USUAL_DELAY : (int) Math.min(milliseconds, Clip.LONGEST_DELAY);
        return new GreyImage(width, height, other, opaque, block, pixels);
    }

    GreyImage cropped(Box area) {
        return new GreyImage(
                area.width(),
                area.height(),
                delay,
                opaque,
                block,
                (x, y) -> pixels.applyAsInt(area.x() + x, area.y() + y));
    }

    public GreyImage flipped(boolean across, boolean down) {
        return !across && !down
                ? this
                : new GreyImage(
                        width,
                        height,
                        delay,
                        opaque,
                        block,
                        (x, y) -> pixels.applyAsInt(across ? width - 1 - x : x, down ? height - 1 - y : y));
    }

    public GreyImage rotated(Rotation turn) {
        GreyImage turned = turn.swapsAxes()
                ? new GreyImage(
                        /* width= */ height,
                        /* height= */ width,
                        delay,
                        opaque,
                        block,
                        (x, y) -> pixels.applyAsInt(y, x))
                : this;
        return turned.flipped(turn == Rotation.QUARTER || turn == Rotation.HALF, turn.degrees() >= 180);
    }
}
