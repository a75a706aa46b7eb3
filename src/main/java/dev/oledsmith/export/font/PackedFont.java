package dev.oledsmith.export.font;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Oledsmith's own font form: each glyph packed in pages, and a table sorted by code point. */
public final class PackedFont {
    private static final FontLimits LIMITS = new FontLimits("the page-packed format");

    private final ByteArrayOutputStream bitmaps = new ByteArrayOutputStream();
    private final List<PackedGlyph> table = new ArrayList<>();

    /** An entry of the table. {@code offset} is its bitmap's. */
    public record PackedGlyph(int codePoint, int offset, int width, int height, int left, int top, int advance) {
        /** Returns the code point as a C literal. */
        public String code() {
            return String.format("0x%04X", codePoint);
        }
    }

    public PackedFont(BitmapFont font) {
        font.codePoints().forEach(code -> add(code, font.glyphOrBox(code)));
    }

    public byte[] bitmaps() {
        return bitmaps.toByteArray();
    }

    public List<PackedGlyph> table() {
        return table;
    }

    private void add(int code, Glyph glyph) {
        table.add(new PackedGlyph(
                code,
                LIMITS.field(code, "offset in the bitmaps", bitmaps.size(), 0, 0xFFFF, FontLimits.FEWER),
                LIMITS.unsignedByte(code, "width", glyph.bitmap().width()),
                LIMITS.unsignedByte(code, "height", glyph.bitmap().height()),
                LIMITS.signedByte(code, "left bearing", glyph.left()),
                LIMITS.signedByte(code, "top", glyph.top()),
                LIMITS.unsignedByte(code, "advance", glyph.advance())));
        bitmaps.writeBytes(Layout.PAGE.pack(glyph.bitmap()));
    }
}
