package dev.oledsmith.font.source;

import dev.oledsmith.font.Font;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Judges how much some glyphs look like the letters and digits that they are supposed to be. */
final class LetterShapes {
    /** Those that have much the same shape in every font, whatever its serifs. */
    private static final String TELLING = "0234567ABCDEFGHJKLMNPRSTUVXYZbcdehknpsu";

    private static final int FEWEST = 7;
    /** Most readings of a table are noise, which shows after this many glyphs. */
    private static final int FIRST_LOOK = 9;

    private static final double HOPELESS = 0.15;
    private static final int COLUMNS = 5;
    private static final int ROWS = 7;

    private final Map<Integer, double[]> shapes = new HashMap<>();

    LetterShapes(Font plain) {
        TELLING.chars()
                .forEach(code -> shapes.put(code, shape(plain.glyphOrBox(code).bitmap())));
    }

    /** Returns the mean correlation: about 0.6 for a plain font, and 0 for noise or too few glyphs. */
    double likeness(IntPredicate has, IntFunction<Bitmap> glyph) {
        int tried = 0;
        int count = 0;
        double sum = 0;
        for (var expected : shapes.entrySet()) {
            if (has.test(expected.getKey())) {
                double[] found = shape(glyph.apply(expected.getKey()));
                for (int i = 0; i < found.length; i++) {
                    sum += found[i] * expected.getValue()[i];
                }
                // A subset leaves blanks, which say nothing either way.
                count += Arrays.stream(found).anyMatch(level -> level != 0) ? 1 : 0;
                if (++tried == FIRST_LOOK && (count == 0 || (count > FIRST_LOOK / 2 && sum < HOPELESS * count))) {
                    return 0;
                }
            }
        }
        return count < FEWEST ? 0 : sum / count;
    }

    /** Returns how the ink is spread over its own box, with a mean of 0 and a length of 1. */
    private static double[] shape(Bitmap glyph) {
        Box ink = glyph.litBounds();
        double[] levels = new double[COLUMNS * ROWS];
        if (ink.isEmpty()) {
            return levels;
        }
        int across = (ink.width() + COLUMNS - 1) / COLUMNS + 1;
        int down = (ink.height() + ROWS - 1) / ROWS + 1;
        int[] columns = new int[COLUMNS * across];
        Arrays.setAll(columns, x -> ink.x() + (2 * x + 1) * ink.width() / (2 * columns.length));
        int lit = 0;
        for (int y = 0; y < ROWS * down; y++) {
            int row = ink.y() + (2 * y + 1) * ink.height() / (2 * ROWS * down);
            int firstLevel = y / down * COLUMNS;
            for (int x = 0; x < columns.length; x++) {
                if (glyph.isLit(columns[x], row)) {
                    levels[firstLevel + x / across]++;
                    lit++;
                }
            }
        }
        double mean = (double) lit / levels.length;
        double squares = 0;
        for (double level : levels) {
            squares += (level - mean) * (level - mean);
        }
        double length = Math.sqrt(squares);
        Arrays.setAll(levels, i -> length == 0 ? 0 : (levels[i] - mean) / length);
        return levels;
    }
}
