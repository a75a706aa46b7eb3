package dev.oledsmith.device;

/** How a text is set, in pixels. */
public final class ParagraphStyle {
    /** The box; 0 for a side that follows the text. */
    final int width;

    final int height;
    /** The halves of the spare room that come before the text: 0, 1 or 2. */
    final int align;

    final int valign;
    final boolean wraps;
    /** What ends a line that is cut short; empty if none is. */
    final String ellipsis;
    /** How much of each character's advance is the gap behind it. */
    final int spacing;

    final int lineHeight;
    /** The rows from one line's top to the next. */
    final int pitch;

    public ParagraphStyle(
            int width,
            int height,
            int align,
            int valign,
            boolean wraps,
            String ellipsis,
            int spacing,
            int lineHeight,
            int pitch) {
        this.width = width;
        this.height = height;
        this.align = align;
        this.valign = valign;
        this.wraps = wraps && width > 0;
        this.ellipsis = ellipsis;
        this.spacing = spacing;
        this.lineHeight = lineHeight;
        this.pitch = pitch;
    }

    /** Returns how many lines are kept before an ellipsis ends the text; 0 if all are. */
    public int mostLines() {
        return ellipsis.isEmpty() || height == 0 ? 0 : Math.max(0, height - lineHeight) / pitch + 1;
    }
}
