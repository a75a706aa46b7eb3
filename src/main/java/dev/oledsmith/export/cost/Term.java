package dev.oledsmith.export.cost;

/** What the model counts, with its rate in the driver, on U8g2 and on Adafruit GFX. docs/checks.md tells how they were fitted. */
enum Term {
    // Bytes of flash, linked once.
    BASE_CODE(1520, 6540, 9790),
    SPI_CODE(-1410, -432, 60),
    SH110X_CODE(0, 0, -220),
    TILE_CODE(632, 0, 0),
    SHIFT_CODE(544, 0, 0),
    STENCIL_CODE(419, 288, 413),
    /** Coordinates of 16 bits, where 8 will not do. */
    WIDE_CODE(1110, 0, 0),
    TEXT_VALUE_CODE(439, 185, 159),
    NUMBER_CODE(169, 162, 275),
    GLYPH_CODE(380, 457, 558),
    LAYOUT_CODE(1140, 695, 493),
    PARAGRAPH_CODE(0, 429, 239),
    WRAP_CODE(140, 90, 154),
    PLATE_CODE(375, 92, 273),
    MARQUEE_CODE(431, 729, 527),
    GRAPH_CODE(838, 714, 489),
    LINE_CODE(516, 298, 25),
    BOX_CODE(49, 133, 0),
    BITMAP_CODE(72, 511, 241),
    ROUND_CODE(0, 734, 683),
    PRINT_CODE(0, 413, 53),

    // Bytes of flash, for each.
    VALUE(68, 67, 61),
    TEXT_VALUE(49, 17, 0),
    /** An operation, or a call of the library's. */
    CALL(96, 29, 46),
    RUNTIME_CALL(0, 160, 156),
    TEXT_PART(16, 50, 47),
    OPERATOR(3, 2.6, 9.1),

    // Bytes of RAM.
    BASE_RAM(38, 343, 153),
    SPI_RAM(-209, -71, 1.2),
    SH110X_RAM(0, 0, 121),
    BASE_STACK(82, 78, 45),
    SHIFT_STACK(73, 0, 0),
    LAYOUT_STACK(59, 28, 23),
    COMPARISON_STACK(13, 0, 0),
    STENCIL_STACK(37, 38, 35),
    TEXT_STACK(20, 4.5, 46),

    // Microseconds, beyond the time on the wire.
    I2C_BYTE(9.5, 17, 12),
    SPI_BYTE(1, 4.6, 3.5),
    SH110X_BYTE(0, 0, 3.3),
    /** An operation, each time that a strip or a page comes to it. */
    VISIT(36, 50, 66),
    STENCIL(122, 14, 0),
    /** A digit, each time that its number is written, for every 16 bits of that. */
    DIGIT(0, 0, 0),
    /** A character, each time that its text is put together. */
    CHARACTER(0.34, 1.2, 0),
    /** A glyph that the runtime looks up. */
    GLYPH(5.9, 1.8, 0),
    GLYPH_BYTE(3.7, 10, 13),
    /** A character, each time that its paragraph is laid out. */
    LAID_OUT(0, 8.9, 6.5),
    /** A graph's slot, for each strip. */
    SLOT(1.6, 3.8, 0),
    SAMPLE(25, 5.5, 38),
    LINE_PIXEL(6, 6.1, 6.4),
    /** Eight rows of a bitmap or a box. */
    AREA_BYTE(1.1, 2.1, 6.6),
    /** A pixel that the runtime hands to the library. */
    STENCIL_PIXEL(0, 27, 9.7),
    /** That library draws even a box pixel by pixel, and each more slowly. */
    SH110X_PIXEL(0, 0, 7.9),
    PATTERN_PIXEL(0, 2.2, 4.8),
    /** Where patterns start at different columns, the compiler keeps a division for each pixel. */
    DIVIDED_PIXEL(0, 13, 11),
    BITMAP_PIXEL(0, 2.2, 0.64),
    /** A pixel of a bitmap or an outline that the library draws. */
    LIT_PIXEL(0, 2.2, 12),
    /** A glyph that the library looks up. */
    PRINTED(0, 53, 21),
    /** A glyph that U8g2 passes in its search for another. */
    SKIPPED(0, 1.7, 0),
    PRINTED_PIXEL(0, 0, 0),
    /** A run of a glyph's pixels in U8g2; one pixel in Adafruit GFX. */
    PRINTED_INK(0, 53, 14);

    private final double driver;
    private final double u8g2;
    private final double gfx;

    Term(double driver, double u8g2, double gfx) {
        this.driver = driver;
        this.u8g2 = u8g2;
        this.gfx = gfx;
    }

    double rate(UnoBuild build) {
        return switch (build) {
            case DRIVER -> driver;
            case U8G2_PAGES, U8G2_FULL -> u8g2;
            case ADAFRUIT_GFX -> gfx;
        };
    }
}
