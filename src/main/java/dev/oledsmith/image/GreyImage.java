package dev.oledsmith.image;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Rotation;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A decoded picture or frame, as the Rec. 601 luma and the alpha of its stored values, each from 0 to 255. */
public final class GreyImage {
    private static final int LIGHT = 128;

    private final int width;
    private final int height;
    private final int delay;
    private final boolean opaque;
    /** Gives alpha in the high byte and luma in the low one. */
    private final IntBinaryOperator pixels;

    GreyImage(int width, int height, int delay, boolean opaque, IntBinaryOperator pixels) {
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
        return new GreyImage(width, height, Clip.USUAL_DELAY, leastAlpha == 255, (x, y) -> stored[y * width + x]);
    }

    static GreyImage of(Bitmap bitmap) {
        return new GreyImage(
                bitmap.width(),
                bitmap.height(),
                Clip.USUAL_DELAY,
                true,
                (x, y) -> bitmap.isLit(x, y) ? 0xFFFF : 0xFF00);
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

    GreyImage withDelay(int other) {
        return new GreyImage(width, height, other, opaque, pixels);
    }

    GreyImage cropped(Box area) {
        return new GreyImage(
                area.width(), area.height(), delay, opaque, (x, y) -> pixels.applyAsInt(area.x() + x, area.y() + y));
    }

    GreyImage flipped(boolean across, boolean down) {
        return !across && !down
                ? this
                : new GreyImage(
                        width,
                        height,
                        delay,
                        opaque,
                        (x, y) -> pixels.applyAsInt(across ? width - 1 - x : x, down ? height - 1 - y : y));
    }

    GreyImage rotated(Rotation turn) {
        GreyImage turned = turn.swapsAxes()
                ? new GreyImage(
                        /* width= */ height, /* height= */ width, delay, opaque, (x, y) -> pixels.applyAsInt(y, x))
                : this;
        return turned.flipped(turn == Rotation.QUARTER || turn == Rotation.HALF, turn.degrees() >= 180);
    }

    /** Tells whether this is the usual icon, dark on transparent, which would be blank if read by its brightness. */
    static boolean isDarkIcon(List<GreyImage> frames) {
        return frames.stream().anyMatch(frame -> !frame.opaque)
                && frames.stream()
                        .allMatch(frame -> IntStream.range(0, frame.width * frame.height)
                                .map(i -> frame.pixels.applyAsInt(i % frame.width, i / frame.width))
                                .allMatch(pixel -> pixel >> 8 == 0 || (pixel & 0xFF) < LIGHT));
    }
}
