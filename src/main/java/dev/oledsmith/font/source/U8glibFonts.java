package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the fonts of U8glib, U8g2's forerunner, which Marlin still uses. Its formats 0 and 1 have one bit a pixel. */
final class U8glibFonts {
    private static final int HEADER_BYTES = 17;
    private static final int ABSENT = 255;

    private U8glibFonts() {}

    static Optional<FoundFont> find(SourceVariable array) {
        return array.type().equals("u8g_fntpgm_uint8_t") && Structs.unsignedByte(array, 0) <= 1
                ? Optional.of(new FoundFont(array.name(), array.name(), notes -> read(array.bytes())))
                : Optional.empty();
    }

    private static BitmapFont read(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).position(HEADER_BYTES);
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (int code = bytes[10] & 0xFF; code <= (bytes[11] & 0xFF); code++) {
            int start = data.get() & 0xFF;
            if (start != ABSENT) {
                glyphs.put(code, bytes[0] == 0 ? wholeBytes(start, data) : nibbles(start, data));
            }
        }
        return BitmapFont.ofLine(bytes[2] + bytes[4], bytes[2], glyphs);
    }

    private static Glyph wholeBytes(int width, ByteBuffer data) {
        int height = data.get() & 0xFF;
        int size = data.get() & 0xFF;
        int advance = data.get();
        int left = data.get();
        int bottom = data.get();
        return new Glyph(rows(data, size, width, height), left, bottom + height, advance);
    }

    private static Glyph nibbles(int offsets, ByteBuffer data) {
        int box = data.get() & 0xFF;
        int sizes = data.get() & 0xFF;
        int height = box & 15;
        return new Glyph(
                rows(data, sizes & 15, box >> 4, height), offsets >> 4, (offsets & 15) - 2 + height, sizes >> 4);
    }

    private static Bitmap rows(ByteBuffer data, int size, int width, int height) {
        byte[] rows = new byte[size];
        data.get(rows);
        return Structs.unpack(Layout.ROW_MSB, rows, 0, width, height);
    }
}
