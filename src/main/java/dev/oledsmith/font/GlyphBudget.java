package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;

/** Counts the glyphs of one font as they are made. A few bytes of a file can describe a large glyph, so its size is no limit. */
public final class GlyphBudget {
    /** The limit on a font file, packed and unpacked. */
    public static final int MOST_MEBIBYTES = 64;

    private static final int MOST_GLYPHS = 200_000;
    private static final int MOST_PIXELS = 128_000_000;

    private int glyphs;
    private long pixels;

    public static UserException unpacksTooLarge() {
        return new UserException("it unpacks to more than " + MOST_MEBIBYTES + " MiB", "Use a smaller font.");
    }

    /** Returns the same bitmap, unless it is one too many. */
    public Bitmap count(Bitmap bitmap) {
        pixels += (long) bitmap.width() * bitmap.height();
        if (++glyphs > MOST_GLYPHS || pixels > MOST_PIXELS) {
            throw new UserException(
                    "the font is past the limit of " + Words.counted(MOST_GLYPHS, "glyph") + " or "
                            + Words.counted(MOST_PIXELS, "pixel") + " in all",
                    "Use fewer characters or a smaller size.");
        }
        return bitmap;
    }
}
