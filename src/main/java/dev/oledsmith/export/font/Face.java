package dev.oledsmith.export.font;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Sprite;
import dev.oledsmith.program.DrawText;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A font with a text's scale and letter spacing worked into its glyphs, so that firmware needs neither. */
public record Face(String name, int scale, int spacing) {
    public static Face of(DrawText text) {
        return new Face(text.fontName(), text.style().scale(), text.style().letterSpacing());
    }

    public String title() {
        return name
                + (scale == 1 ? "" : " x" + scale)
                + (spacing == 0 ? "" : (spacing < 0 ? " tight " : " wide ") + Math.abs(spacing));
    }

    /** Returns a character's pixels, with the pen and the top of the line at the origin. */
    public Sprite pixels(Font font, int character) {
        Glyph glyph = font.glyphOrBox(character).trimmed();
        Bitmap bitmap = glyph.bitmap();
        return new Sprite(
                bitmap.scaled(bitmap.width() * scale, bitmap.height() * scale),
                glyph.left() * scale,
                (font.ascent() - glyph.top()) * scale);
    }

    public int advance(Font font, int character) {
        return font.glyphOrBox(character).advance() * scale + spacing;
    }

    public BitmapFont subset(Font font, BitSet characters) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        characters.stream().forEach(character -> {
            Sprite pixels = pixels(font, character);
            glyphs.put(
                    character,
                    new Glyph(
                            pixels.bitmap(), pixels.x(), font.ascent() * scale - pixels.y(), advance(font, character)));
        });
        return new BitmapFont(font.ascent() * scale, font.descent() * scale, glyphs);
    }
}
