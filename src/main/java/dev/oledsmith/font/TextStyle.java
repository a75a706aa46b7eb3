package dev.oledsmith.font;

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
}
