package dev.oledsmith.export.font;

/** One way of writing a font. What it cannot hold is refused with the glyph, the limit and the cure. */
public interface FontFormat {
    String id();

    /** Returns the usual extension of its file. */
    default String extension() {
        return "h";
    }

    byte[] write(FontJob job);
}
