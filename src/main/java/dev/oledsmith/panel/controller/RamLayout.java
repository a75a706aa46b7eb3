package dev.oledsmith.panel.controller;

/**
 * A chip's display RAM, in columns of bytes. A byte is eight stacked pixels, and a row of bytes is a page.
 *
 * @param pages including any for an icon row
 * @param commons the COM lines, which the chip scans one at a time
 * @param transposed whether columns go to the commons and rows to the segments, rather than the other way round
 * @param pageEnd where the pointer goes after a page's last column, in page mode
 */
public record RamLayout(int columns, int pages, int commons, boolean transposed, PageEnd pageEnd) {
    public enum PageEnd {
        TO_THE_COLUMN_LAST_SET,
        TO_COLUMN_ZERO,
        /** Further writes are dropped. */
        PAST_THE_END
    }

    /** Returns the height of the tallest glass. */
    public int rows() {
        return transposed ? 8 * pages : commons;
    }

    /** Returns the bits of a column address that the chip keeps. */
    public int columnMask() {
        return columns > 128 ? 0xFF : 0x7F;
    }
}
