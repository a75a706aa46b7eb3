package dev.oledsmith.font;

import dev.oledsmith.device.Paragraph;
import dev.oledsmith.device.ParagraphStyle;

/**
 * How text is set. Spacing is in panel pixels, whatever the scale.
 *
 * @param width the box's width, or 0 for that of the widest line; likewise {@code height}
 */
public record TextStyle(
        int width,
        int height,
        Align align,
        VerticalAlign verticalAlign,
        boolean wrap,
        boolean ellipsis,
        int letterSpacing,
        int lineSpacing,
        int scale) {
    public static final TextStyle PLAIN = new TextStyle(0, 0, Align.LEFT, VerticalAlign.TOP, false, false, 0, 0, 1);

    public int lineHeight(Font font) {
        return font.lineHeight() * scale;
    }

    /** Returns the rows from one line's top to the next. */
    public int pitch(Font font) {
        return Math.max(1, lineHeight(font) + lineSpacing);
    }

    /** Returns how far the pen moves over a character. */
    public int advance(Font font, int character) {
        return font.glyphOrBox(character).advance() * scale + letterSpacing;
    }

    /** Both alignments list the start, the middle and the end, so their ordinals count halves. */
    public ParagraphStyle inPixels(Font font) {
        return new ParagraphStyle(
                width,
                height,
                align.ordinal(),
                verticalAlign.ordinal(),
                wrap,
                ellipsis ? TextLayout.ellipsis(font) : "",
                letterSpacing,
                lineHeight(font),
                pitch(font));
    }

    public Paragraph paragraph(Font font, String text) {
        return new Paragraph(text, character -> advance(font, character), inPixels(font));
    }
}
