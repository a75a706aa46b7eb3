package dev.oledsmith.export.font;

import dev.oledsmith.pixel.Layout;

/** The flash that a font takes on an AVR, in the libraries' formats. */
public final class FontSizes {
    private static final int GFX_FONT = 9;
    private static final int GFX_GLYPH = 7;

    private FontSizes() {}

    public static int u8g2(FontJob job) {
        return U8g2Format.array(job).length;
    }

    public static int gfx(FontJob job) {
        var codes = ByteCodes.forGfx(job);
        return GFX_FONT
                + GFX_GLYPH * (codes.last() - codes.first() + 1)
                + job.font().glyphs().values().stream()
                        .mapToInt(glyph -> Layout.STREAM.pack(glyph.bitmap()).length)
                        .sum();
    }
}
