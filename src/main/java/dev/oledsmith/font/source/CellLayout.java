package dev.oledsmith.font.source;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * One way in which a plain table may hold a glyph. The width and the height include any padding.
 *
 * @param reversed whether the first pixel is at the other end of each number than {@code layout} has it
 * @param widthFirst whether a number before the pixels gives the glyph's own width, as GLCD Font Creator writes
 * @param wordBytes the size of the table's numbers
 */
record CellLayout(Layout layout, boolean reversed, boolean widthFirst, int width, int height, int wordBytes) {
    private static final int LARGEST_SIDE = 64;

    /** Returns every layout of a glyph in this many numbers, the usual first. */
    static List<CellLayout> of(int numbers, int wordBytes) {
        List<CellLayout> all = new ArrayList<>();
        for (boolean reversed : List.of(false, true)) {
            for (int words = 1; words * wordBytes * 8 <= LARGEST_SIDE; words++) {
                int side = words * wordBytes * 8;
                if (numbers % words == 0) {
                    if (wordBytes == 1) {
                        all.add(new CellLayout(Layout.PAGE, reversed, false, numbers / words, side, wordBytes));
                    }
                    all.add(new CellLayout(Layout.ROW_MSB, reversed, false, side, numbers / words, wordBytes));
                    if (side > 8) {
                        all.add(new CellLayout(Layout.COLUMN, reversed, false, numbers / words, side, wordBytes));
                    }
                }
                if ((numbers - 1) % words == 0 && !reversed && wordBytes == 1) {
                    all.add(new CellLayout(Layout.COLUMN, false, true, (numbers - 1) / words, side, wordBytes));
                }
            }
        }
        return all;
    }

    boolean hasALettersProportions() {
        return width >= 3 && height >= 5 && width <= 3 * height && height <= 4 * width;
    }

    boolean inRows() {
        return layout == Layout.ROW_MSB;
    }

    /** Returns how many of the table's numbers a glyph takes. */
    int numbers() {
        return layout.size(width, height) / wordBytes + (widthFirst ? 1 : 0);
    }

    /** Tells whether this is a cell of the given size, but for the padding to whole numbers. */
    boolean holds(int cellWidth, int cellHeight) {
        int padding = inRows() ? width - cellWidth : height - cellHeight;
        return (inRows() ? height == cellHeight : width == cellWidth) && padding >= 0 && padding < 8 * wordBytes;
    }

    Bitmap read(int[] table, int offset) {
        int bits = 8 * wordBytes;
        int start = offset + (widthFirst ? 1 : 0);
        return Bitmap.of(width, height, (x, y) -> {
            int index = switch (layout) {
                case PAGE -> y / bits * width + x;
                case COLUMN -> (x * height + y) / bits;
                default -> (y * width + x) / bits;
            };
            int bit = (inRows() ? x : y) % bits;
            return (table[start + index] >> (inRows() == reversed ? bit : bits - 1 - bit) & 1) != 0;
        });
    }

    /** Returns such as "columns, the top pixel in the lowest bit". */
    String description() {
        String order = inRows()
                ? "rows, the left"
                : layout == Layout.PAGE && height > 8 ? "pages, the top" : "columns, the top";
        return (widthFirst ? "a width and " : "") + order + " pixel in the "
                + (inRows() == reversed ? "lowest" : "highest") + " bit";
    }
}
