package dev.oledsmith.font.source;

import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the readers of fonts in source need of structs and arrays. */
final class Structs {
    private Structs() {}

    static Stream<SourceVariable> ofType(SourceFile source, String type) {
        return source.variables().stream().filter(variable -> variable.type().equals(type));
    }

    /** Returns the structs of an array as numbers in the order of {@code fields}, however they were written. */
    static List<int[]> rows(SourceVariable table, String... fields) {
        Aggregate list = table.value();
        boolean braced = list.get(0) instanceof Aggregate;
        return new AbstractList<>() {
            @Override
            public int[] get(int index) {
                int[] row = new int[fields.length];
                Initialiser item = list.get(Objects.checkIndex(index, size()));
                Arrays.setAll(
                        row,
                        i -> item instanceof Aggregate struct
                                ? number(struct.field(fields[i], i), table)
                                : number(list.get(index * fields.length + i), table));
                return row;
            }

            @Override
            public int size() {
                return braced ? list.size() : list.size() / fields.length;
            }
        };
    }

    /** Returns a field that has a designator; 0 if it is left out. */
    static int number(Aggregate struct, String field, SourceVariable owner) {
        return struct.field(field).map(item -> number(item, owner)).orElse(0);
    }

    static int number(Initialiser item, SourceVariable owner) {
        return (int) item.number().orElseThrow(() -> notInThisFile(item, owner));
    }

    static SourceVariable target(SourceFile source, Initialiser pointer, SourceVariable owner) {
        return source.target(pointer).orElseThrow(() -> notInThisFile(pointer, owner));
    }

    /** Returns the bytes of an array that a font points to. A name in place of a number would be a wrong pixel. */
    static byte[] bytes(SourceVariable array) {
        if (!array.value().isNumeric()) {
            throw notInThisFile(array.value(), array);
        }
        return array.bytes();
    }

    /** Fails, where {@link Arrays#copyOfRange} would pad. */
    static byte[] slice(byte[] bytes, int offset, int length) {
        if (length == 0) {
            return new byte[0];
        }
        return Arrays.copyOfRange(bytes, Objects.checkFromIndexSize(offset, length, bytes.length), offset + length);
    }

    static Bitmap unpack(Layout layout, byte[] bytes, int offset, int width, int height) {
        int size = layout.size(
                Objects.checkIndex(width, Glyph.LARGEST + 1), Objects.checkIndex(height, Glyph.LARGEST + 1));
        return layout.unpack(slice(bytes, offset, size), width, height);
    }

    static byte[] withBitsReversed(byte[] bytes) {
        byte[] reversed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            reversed[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }
        return reversed;
    }

    /** Returns one of an array's first bytes without copying the rest. */
    static int unsignedByte(SourceVariable array, int index) {
        return (int) array.value().numberAt(index) & 0xFF;
    }

    static boolean isByteArray(SourceVariable array) {
        return array.elementBits() <= Byte.SIZE && !(array.value().get(0) instanceof Aggregate);
    }

    /** The library would draw whatever follows the array in memory. */
    static void notePastTheEnd(BitSet codes, Consumer<String> notes) {
        if (!codes.isEmpty()) {
            notes.accept("the glyph table points past the end of the bitmaps for "
                    + CharacterSet.describe(codes.stream()) + "; those glyphs are left out.");
        }
    }

    private static UserException notInThisFile(Initialiser item, SourceVariable owner) {
        return new UserException(
                "line " + owner.line(),
                owner.name() + " needs " + item.names().stream().findFirst().orElse("a part")
                        + ", which this file does not define",
                "Put the whole font in one file.");
    }
}
