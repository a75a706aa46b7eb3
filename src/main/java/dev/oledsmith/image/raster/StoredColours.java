package dev.oledsmith.image.raster;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Gives a decoded picture's colours as they are stored. getRGB would apply a profile, and take grey as linear light. */
final class StoredColours {
    private StoredColours() {}

    /**
     * Returns the ARGB colour at (x, y). Each row must be read from its start.
     *
     * @param transparentGrey the level that stands for transparent, or -1
     */
    static IntBinaryOperator of(BufferedImage image, int transparentGrey) {
        ColorModel model = image.getColorModel();
        int type = model.getColorSpace().getType();
        if (model instanceof IndexColorModel
                || model.isAlphaPremultiplied()
                || model.getComponentSize(0) > 16
                || (type != ColorSpace.TYPE_GRAY && type != ColorSpace.TYPE_RGB)) {
            return image::getRGB;
        }
        Raster samples = image.getRaster();
        int bands = samples.getNumBands();
        int[] row = new int[image.getWidth() * bands];
        int[] full = IntStream.of(model.getComponentSize())
                .map(bits -> (1 << bits) - 1)
                .toArray();
        IntBinaryOperator level = (x, band) ->
                full[band] == 255 ? row[x * bands + band] : (row[x * bands + band] * 255 + full[band] / 2) / full[band];
        return (x, y) -> {
            if (x == 0) {
                samples.getPixels(0, y, image.getWidth(), 1, row);
            }
            int first = level.applyAsInt(x, 0);
            int rgb = type == ColorSpace.TYPE_GRAY
                    ? first * 0x010101
                    : first << 16 | level.applyAsInt(x, 1) << 8 | level.applyAsInt(x, 2);
            return first == transparentGrey ? 0 : (model.hasAlpha() ? level.applyAsInt(x, bands - 1) : 255) << 24 | rgb;
        };
    }
}
