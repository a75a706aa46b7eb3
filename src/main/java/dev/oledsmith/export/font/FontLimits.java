package dev.oledsmith.export.font;

import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.stream.IntStream;

/** Checks values against the fields of one font format. */
record FontLimits(String format) {
    static final String SMALLER = "Use a smaller size.";
    static final String FEWER = "Export fewer characters, or use a smaller size.";

    /** Returns the value if the field holds it. */
    int field(int codePoint, String what, int value, int min, int max, String cure) {
        if (value < min || value > max) {
            throw new UserException(
                    "glyph " + CharacterSet.describe(IntStream.of(codePoint)),
                    "its " + what + " is " + value + ", and " + format + " holds " + min + " to " + max,
                    cure);
        }
        return value;
    }

    int unsignedByte(int codePoint, String what, int value) {
        return field(codePoint, what, value, 0, 255, SMALLER);
    }

    int signedByte(int codePoint, String what, int value) {
        return field(codePoint, what, value, -128, 127, SMALLER);
    }

    int whole(String what, int value, int max, String cure) {
        if (value > max) {
            throw new UserException(
                    "the font's " + what + " is " + value + ", and " + format + " holds at most " + max, cure);
        }
        return value;
    }

    /** Draws a glyph into a cell whose top is {@code ascent} above the baseline. Ink outside it would be cut, so it is refused. */
    Bitmap cell(int codePoint, Glyph glyph, int width, int height, int ascent) {
        Box ink = glyph.sprite().bounds().moved(0, ascent);
        if (!new Box(0, 0, width, height).contains(ink)) {
            throw new UserException(
                    "glyph " + CharacterSet.describe(IntStream.of(codePoint)),
                    "it covers columns " + ink.x() + " to " + (ink.right() - 1) + " and rows " + ink.y() + " to "
                            + (ink.bottom() - 1) + ", outside the " + width + "x" + height + " cell of " + format,
                    "Use a smaller font, leave this character out, or shift it in the glyph editor.");
        }
        return Bitmap.of(width, height, (x, y) -> glyph.isLit(x, y - ascent));
    }
}
