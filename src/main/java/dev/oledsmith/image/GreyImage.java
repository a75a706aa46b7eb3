package dev.oledsmith.image;

import java.util.function.IntBinaryOperator;

/** A decoded picture, as the Rec. 601 luma and the alpha of its stored values, each from 0 to 255. */
public final class GreyImage {
    private final int width;
    private final int height;
    private final byte[] luma;
    private final byte[] alpha;

    /** Samples ARGB colours, row by row. */
    public GreyImage(int width, int height, IntBinaryOperator argbAt) {
        this.width = width;
        this.height = height;
        this.luma = new byte[width * height];
        this.alpha = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int argb = argbAt.applyAsInt(x, y);
                int weighted = 299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF);
                luma[y * width + x] = (byte) ((weighted + 500) / 1000);
                alpha[y * width + x] = (byte) (argb >>> 24);
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int alpha(int x, int y) {
        return alpha[y * width + x] & 0xFF;
    }

    /** Returns the luma over black. */
    public int brightness(int x, int y) {
        return ((luma[y * width + x] & 0xFF) * alpha(x, y) + 127) / 255;
    }

    /** Tells whether this is the usual icon, dark on transparent, which would be blank if read by its brightness. */
    public boolean isDarkIcon() {
        boolean transparent = false;
        for (int i = 0; i < luma.length; i++) {
            if (alpha[i] != 0 && (luma[i] & 0xFF) >= Conversion.DEFAULT.threshold()) {
                return false;
            }
            transparent |= alpha[i] != (byte) 0xFF;
        }
        return transparent;
    }
}
