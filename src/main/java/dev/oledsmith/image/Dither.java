package dev.oledsmith.image;

import dev.oledsmith.pixel.Bitmap;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Turns levels from 0 to 255 into lit and dark pixels. */
final class Dither {
    /** Each kernel is its divisor, then column offset, row offset and weight for each neighbour. Atkinson's drops a quarter of the error. */
    private static final Map<String, int[]> KERNELS = Map.of(
            "floyd-steinberg", new int[] {16, 1, 0, 7, -1, 1, 3, 0, 1, 5, 1, 1, 1},
            "atkinson", new int[] {8, 1, 0, 1, 2, 0, 1, -1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 2, 1},
            "sierra",
                    new int[] {
                        32, 1, 0, 5, 2, 0, 3, -2, 1, 2, -1, 1, 4, 0, 1, 5, 1, 1, 4, 2, 1, 2, -1, 2, 2, 0, 2, 3, 1, 2, 2
                    });

    private static final int NOISE_SIDE = 32;

    private Dither() {}

    /** Made on first use: each next rank goes to the emptiest place on a torus. */
    private static final class BlueNoise {
        static final int[] RANKS = new int[NOISE_SIDE * NOISE_SIDE];

        static {
            var random = new Random(1);
            double[] crowding =
                    random.doubles(RANKS.length).map(jitter -> jitter * 1e-3).toArray();
            double[] bump = IntStream.range(0, RANKS.length)
                    .mapToDouble(i -> {
                        int dx = Math.min(i % NOISE_SIDE, NOISE_SIDE - i % NOISE_SIDE);
                        int dy = Math.min(i / NOISE_SIDE, NOISE_SIDE - i / NOISE_SIDE);
                        return StrictMath.exp(-(dx * dx + dy * dy) / 5.0);
                    })
                    .toArray();
            for (int rank = 0; rank < RANKS.length; rank++) {
                int at = IntStream.range(0, RANKS.length)
                        .reduce((a, b) -> crowding[b] < crowding[a] ? b : a)
                        .orElseThrow();
                RANKS[at] = rank;
                Arrays.setAll(
                        crowding,
                        i -> crowding[i]
                                + bump[
                                        Math.floorMod(i / NOISE_SIDE - at / NOISE_SIDE, NOISE_SIDE) * NOISE_SIDE
                                                + Math.floorMod(i - at, NOISE_SIDE)]);
                crowding[at] = Double.POSITIVE_INFINITY;
            }
        }

        private BlueNoise() {}
    }

    static Bitmap apply(String method, int[] levels, int width, int threshold) {
        int height = levels.length / width;
        int[] kernel = KERNELS.get(method);
        if (kernel != null) {
            return diffused(levels, width, threshold, kernel);
        }
        if (method.equals("none")) {
            return Bitmap.of(width, height, (x, y) -> levels[y * width + x] >= threshold);
        }
        int side = method.equals("blue-noise") ? NOISE_SIDE : Integer.parseInt(method.substring("bayer".length()));
        return Bitmap.of(width, height, (x, y) -> {
            int rank = side == NOISE_SIDE ? BlueNoise.RANKS[y % side * side + x % side] : bayerRank(x, y, side);
            return levels[y * width + x] + 128 - threshold > (rank + 0.5) * 255 / (side * side);
        });
    }

    private static int bayerRank(int x, int y, int side) {
        int rank = 0;
        for (int bit = 1; bit < side; bit *= 2) {
            rank = rank * 4 + (((x ^ y) & bit) != 0 ? 2 : 0) + ((y & bit) != 0 ? 1 : 0);
        }
        return rank;
    }

    /** Relies on the pixels being asked for row by row. Errors are kept for three rows, with room at both sides. */
    private static Bitmap diffused(int[] levels, int width, int threshold, int[] kernel) {
        float[][] errors = new float[3][width + 4];
        return Bitmap.of(width, levels.length / width, (x, y) -> {
            float level = levels[y * width + x] + errors[y % 3][x + 2];
            errors[y % 3][x + 2] = 0;
            boolean lit = level >= threshold;
            float share = (level - (lit ? 255 : 0)) / kernel[0];
            for (int i = 1; i < kernel.length; i += 3) {
                errors[(y + kernel[i + 1]) % 3][x + 2 + kernel[i]] += share * kernel[i + 2];
            }
            return lit;
        });
    }
}
