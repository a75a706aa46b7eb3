package dev.oledsmith.export.font;

import java.util.Arrays;

/** Packs fields least significant bit first. */
final class BitWriter {
    private byte[] bytes = new byte[64];
    private int bits;

    void write(int value, int count) {
        if (bits / 8 + 2 > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length * 2);
        }
        int shifted = value << (bits % 8);
        bytes[bits / 8] |= (byte) shifted;
        bytes[bits / 8 + 1] |= (byte) (shifted >> 8);
        bits += count;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, (bits + 7) / 8);
    }
}
