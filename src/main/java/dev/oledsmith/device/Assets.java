package dev.oledsmith.device;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/**
 * A generated driver's constant data. A table, named by its offset, is a count and then pairs of an ascending key and a
 * number, all of 4 bytes. In a table of frames, glyphs or labels, that number is an offset.
 */
public final class Assets {
    private static final int SPRITE_HEADER = 10;

    private final ByteBuffer data;

    public Assets(byte[] data) {
        this.data = ByteBuffer.wrap(data);
    }

    /** Returns the number for the last key that is not above this one; with none, the first number. */
    public int get(int table, long key) {
        int low = 0;
        int high = data.getInt(table) - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (data.getInt(table + 4 + 8 * middle) <= key) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return data.getInt(table + 8 + 8 * low);
    }

    /** A label is a count of 4 bytes, and that many UTF-16 units. */
    public String label(int table, int index) {
        int at = get(table, index);
        return data.duplicate()
                .position(at + 4)
                .asCharBuffer()
                .limit(data.getInt(at))
                .toString();
    }

    /** Rows are a count, and for each row its own count and its numbers, all of 4 bytes. */
    public int[][] rows(int offset) {
        IntBuffer numbers = data.duplicate().position(offset).asIntBuffer();
        int[][] rows = new int[numbers.get()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new int[numbers.get()];
            numbers.get(rows[row]);
        }
        return rows;
    }

    /**
     * Cuts a text to a length. What a set's table gives 0 for becomes a question mark, or is left out with that. A text
     * of several lines loses its carriage returns.
     */
    public String allowed(String text, int set, int length) {
        var kept = new StringBuilder();
        text.codePoints()
                .filter(character -> character != '\r' || get(set, '\n') == 0)
                .map(character -> get(set, character) == 0 ? '?' : character)
                .filter(character -> get(set, character) != 0)
                .limit(length)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    public int advance(int font, int character) {
        return data.getShort(get(font, character));
    }

    /** A sprite is its advance, left, top, width and height, of 2 bytes each, and its pixels, the first in bit 7. */
    public void trace(int table, int key, int x, int y, SpanSink sink) {
        int at = get(table, key);
        int left = x + data.getShort(at + 2);
        int top = y + data.getShort(at + 4);
        int width = data.getShort(at + 6);
        for (int i = 0; i < width * data.getShort(at + 8); i++) {
            if ((data.get(at + SPRITE_HEADER + i / 8) << i % 8 & 0x80) != 0) {
                sink.span(left + i % width, top + i / width, 1);
            }
        }
    }
}
