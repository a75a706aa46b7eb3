package dev.oledsmith.font;

import dev.oledsmith.pixel.Bitmap;
import java.util.HashMap;
import java.util.Map;

/** Gathers a font whose glyphs hang from the top of a cell, with no baseline of their own. */
public final class CellFont {
    private final int height;
    private final Map<Integer, Glyph> hanging = new HashMap<>();
    private final GlyphBudget budget = new GlyphBudget();

    public CellFont(int height) {
        this.height = height;
    }

    public void put(int code, Bitmap cell, int advance) {
        hanging.put(code, new Glyph(budget.count(cell), 0, 0, advance));
    }

    /** Adds a cell of a table that has one for every code. A blank at a control code only fills a hole. */
    public void putUnlessFiller(int code, Bitmap cell, int advance) {
        if (cell.litCount() > 0 || !Character.isISOControl(code)) {
            put(code, cell, advance);
        }
    }

    /** The baseline is put under the first of H, A and 0 that the font has. */
    public BitmapFont toFont() {
        return toFont("HA0"
                .chars()
                .mapToObj(hanging::get)
                .filter(glyph -> glyph != null && glyph.bitmap().litCount() > 0)
                .map(glyph -> glyph.bitmap().litBounds().bottom())
                .findFirst()
                .orElse(height));
    }

    public BitmapFont toFont(int ascent) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        hanging.forEach((code, glyph) -> glyphs.put(code, new Glyph(glyph.bitmap(), 0, ascent, glyph.advance())));
        return new BitmapFont(ascent, Math.max(0, height - ascent), glyphs);
    }
}
