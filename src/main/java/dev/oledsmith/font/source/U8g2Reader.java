package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Decodes a U8g2 font array. */
public final class U8g2Reader {
    private static final int HEADER_BYTES = 23;

    private final byte[] font;

    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final BitSet repeated = new BitSet();
    private final GlyphBudget budget = new GlyphBudget();
    private int bit;
    private int endBit;

    private U8g2Reader(byte[] font) {
        // A string literal leaves its last zero to the compiler.
        this.font = Arrays.copyOf(font, font.length + 1);
    }

    /** The format has no signature, so this looks for field widths that make sense. */
    public static boolean looksLikeFont(byte[] bytes) {
        return hasHeader(index -> bytes[index] & 0xFF, bytes.length);
    }

    static Optional<FoundFont> find(SourceVariable array) {
        IntUnaryOperator at = index -> Structs.unsignedByte(array, index);
        boolean found = Structs.isByteArray(array)
                && hasHeader(at, array.length())
                && (Words.lower(array.name()).contains("u8g2") || hasRecords(at, array.length()));
        return found
                ? Optional.of(new FoundFont(array.name(), array.name(), notes -> read(array.bytes(), notes)))
                : Optional.empty();
    }

    private static boolean hasHeader(IntUnaryOperator at, long length) {
        return length > HEADER_BYTES + 1
                && at.applyAsInt(1) < 4
                && IntStream.range(2, 9).allMatch(i -> at.applyAsInt(i) >= (i < 4 ? 1 : 0) && at.applyAsInt(i) <= 8);
    }

    /** Other tables of small numbers pass for a header, so this follows the records to where the header ends them. */
    private static boolean hasRecords(IntUnaryOperator at, long length) {
        int end = HEADER_BYTES;
        while (end < length && at.applyAsInt(end + 1) != 0) {
            end += at.applyAsInt(end + 1);
        }
        int stated = at.applyAsInt(21) << 8 | at.applyAsInt(22);
        return stated == end + 2 - HEADER_BYTES || (stated == 0 && end > HEADER_BYTES && Math.abs(length - end) <= 4);
    }

    public static BitmapFont read(byte[] bytes, Consumer<String> notes) {
        return new U8g2Reader(bytes).font(notes);
    }

    private BitmapFont font(Consumer<String> notes) {
        for (int at = HEADER_BYTES; unsigned(at + 1) != 0; at += unsigned(at + 1)) {
            add(unsigned(at), glyph(at + 2, at + unsigned(at + 1)));
        }
        int wide = HEADER_BYTES + word(21);
        if (wide > HEADER_BYTES && wide + 2 < font.length) {
            for (int at = wide + lookupTableBytes(wide); word(at) != 0; at += unsigned(at + 2)) {
                add(word(at), glyph(at + 3, at + unsigned(at + 2)));
            }
        }
        if (!repeated.isEmpty()) {
            notes.accept("more than one glyph has the same code, at " + CharacterSet.describe(repeated.stream())
                    + "; the first is taken, as U8g2 draws that.");
        }
        return new BitmapFont(Math.max(0, font[10] + font[12]), Math.max(0, -font[12]), glyphs);
    }

    /** U8g2's converter keeps both glyphs where two map to one code, and the library stops at the first. */
    private void add(int code, Glyph glyph) {
        Glyph earlier = glyphs.putIfAbsent(code, glyph);
        if (earlier != null && !earlier.trimmed().equals(glyph.trimmed())) {
            repeated.set(code);
        }
    }

    /** The table starts with its own length and ends with code FFFF. Fonts from before U8g2 2.23 have none. */
    private int lookupTableBytes(int table) {
        int length = word(table);
        return length >= 4 && length % 4 == 0 && table + length <= font.length && word(table + length - 2) == 0xFFFF
                ? length
                : 0;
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
