package dev.oledsmith.export.source;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** A table being written. Numbers are little-endian. */
public final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Bytes number(int number, int size) {
        for (int i = 0; i < size; i++) {
            out.write(number >> (Byte.SIZE * i));
        }
        return this;
    }

    public Bytes numbers(IntStream numbers, int size) {
        numbers.forEach(number -> number(number, size));
        return this;
    }

    public Bytes add(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    public int size() {
        return out.size();
    }

    public byte[] toArray() {
        return out.toByteArray();
    }

    /** Returns 1, 2 or 4: the bytes of the smallest integer that holds a range. It has a sign only if it must. */
    public static int sizeFor(long min, long max) {
        long largest = min < 0 ? 2 * Math.max(-min - 1, max) + 1 : max;
        return largest <= 0xFF ? 1 : largest <= 0xFFFF ? 2 : 4;
    }
}
