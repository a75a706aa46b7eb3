package dev.oledsmith.font;

/**
 * A glyph as a font's OpenType rules chose and placed it.
 *
 * @param cluster the index in the run of the first of the characters that it belongs to
 * @param codePoint the character that has this glyph, or {@link #UNENCODED}
 * @param dx columns that it is moved to the right
 * @param dy rows that it is moved down
 * @param advance columns that the pen moves on, in place of the glyph's own
 */
public record ShapedGlyph(int cluster, int codePoint, Glyph glyph, int dx, int dy, int advance) {
    public static final int UNENCODED = -1;

    /** Swaps the picture, and keeps the kerning. A mark still does not advance. */
    public ShapedGlyph withGlyph(Glyph other) {
        int moved = advance == 0 ? 0 : advance + other.advance() - glyph.advance();
        return new ShapedGlyph(cluster, codePoint, other, dx, dy, moved);
    }
}
