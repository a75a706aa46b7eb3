package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a font file is read. Each option applies only to the formats that need it.
 *
 * @param size pixels per em of an outline font, or the strike to take from a file that has several; 0 for none
 * @param face which font of a collection
 * @param threshold 1 to 255 draws outlines in grey and lights from that level; 0 uses monochrome hinting
 * @param cellWidth the cell of a glyph sheet or of a plain table in source, with {@code cellHeight}; 0 for none
 * @param first the character in its first cell, or {@link #UNSTATED}
 * @param axes where on each axis a variable font is taken, by tag
 */
public record FontOptions(
        int size,
        int face,
        boolean autoHint,
        int threshold,
        boolean embolden,
        int cellWidth,
        int cellHeight,
        int first,
        Map<String, Double> axes) {
    public static final int UNSTATED = -1;
    public static final FontOptions PLAIN = new FontOptions(0, 0, false, 0, false, 0, 0, UNSTATED, Map.of());
    public static final int LARGEST_SIZE = 256;

    public FontOptions {
        require("size", size, LARGEST_SIZE);
        require("face", face, 0xFFFF);
        require("threshold", threshold, 255);
        require("cell width", cellWidth, Glyph.LARGEST);
        require("cell height", cellHeight, Glyph.LARGEST);
        if (first != UNSTATED) {
            require("first character", first, Character.MAX_CODE_POINT);
        }
        axes = Collections.unmodifiableMap(new TreeMap<>(axes));
    }

    public FontOptions withSize(int other) {
        return new FontOptions(other, face, autoHint, threshold, embolden, cellWidth, cellHeight, first, axes);
    }

    public FontOptions withFace(int other) {
        return new FontOptions(size, other, autoHint, threshold, embolden, cellWidth, cellHeight, first, axes);
    }

    public FontOptions withAxes(Map<String, Double> others) {
        return new FontOptions(size, face, autoHint, threshold, embolden, cellWidth, cellHeight, first, others);
    }

    /** Returns the level, of 255, from which a grey pixel is lit. */
    public int greyThreshold() {
        return threshold == 0 ? 128 : threshold;
    }

    /** Returns what to tell the user of a bitmap font that has levels of grey. */
    public static String greyNote(int level) {
        return "this font has levels of grey, which are lit from " + level + " of 255; a threshold sets another level.";
    }

    private static void require(String what, int value, int most) {
        if (value < 0 || value > most) {
            throw new UserException("a " + what + " of " + value + " is out of range", "Use at most " + most + ".");
        }
    }
}
