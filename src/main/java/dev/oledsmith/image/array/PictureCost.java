package dev.oledsmith.image.array;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Measures how unlike a picture a reading is, as the bits that it would compress to when each pixel is foretold from
 * six neighbours. A torn reading costs more than the right one, also where the picture is dithered.
 */
final class PictureCost {
    /** Enough to tell readings apart; a longer array is judged by a part. */
    private static final int MOST_PIXELS = 1 << 14;

    private static final int CONTEXTS = 64;

    /** How much each neighbour speaks for its own colour: left, above, above right, above left, two left, two above. */
    private static final double[] PULL = {1.5, 1.5, 0.4, -0.6, 0.1, 0.1};

    /** The pull counts as this many pixels already seen, so that it decides for a small icon only. */
    private static final double PRIOR_WEIGHT = 8;

    private static final double BITS_PER_STRAY_PADDING = 3;
    private static final double[] PRIOR = IntStream.range(0, CONTEXTS)
            .mapToDouble(context -> IntStream.range(0, PULL.length)
                    .mapToDouble(i -> (context >> i & 1) != 0 ? PULL[i] : -PULL[i])
                    .sum())
            .map(pull -> PRIOR_WEIGHT / (1 + StrictMath.exp(-pull)))
            .toArray();

    private final int[] seen = new int[CONTEXTS];
    private final int[] seenLit = new int[CONTEXTS];
    private double bits;
    private long pixels;

    private PictureCost() {}

    /** The padding of rows and pages counts too, so that all readings of an array answer for the same bits. */
    static double of(ArrayShape shape, byte[] data) {
        ArrayLayout layout = shape.layout();
        int width = layout.isInRows() ? (shape.width() + 7) / 8 * 8 : shape.width();
        int height = layout.isVertical() ? (shape.height() + 7) / 8 * 8 : shape.height();
        boolean divisible = layout != ArrayLayout.COLUMN && layout != ArrayLayout.COLUMN_MSB;
        int rows = Math.min(height, Math.max(16, MOST_PIXELS / width / 8 * 8));
        int columns = divisible ? width : Math.min(width, Math.max(16, MOST_PIXELS / height));
        var part = new ArrayShape(columns, divisible ? rows : height, layout, 0, 1);
        var cost = new PictureCost();
        for (int i = 0; i < shape.frames() && cost.pixels < MOST_PIXELS; i++) {
            // The middle of a large picture has more in it than its margin.
            long skipped = divisible
                    ? layout.size(width, (height - rows) / 16 * 8)
                    : layout.size((width - columns) / 2, height);
            int start = (int) Math.min(data.length, shape.header() + i * shape.frameBytes() + skipped);
            Bitmap picture = layout.bitmap(
                    Arrays.copyOfRange(data, start, start + (int) part.frameBytes()), part.width(), part.height());
            cost.add(picture);
            cost.addPadding(picture, shape.width(), shape.height());
        }
        return cost.bits * width * height * shape.frames() / cost.pixels;
    }

    private void add(Bitmap picture) {
        int stride = picture.width() + 3;
        byte[] lit = new byte[stride * (picture.height() + 2)];
        // The surroundings are taken to be of the commoner colour, so that a negative costs the same.
        boolean negative = 2L * picture.litCount() > (long) picture.width() * picture.height();
        double chance = 1;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int at = (y + 2) * stride + x + 2;
                int context = lit[at - 1]
                        | lit[at - stride] << 1
                        | lit[at - stride + 1] << 2
                        | lit[at - stride - 1] << 3
                        | lit[at - 2] << 4
                        | lit[at - 2 * stride] << 5;
                double ofLit = (seenLit[context] + PRIOR[context]) / (seen[context] + PRIOR_WEIGHT);
                lit[at] = (byte) (picture.isLit(x, y) != negative ? 1 : 0);
                chance *= lit[at] != 0 ? ofLit : 1 - ofLit;
                seen[context]++;
                seenLit[context] += lit[at];
                if (chance < 0x1p-500) {
                    bits += 500;
                    chance *= 0x1p500;
                }
            }
        }
        bits -= StrictMath.log(chance) / StrictMath.log(2);
        pixels += (long) picture.width() * picture.height();
    }

    /** Converters pad with all zeros or all ones. */
    private void addPadding(Bitmap padded, int width, int height) {
        Bitmap inner = padded.cropped(padded.bounds().intersection(new Box(0, 0, width, height)));
        int lit = padded.litCount() - inner.litCount();
        int all = padded.width() * padded.height() - inner.width() * inner.height();
        bits += BITS_PER_STRAY_PADDING * Math.min(lit, all - lit);
    }
}
