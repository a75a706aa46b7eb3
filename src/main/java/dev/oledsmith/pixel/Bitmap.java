package dev.oledsmith.pixel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable one-bit picture. */
public final class Bitmap implements PixelTest {
    public static final Bitmap EMPTY = blank(0, 0);

    private final int width;
    private final int height;
    private final BitSet bits;

    private Bitmap(int width, int height, BitSet bits) {
        this.width = width;
        this.height = height;
        this.bits = bits;
    }

    public static Bitmap blank(int width, int height) {
        return new Bitmap(width, height, new BitSet(0));
    }

    /** Samples the picture once for each pixel, row by row. */
    public static Bitmap of(int width, int height, PixelTest picture) {
        long[] words = new long[(width * height + 63) / 64];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (picture.isLit(x, y)) {
                    words[(y * width + x) >> 6] |= 1L << (y * width + x);
                }
            }
        }
        return new Bitmap(width, height, BitSet.valueOf(words));
    }

    /** Reads rows of equal length in which {@code #} is lit. */
    public static Bitmap ofRows(List<String> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).length();
        return of(width, rows.size(), (x, y) -> rows.get(y).charAt(x) == '#');
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    /** Pixels outside the picture are dark. */
    @Override
    public boolean isLit(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && bits.get(y * width + x);
    }

    /** Traces the lit pixels with the top left at a point. It visits only those, which makes text quick. */
    void trace(int left, int top, Surface surface) {
        for (int at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit(at + 1)) {
            surface.plot(left + at % width, top + at / width);
        }
    }

    /** Returns the first lit pixel from {@code y * width + x} on, in the same form, or -1. */
    int nextLit(int from) {
        return bits.nextSetBit(from);
    }

    public int litCount() {
        return bits.cardinality();
    }

    /** Returns the smallest box that holds every lit pixel. */
    public Box litBounds() {
        Box lit = Box.EMPTY;
        for (int at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit((at / width + 1) * width)) {
            int last = bits.previousSetBit((at / width + 1) * width - 1);
            lit = lit.union(new Box(at % width, at / width, last - at + 1, 1));
        }
        return lit;
    }

    /** The area may reach outside the picture, where it is dark. */
    public Bitmap cropped(Box area) {
        return of(area.width(), area.height(), (x, y) -> isLit(area.x() + x, area.y() + y));
    }

    /** Scales by nearest neighbour. */
    public Bitmap scaled(int newWidth, int newHeight) {
        if (newWidth == width && newHeight == height) {
            return this;
        }
        return of(
                newWidth,
                newHeight,
                (x, y) -> isLit((2 * x + 1) * width / (2 * newWidth), (2 * y + 1) * height / (2 * newHeight)));
    }

    public Bitmap rotated(Rotation rotation) {
        if (rotation == Rotation.NONE) {
            return this;
        }
        int newWidth = rotation.swapsAxes() ? height : width;
        int newHeight = rotation.swapsAxes() ? width : height;
        Rotation back = rotation.inverse();
        return of(newWidth, newHeight, (x, y) -> {
            Point source = back.apply(x, y, newWidth, newHeight);
            return isLit(source.x(), source.y());
        });
    }

    /** Returns rows of {@code #} and {@code .}. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        char[] row = new char[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = isLit(x, y) ? '#' : '.';
            }
            rows.add(new String(row));
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that && width == that.width && height == that.height && bits.equals(that.bits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, height, bits);
    }

    @Override
    public String toString() {
        return String.join("\n", rows());
    }
}
