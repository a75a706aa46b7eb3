package dev.oledsmith.export.font;

import dev.oledsmith.pixel.Bitmap;
import org.jspecify.annotations.Nullable;

/**
 * One glyph's pixels as U8g2's groups: a run of zeros, a run of ones, and a bit for each repeat of that pair.
 * A run that is too long for its field can be split in many ways, and the cheapest is found by a shortest-path search.
 */
final class U8g2Runs {
    private final int length;
    /** For each pixel, how many zeros start there, and how many ones. */
    private final int[] zeros;

    private final int[] ones;

    U8g2Runs(Bitmap bitmap) {
        length = bitmap.width() * bitmap.height();
        zeros = new int[length + 1];
        ones = new int[length + 1];
        int at = length - 1;
        for (int y = bitmap.height() - 1; y >= 0; y--) {
            for (int x = bitmap.width() - 1; x >= 0; x--, at--) {
                int[] runs = bitmap.isLit(x, y) ? ones : zeros;
                runs[at] = runs[at + 1] + 1;
            }
        }
    }

    /** Returns the bits that the pixels take, and writes them if there is somewhere to. */
    int encode(int zeroBits, int oneBits, @Nullable BitWriter out) {
        int mostZeros = (1 << zeroBits) - 1;
        int mostOnes = (1 << oneBits) - 1;
        int groupBits = zeroBits + oneBits + 1;
        // For each pixel reached: 1 + the bits so far, and the last group as its start, its zeros and its ones.
        int[] cost = new int[length + 1];
        long[] last = new long[length + 1];
        cost[0] = 1;
        for (int at = 0; at < length; at++) {
            if (cost[at] == 0) {
                continue;
            }
            if (zeros[at] > mostZeros) {
                for (int count = mostZeros; count > mostZeros / 3; count--) {
                    follow(at, count, 0, groupBits, cost, last);
                }
                continue;
            }
            int run = ones[at + zeros[at]];
            int fewest = run <= mostOnes ? run : zeros[at] == 0 ? 1 : 0;
            for (int count = Math.min(run, mostOnes); count >= fewest; count--) {
                follow(at, zeros[at], count, groupBits, cost, last);
            }
        }
        if (out != null) {
            write(last, zeroBits, oneBits, out);
        }
        return cost[length] - 1;
    }

    /** Tries a group from a pixel, with each number of repeats that the picture allows. */
    private void follow(int start, int zeroCount, int oneCount, int groupBits, int[] cost, long[] last) {
        int total = cost[start] + groupBits;
        for (int at = start; zeros[at] >= zeroCount && ones[at + zeroCount] >= oneCount; total++) {
            at += zeroCount + oneCount;
            if (cost[at] == 0 || total < cost[at]) {
                cost[at] = total;
                last[at] = (long) start << 16 | zeroCount << 8 | oneCount;
            }
        }
    }

    private void write(long[] last, int zeroBits, int oneBits, BitWriter out) {
        int[] ends = new int[length];
        int groups = 0;
        for (int end = length; end > 0; end = (int) (last[end] >> 16)) {
            ends[groups++] = end;
        }
        while (groups > 0) {
            int end = ends[--groups];
            int zeroCount = (int) (last[end] >> 8 & 0xFF);
            int oneCount = (int) (last[end] & 0xFF);
            out.write(zeroCount, zeroBits);
            out.write(oneCount, oneBits);
            for (int left = (end - (int) (last[end] >> 16)) / (zeroCount + oneCount); left > 0; left--) {
                out.write(left > 1 ? 1 : 0, 1);
            }
        }
    }
}
