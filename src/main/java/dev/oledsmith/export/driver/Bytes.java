package dev.oledsmith.export.driver;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table being written. Numbers are little-endian. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes number(int number, int size) {
        for (int i = 0; i < size; i++) {
            out.write(number >> (Byte.SIZE * i));
        }
        return this;
    }

    static byte[] numbers(List<Integer> numbers, int size) {
        var table = new Bytes();
        numbers.forEach(number -> table.number(number, size));
        return table.toArray();
    }

    /** Writes a list: a 3-byte offset for each entry, and then the entries. Equal ones are stored once. */
    static byte[] list(List<byte[]> entries) {
        var offsets = new Bytes();
        var body = new Bytes();
        Map<ByteBuffer, Integer> stored = new HashMap<>();
        for (byte[] entry : entries) {
            if (stored.putIfAbsent(ByteBuffer.wrap(entry), body.size()) == null) {
                body.add(entry);
            }
            offsets.number(3 * entries.size() + requireNonNull(stored.get(ByteBuffer.wrap(entry))), 3);
        }
        offsets.add(body.toArray());
        return offsets.toArray();
    }

    void add(byte[] bytes) {
        out.writeBytes(bytes);
    }

    int size() {
        return out.size();
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}
