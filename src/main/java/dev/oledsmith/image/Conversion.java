package dev.oledsmith.image;

import dev.oledsmith.pixel.Bitmap;

/**
 * How a picture becomes one bit.
 *
 * @param threshold the lowest level that is lit
 */
public record Conversion(Channel from, int threshold, boolean invert) {
    public static final Conversion DEFAULT = new Conversion(Channel.AUTO, 128, false);

    /** What gives a pixel its level. */
    public enum Channel {
        /** Alpha for a dark icon on a transparent ground, otherwise luma. */
        AUTO,
        LUMA,
        ALPHA
    }

    public Bitmap apply(GreyImage image) {
        return apply(image, image.width(), image.height());
    }

    /** Shrinks the picture to fit the size if it is larger, keeping its proportions and averaging areas. */
    public Bitmap applyWithin(GreyImage image, int mostWidth, int mostHeight) {
        double factor = Math.min(1, Math.min((double) mostWidth / image.width(), (double) mostHeight / image.height()));
        return apply(image, (int) Math.max(1, Math.round(image.width() * factor)), (int)
                Math.max(1, Math.round(image.height() * factor)));
    }

    private Bitmap apply(GreyImage image, int width, int height) {
        boolean byAlpha = from == Channel.ALPHA || (from == Channel.AUTO && image.isDarkIcon());
        return Bitmap.of(width, height, (x, y) -> {
            long sum = 0;
            long count = 0;
            for (int row = y * image.height() / height; row < (y + 1) * image.height() / height; row++) {
                for (int column = x * image.width() / width; column < (x + 1) * image.width() / width; column++) {
                    sum += byAlpha ? image.alpha(column, row) : image.brightness(column, row);
                    count++;
                }
            }
            return (sum >= threshold * count) != invert;
        });
    }
}
