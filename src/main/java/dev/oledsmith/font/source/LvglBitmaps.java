package dev.oledsmith.font.source;

import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Bitmap;
import java.util.Arrays;
import java.util.Objects;

/** Decodes the glyph bitmaps of an LVGL font. */
final class LvglBitmaps {
    private static final int PLAIN = 0;
    /** Compressed, with each row stored as its difference from the one above. */
    private static final int FILTERED = 1;
    /** After this many repeats of a bit each, the rest of a run is a count. */
    private static final int SINGLE_REPEATS = 11;

    private static final int COUNT_BITS = 6;

    private final byte[] data;
    private final int depth;
    private final int stride;
    private final int format;
    private long bit;

    /** @param stride rows start on a multiple of this many bytes; 0 if they run on */
    LvglBitmaps(byte[] data, int depth, int stride, int format) {
        this.data = data;
        this.depth = Objects.checkIndex(depth - 1, 8) + 1;
        this.stride = Objects.checkIndex(stride, 256);
        this.format = format;
    }

    /** {@code width} counts samples, of which {@code across} make a pixel. */
    Bitmap read(int offset, int width, int height, int across, int threshold) {
        int[] levels =
                new int[Objects.checkIndex(width, 3 * Glyph.LARGEST) * Objects.checkIndex(height, Glyph.LARGEST)];
        bit = 8L * offset;
        if (format == PLAIN) {
            int rowBits = stride == 0 ? width * depth : (width * depth + 8 * stride - 1) / (8 * stride) * 8 * stride;
            for (int i = 0; i < levels.length; i++) {
                bit = 8L * offset + (long) (i / width) * rowBits + (long) (i % width) * depth;
                levels[i] = bits(depth);
            }
        } else {
            expandRuns(levels);
            for (int i = width; format == FILTERED && i < levels.length; i++) {
                levels[i] ^= levels[i - width];
            }
        }
        int full = across * ((1 << depth) - 1);
        return Bitmap.of(width / across, height, (x, y) -> {
            int sum = 0;
            for (int i = 0; i < across; i++) {
                sum += levels[y * width + x * across + i];
            }
            return sum * 255 >= threshold * full;
        });
    }

    /** A level that comes twice running starts a run. The level that ends a run never starts one. */
    private void expandRuns(int[] levels) {
        int at = 0;
        boolean mayStartRun = false;
        while (at < levels.length) {
            int level = bits(depth);
            boolean run = mayStartRun && level == levels[at - 1];
            levels[at++] = level;
            mayStartRun = !run;
            int repeats = 0;
            while (run && repeats < SINGLE_REPEATS && at + repeats < levels.length && bits(1) == 1) {
                repeats++;
            }
            if (repeats == SINGLE_REPEATS) {
                repeats += bits(COUNT_BITS) - 1;
            }
            int end = Math.min(levels.length, at + repeats);
            Arrays.fill(levels, at, end, level);
            at = end;
        }
    }

    private int bits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++, bit++) {
            value = value << 1 | (data[(int) (bit >> 3)] >> (7 - (bit & 7)) & 1);
        }
        return value;
    }
}
