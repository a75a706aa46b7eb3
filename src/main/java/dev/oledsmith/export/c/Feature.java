package dev.oledsmith.export.c;

/** A part of the C runtime that is compiled only for the projects that use it, as OLEDSMITH_WITH_ and its name. */
public enum Feature {
    /** Keeping what is stale by tiles, rather than as one box. */
    TILES,
    /** Bars whose first end moves too. */
    SLIDING_BARS,
    LINE_GRAPHS,
    BAR_GRAPHS,
    /** Glyphs whose corner and size take half a byte each. */
    SMALL_GLYPHS,
    SIGNS,
    DECIMALS,
    PADDING,
    /** Passing over the glyphs of a line that lie beside a strip. */
    LONG_LINES,
    PARAGRAPHS,
    WRAPPING,
    ELLIPSES,
    ALIGNED_LINES,
    /** Leaving out of a layout the glyphs that cannot show. */
    TRIMMING,
    /** Going through a paragraph's lines once more, for its size. */
    MEASURING,
    PLATES,
    MARQUEES,
    CONDITIONS,
    /** Enough that setters share their code. */
    MANY_VALUES,
    PIXEL_SHIFT,
    /** Graphs that scale themselves. */
    FITTED_GRAPHS,
    /** Working out a graph's levels as they are drawn, rather than keeping them in its state. */
    LEVELS_ON_DEMAND,
    /** Text values of several lines. */
    LINE_BREAKS,
    /** Turning the picture over at run time. */
    FLIP,
    /** Keys and triggers. Those up to {@link #MENUS} are its parts. */
    FLOW,
    LONG_PRESSES,
    WHEN,
    PLACEHOLDERS,
    ROWS,
    /** Rows that can be hidden, or stand for lists. */
    CHANGING_ROWS,
    LISTS,
    LOOPS,
    /** Drawing menus with rows. */
    MENUS,
    THUMBS,
    /** Menus whose glyphs can reach past their sides. */
    CUT_ROWS
}
