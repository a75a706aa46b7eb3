package dev.oledsmith.export.font;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Oledsmith's own font form: each glyph packed in pages, and a table sorted by code point. */
public final class PackedFont {
    private static final FontLimits LIMITS = new FontLimits("the page-packed format");

    private final ByteArrayOutputStream bitmaps = new ByteArrayOutputStream();
    private final List<Map<String, Object>> table = new ArrayList<>();

    public PackedFont(BitmapFont font) {
        font.codePoints().forEach(code -> add(code, font.glyphOrBox(code)));
    }

    public byte[] bitmaps() {
        return bitmaps.toByteArray();
    }

    public List<Map<String, Object>> table() {
        return table;
    }

    private void add(int code, Glyph glyph) {
        table.add(JsonWriter.object(
                "code", String.format("0x%04X", code),
                "offset", LIMITS.field(code, "offset in the bitmaps", bitmaps.size(), 0, 0xFFFF, FontLimits.FEWER),
                "width", LIMITS.unsignedByte(code, "width", glyph.bitmap().width()),
                "height", LIMITS.unsignedByte(code, "height", glyph.bitmap().height()),
                "left", LIMITS.signedByte(code, "left bearing", glyph.left()),
                "top", LIMITS.signedByte(code, "top", glyph.top()),
                "advance", LIMITS.unsignedByte(code, "advance", glyph.advance())));
        bitmaps.writeBytes(Layout.PAGE.pack(glyph.bitmap()));
    }
}
