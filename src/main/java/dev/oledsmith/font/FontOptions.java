package dev.oledsmith.font;

import dev.oledsmith.io.UserException;

/**
 * How a font file is read. Each option applies only to the formats that need it.
 *
 * @param size pixels per em of an outline font, or the strike to take from a file that has several; 0 for none
 * @param face which font of a collection
 * @param threshold 1 to 255 draws outlines in grey and lights from that level; 0 uses monochrome hinting
 * @param cellWidth the cell of a glyph sheet, with {@code cellHeight}; 0 for none
 * @param first the character in a glyph sheet's first cell
 */
public record FontOptions(
        int size,
        int face,
        boolean autoHint,
        int threshold,
        boolean embolden,
        int cellWidth,
        int cellHeight,
        int first) {
    public static final FontOptions PLAIN = new FontOptions(0, 0, false, 0, false, 0, 0, ' ');
    public static final int LARGEST_SIZE = 256;

    public FontOptions {
        require("size", size, LARGEST_SIZE);
        require("face", face, 0xFFFF);
        require("threshold", threshold, 255);
        require("cell width", cellWidth, Glyph.LARGEST);
        require("cell height", cellHeight, Glyph.LARGEST);
        require("first character", first, Character.MAX_CODE_POINT);
    }

    public FontOptions withSize(int other) {
        return new FontOptions(other, face, autoHint, threshold, embolden, cellWidth, cellHeight, first);
    }

    public FontOptions withFace(int other) {
        return new FontOptions(size, other, autoHint, threshold, embolden, cellWidth, cellHeight, first);
    }

    private static void require(String what, int value, int most) {
        if (value < 0 || value > most) {
            throw new UserException("a " + what + " of " + value + " is out of range", "Use at most " + most + ".");
        }
    }
}
