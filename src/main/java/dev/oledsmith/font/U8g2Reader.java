package dev.oledsmith.font;

import dev.oledsmith.pixel.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Decodes a U8g2 font array. */
final class U8g2Reader {
    private static final int HEADER_BYTES = 23;

    private final byte[] font;

    private final GlyphBudget budget = new GlyphBudget();
    private int bit;
    private int endBit;

    private U8g2Reader(byte[] font) {
        // A string literal leaves its last zero to the compiler.
        this.font = Arrays.copyOf(font, font.length + 1);
    }

    /** The format has no signature, so this looks for field widths that make sense. */
    static boolean looksLikeFont(byte[] bytes) {
        return bytes.length > HEADER_BYTES + 1
                && (bytes[1] & 0xFC) == 0
                && IntStream.range(2, 9).allMatch(i -> bytes[i] >= (i < 4 ? 1 : 0) && bytes[i] <= 8);
    }

    static BitmapFont read(byte[] bytes) {
        return new U8g2Reader(bytes).glyphs();
    }

    private BitmapFont glyphs() {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        int at = HEADER_BYTES;
        for (; unsigned(at + 1) != 0; at += unsigned(at + 1)) {
            glyphs.put(unsigned(at), glyph(at + 2, at + unsigned(at + 1)));
        }
        int table = HEADER_BYTES + word(21);
        if (table > HEADER_BYTES && table + 2 < font.length) {
            for (at = table + word(table); word(at) != 0; at += unsigned(at + 2)) {
                glyphs.put(word(at), glyph(at + 3, at + unsigned(at + 2)));
            }
        }
        return new BitmapFont(Math.max(0, font[10] + font[12]), Math.max(0, -font[12]), glyphs);
    }

    private Glyph glyph(int from, int to) {
        bit = from * 8;
        endBit = to * 8;
        int width = bits(font[4]);
        int height = bits(font[5]);
        int left = biased(font[6]);
        int bottom = biased(font[7]);
        int advance = biased(font[8]);
        var lit = new BitSet();
        for (int filled = 0; filled < width * height; ) {
            int zeros = bits(font[2]);
            int ones = bits(font[3]);
            do {
                lit.set(filled + zeros, filled + zeros + ones);
                filled += zeros + ones;
            } while (bits(1) != 0);
        }
        return new Glyph(
                budget.count(Bitmap.of(width, height, (x, y) -> lit.get(y * width + x))),
                left,
                bottom + height,
                advance);
    }

    private int bits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++, bit++) {
            value |= (font[Objects.checkIndex(bit, Math.max(0, endBit)) / 8] >> (bit % 8) & 1) << i;
        }
        return value;
    }

    private int biased(int count) {
        return bits(Objects.checkIndex(count - 1, 8) + 1) - (1 << (count - 1));
    }

    private int unsigned(int at) {
        return font[at] & 0xFF;
    }

    private int word(int at) {
        return unsigned(at) << 8 | unsigned(at + 1);
    }
}
