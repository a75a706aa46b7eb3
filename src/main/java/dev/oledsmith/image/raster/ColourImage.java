package dev.oledsmith.image.raster;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.pixel.Box;
import java.util.function.IntBinaryOperator;

/** ARGB pixels on which layers and partial frames are put together. It starts out transparent. */
public final class ColourImage {
    /** Lays the upper colour over the lower, as paint. */
    public static final IntBinaryOperator OVER = ColourImage::over;

    public static final IntBinaryOperator REPLACE = (lower, upper) -> upper;

    private final int width;
    private final int height;
    private final int[] argb;

    public ColourImage(int width, int height) {
        PictureLimits.requireSize(width, height, 1);
        this.width = width;
        this.height = height;
        this.argb = new int[width * height];
    }

    /** Samples colours, row by row. */
    public static ColourImage of(int width, int height, IntBinaryOperator argbAt) {
        var image = new ColourImage(width, height);
        image.draw(image.bounds(), argbAt, REPLACE);
        return image;
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    public int at(int x, int y) {
        return argb[y * width + x];
    }

    /**
     * @param argbAt counts from the corner of the place
     * @param blend makes the new colour of the one that is there and the one that is drawn
     */
    public void draw(Box place, IntBinaryOperator argbAt, IntBinaryOperator blend) {
        Box visible = place.intersection(bounds());
        for (int y = visible.y(); y < visible.bottom(); y++) {
            for (int x = visible.x(); x < visible.right(); x++) {
                argb[y * width + x] = blend.applyAsInt(at(x, y), argbAt.applyAsInt(x - place.x(), y - place.y()));
            }
        }
    }

    public void clear(Box place) {
        draw(place, (x, y) -> 0, REPLACE);
    }

    /** Returns a copy of the pixels as they are now. */
    public GreyImage frame(long delay) {
        return GreyImage.of(width, height, this::at).withDelay(delay);
    }

    /** Scales a colour's alpha by an opacity from 0 to 255. */
    public static int faded(int argb, int opacity) {
        return (((argb >>> 24) * opacity + 127) / 255) << 24 | (argb & 0xFFFFFF);
    }

    private static int over(int lower, int upper) {
        int upperWeight = (upper >>> 24) * 255;
        int lowerWeight = (lower >>> 24) * (255 - (upper >>> 24));
        if (upperWeight == 0 || lowerWeight == 0) {
            return upperWeight == 0 ? lower : upper;
        }
        int weight = upperWeight + lowerWeight;
        int result = (weight + 127) / 255;
        for (int shift = 16; shift >= 0; shift -= 8) {
            int sum = (upper >> shift & 0xFF) * upperWeight + (lower >> shift & 0xFF) * lowerWeight;
            result = result << 8 | (sum + weight / 2) / weight;
        }
        return result;
    }
}
