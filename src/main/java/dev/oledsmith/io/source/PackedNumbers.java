package dev.oledsmith.io.source;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of numbers that takes one byte for each, until one of them needs four or eight. */
final class PackedNumbers {
    private final MemoryBudget budget;
    private byte[] data = new byte[8];
    private int width = 1;
    private int size;

    PackedNumbers(MemoryBudget budget) {
        this.budget = budget;
    }

    int size() {
        return size;
    }

    long get(int index) {
        int at = Objects.checkIndex(index, size) * width;
        long value = width == 1 ? data[at] & 0xFF : data[at];
        for (int i = 1; i < width; i++) {
            value = value << 8 | (data[at + i] & 0xFF);
        }
        return value;
    }

    void add(long value) {
        if ((size + 1) * width > data.length) {
            int length = data.length + data.length / 2 + Long.BYTES;
            budget.spend(length - data.length);
            data = Arrays.copyOf(data, length);
        }
        set(size++, value);
    }

    void set(int index, long value) {
        int needed = value >>> 8 == 0 ? 1 : value == (int) value ? Integer.BYTES : Long.BYTES;
        if (needed > width) {
            budget.spend((long) size * needed);
            byte[] wider = new byte[size * needed];
            for (int i = 0; i < size; i++) {
                put(wider, needed, i, get(i));
            }
            data = wider;
            width = needed;
        }
        put(data, width, index, value);
    }

    void truncate(int newSize) {
        size = newSize;
    }

    private static void put(byte[] to, int width, int index, long value) {
        for (int i = 0; i < width; i++) {
            to[index * width + i] = (byte) (value >> (8 * (width - 1 - i)));
        }
    }
}
