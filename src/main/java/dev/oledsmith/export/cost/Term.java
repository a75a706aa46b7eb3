package dev.oledsmith.export.cost;

/** What the model counts, with its rate in the driver, on U8g2 and on Adafruit GFX. docs/design/checks.md tells how they were fitted. */
enum Term {
    // Bytes of flash, linked once.
    BASE_CODE(1520, 6550, 9810),
    SPI_CODE(-1410, -432, 56),
    SH110X_CODE(0, 0, -206),
    TILE_CODE(633, 0, 0),
    SHIFT_CODE(539, 0, 0),
    STENCIL_CODE(406, 305, 413),
    /** Coordinates of 16 bits, where 8 will not do. */
    WIDE_CODE(1110, 0, 0),
    TEXT_VALUE_CODE(442, 186, 160),
    NUMBER_CODE(174, 166, 287),
    GLYPH_CODE(387, 454, 547),
    LAYOUT_CODE(1150, 659, 464),
    PARAGRAPH_CODE(0, 438, 254),
    WRAP_CODE(127, 84, 145),
    PLATE_CODE(369, 94, 277),
    MARQUEE_CODE(446, 737, 578),
    GRAPH_CODE(858, 705, 489),
    LINE_CODE(486, 306, 55),
    BOX_CODE(47, 135, 0),
    BITMAP_CODE(82, 507, 234),
    ROUND_CODE(0, 730, 663),
    PRINT_CODE(0, 415, 44),

    /** Arithmetic of 64 bits. */
    LONG_MATH_CODE(470, 470, 470),
    /** Keys and triggers, with the example's buttons. */
    FLOW_CODE(1600, 0, 0),
    MENU_CODE(2060, 0, 0),
    CHANGING_ROW_CODE(628, 0, 0),
    LIST_CODE(637, 0, 0),
    WHEN_CODE(186, 0, 0),
    /** Saving and loading, with the example's EEPROM. */
    SETTINGS_CODE(804, 0, 0),
    FLIP_CODE(158, 0, 0),
    REGION_CODE(694, 0, 0),
    /** A library that only sends what the driver beside it draws. */
    DEVICE_CODE(0, 6250, 9710),
    // Bytes of flash, for each.
    /** A byte of the driver's code, under a library. */
    DRIVER_BYTE(0, 0.99, 0.98),
    /** A step of an action, or a condition. */
    STEP(15, 0, 0),
    /** One of the runs that a text chooses between. */
    BRANCH(14, 14, 14),
    /** An operator between two variables that needs more than 16 bits. */
    SLOW_OPERATOR(53, 53, 53),
    VALUE(71, 68, 69),
    TEXT_VALUE(50, 20, 0),
    /** An operation, or a call of the library's. */
    CALL(92, 26, 43),
    RUNTIME_CALL(0, 162, 158),
    TEXT_PART(17, 50, 46),
    OPERATOR(4.9, 3.8, 7.9),

    // Bytes of RAM.
    BASE_RAM(38, 343, 153),
    SPI_RAM(-209, -71, 1.2),
    SH110X_RAM(0, 0, 121),
    /** The example's buttons. */
    FLOW_RAM(41, 29, 55),
    BASE_STACK(76, 78, 45),
    SHIFT_STACK(71, 0, 0),
    LAYOUT_STACK(65, 28, 23),
    COMPARISON_STACK(14, 0, 0),
    STENCIL_STACK(33, 38, 35),
    TEXT_STACK(28, 4.5, 46),

    SETTINGS_STACK(24, 0, 0),
    DEVICE_STACK(0, 65, 41),
    // Microseconds, beyond the time on the wire.
    I2C_BYTE(9.5, 17, 11),
    SPI_BYTE(0.98, 4.2, 2.5),
    SH110X_BYTE(0, 0, 2.3),
    /** An operation, each time that a strip or a page comes to it. */
    VISIT(37, 37, 39),
    STENCIL(120, 18, 0),
    /** A digit, each time that its number is written, for every 16 bits of that. */
    DIGIT(0, 7.8, 0),
    /** A character, each time that its text is put together. */
    CHARACTER(0.3, 1.4, 0.92),
    /** A glyph that the runtime looks up. */
    GLYPH(6, 11, 3.6),
    GLYPH_BYTE(3.6, 0.96, 4.1),
    /** A character, each time that its paragraph is laid out. */
    LAID_OUT(0, 1.1, 24),
    /** A graph's slot, for each strip. */
    SLOT(1.6, 4.5, 0),
    SAMPLE(24, 0, 29),
    LINE_PIXEL(6.3, 4.6, 11),
    /** Eight rows of a bitmap or a box. */
    AREA_BYTE(1.1, 3.3, 7.9),
    /** A pixel that the runtime hands to the library. */
    STENCIL_PIXEL(0, 28, 9.7),
    /** That library draws even a box pixel by pixel, and each more slowly. */
    SH110X_PIXEL(0, 0, 8.4),
    PATTERN_PIXEL(0, 1.3, 2.8),
    /** Where patterns cover different columns, the compiler keeps a division for each pixel. */
    DIVIDED_PIXEL(0, 14, 13),
    BITMAP_PIXEL(0, 1.9, 1.2),
    /** A pixel of a bitmap or an outline that the library draws. */
    LIT_PIXEL(0, 3.7, 11),
    /** A microsecond of the driver's drawing, under a library. */
    DRIVER_TIME(0, 0.58, 0.98),
    /** A lit pixel of the driver's picture. */
    DEVICE_PIXEL(0, 0, 8.9),
    /** A glyph that the library looks up. */
    PRINTED(0, 52, 36),
    /** A glyph that U8g2 passes in its search for another. */
    SKIPPED(0, 1.5, 0),
    PRINTED_PIXEL(0, 0, 0),
    /** A run of a glyph's pixels in U8g2; one pixel in Adafruit GFX. */
    PRINTED_INK(0, 55, 14);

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
