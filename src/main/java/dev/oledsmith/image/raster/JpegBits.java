package dev.oledsmith.image.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The Huffman-coded bits of one JPEG scan, read only as far as each block's mean needs. */
final class JpegBits {
    private static final int LONGEST_CODE = 16;

    /** Nearly all codes are this short, and a table for them stays in the processor's first cache. */
    private static final int SHORT_CODE = 10;

    private static final int COEFFICIENTS = 64;

    private final byte[] bytes;
    private int at;
    private long buffer;
    private int count;

    /** How many of the bits in the buffer are zeros made up after the data's end. */
    private int madeUp;

    /** Gives, for the next bits, a code's length in the high byte and its symbol in the low one; 0 for no code. */
    static final class HuffmanTable {
        private final char[] quick = new char[1 << SHORT_CODE];
        private final char[] whole = new char[1 << LONGEST_CODE];

        /** Reads a table's counts and symbols, as a DHT segment has them. */
        HuffmanTable(ByteBuffer segment) {
            byte[] counts = new byte[LONGEST_CODE];
            segment.get(counts);
            int code = 0;
            for (int length = 1; length <= LONGEST_CODE; length++) {
                for (int i = 0; i < (counts[length - 1] & 0xFF); i++) {
                    int next = code + (1 << (LONGEST_CODE - length));
                    Arrays.fill(whole, code, next, (char) (length << 8 | (segment.get() & 0xFF)));
                    code = next;
                }
            }
            for (int i = 0; i < quick.length; i++) {
                char entry = whole[i << (LONGEST_CODE - SHORT_CODE)];
                quick[i] = entry >> 8 <= SHORT_CODE ? entry : 0;
            }
        }

        private int entry(long bits) {
            int entry = quick[(int) (bits >>> (Long.SIZE - SHORT_CODE))];
            return entry != 0 ? entry : whole[(int) (bits >>> (Long.SIZE - LONGEST_CODE))];
        }
    }

    JpegBits(byte[] bytes, int start) {
        this.bytes = bytes;
        this.at = start;
    }

    int position() {
        return at;
    }

    /** Returns by how much a block's DC coefficient differs from the one before. */
    int difference(HuffmanTable table) throws IOException {
        fill();
        int entry = table.entry(buffer);
        int size = entry & 0xFF;
        if (entry == 0 || size > 15) {
            throw new IOException("a bad code");
        }
        take(entry >> 8);
        int value = take(size);
        return size > 0 && value < 1 << (size - 1) ? value - (1 << size) + 1 : value;
    }

    int bit() {
        fill();
        return take(1);
    }

    /** Passes a block's other coefficients. Nearly all the time goes here, hence the copies in local variables. */
    void skipDetail(HuffmanTable table) throws IOException {
        long bits = buffer;
        int left = count;
        for (int index = 1; index < COEFFICIENTS; ) {
            if (left < 2 * LONGEST_CODE) {
                buffer = bits;
                count = left;
                fill();
                bits = buffer;
                left = count;
            }
            int entry = table.entry(bits);
            if (entry == 0) {
                throw new IOException("a bad code");
            }
            int length = (entry >> 8) + (entry & 0x0F);
            bits <<= length;
            left -= length;
            index += (entry & 0xFF) == 0 ? COEFFICIENTS : (entry >> 4 & 0x0F) + 1;
        }
        buffer = bits;
        count = left;
    }

    /** Passes a restart marker. */
    void restart() throws IOException {
        requireWhole();
        while (bytes[at] == (byte) 0xFF && bytes[at + 1] == (byte) 0xFF) {
            at++;
        }
        if (bytes[at] != (byte) 0xFF || (bytes[at + 1] & 0xF8) != 0xD0) {
            throw new IOException("no restart marker");
        }
        at += 2;
        buffer = 0;
        count = 0;
        madeUp = 0;
    }

    void requireWhole() throws IOException {
        if (count < madeUp) {
            throw new IOException("the scan ends early");
        }
    }

    private int take(int length) {
        int value = length == 0 ? 0 : (int) (buffer >>> (Long.SIZE - length));
        buffer <<= length;
        count -= length;
        return value;
    }

    /** In the data, a zero follows each 0xFF. Anything else there is a marker, and ends it. */
    private void fill() {
        long bits = buffer;
        int filled = count;
        int next = at;
        for (; filled <= Long.SIZE - Byte.SIZE; filled += Byte.SIZE) {
            long value = bytes[next] & 0xFF;
            if (value == 0xFF && bytes[next + 1] != 0) {
                madeUp += Byte.SIZE;
            } else {
                bits |= value << (Long.SIZE - Byte.SIZE - filled);
                next += value == 0xFF ? 2 : 1;
            }
        }
        buffer = bits;
        count = filled;
        at = next;
    }
}
