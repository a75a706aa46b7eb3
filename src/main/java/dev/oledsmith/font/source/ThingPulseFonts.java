package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CellFont;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Reads the fonts of ThingPulse's SSD1306 library: a header, a jump table, and columns without their last zeros. */
final class ThingPulseFonts {
    private static final int HEADER_BYTES = 4;
    private static final int ENTRY_BYTES = 4;
    private static final int NOTHING_TO_DRAW = 0xFFFF;
    private static final int FEWEST_TO_JUDGE = 8;

    private record Jump(int offset, int size, int advance) {}

    private ThingPulseFonts() {}

    /** The format has no signature, so this looks for a table in which glyphs start where the one before ends. */
    static Optional<FoundFont> find(SourceVariable array) {
        int count = Structs.unsignedByte(array, 3);
        long dataBytes = array.length() - HEADER_BYTES - (long) count * ENTRY_BYTES;
        if (!Structs.isByteArray(array) || count == 0 || dataBytes < 0 || Structs.unsignedByte(array, 1) == 0) {
            return Optional.empty();
        }
        int drawn = 0;
        int chained = 0;
        int end = 0;
        for (int i = 0; i < count; i++) {
            Jump jump = jump(array, i);
            if (jump.offset() != NOTHING_TO_DRAW && jump.size() > 0) {
                drawn++;
                chained += jump.offset() == end ? 1 : 0;
                end = jump.offset() + jump.size();
            }
        }
        boolean exact = chained == drawn
                && end == dataBytes
                && (drawn > 0 || jump(array, 0).offset() == NOTHING_TO_DRAW);
        return exact || (chained >= FEWEST_TO_JUDGE && 2 * chained >= drawn)
                ? Optional.of(new FoundFont(array.name(), array.name(), notes -> read(array, notes)))
                : Optional.empty();
    }

    /** A size of 0 stands for every column of the advance. */
    private static Jump jump(SourceVariable array, int index) {
        IntUnaryOperator field = i -> Structs.unsignedByte(array, HEADER_BYTES + index * ENTRY_BYTES + i);
        int advance = field.applyAsInt(3);
        int size = field.applyAsInt(2) > 0
                ? field.applyAsInt(2)
                : Layout.COLUMN.size(advance, Structs.unsignedByte(array, 1));
        return new Jump(field.applyAsInt(0) << 8 | field.applyAsInt(1), size, advance);
    }

    private static BitmapFont read(SourceVariable array, Consumer<String> notes) {
        byte[] bytes = array.bytes();
        int height = bytes[1] & 0xFF;
        int first = bytes[2] & 0xFF;
        int count = bytes[3] & 0xFF;
        int pages = (height + 7) / 8;
        int data = HEADER_BYTES + count * ENTRY_BYTES;
        var font = new CellFont(height);
        var pastTheEnd = new BitSet();
        for (int i = 0; i < count; i++) {
            Jump jump = jump(array, i);
            if (jump.offset() == NOTHING_TO_DRAW || jump.size() == 0) {
                if (jump.advance() > 0) {
                    font.put(first + i, Bitmap.EMPTY, jump.advance());
                }
            } else if (data + jump.offset() + jump.size() > bytes.length) {
                pastTheEnd.set(first + i);
            } else {
                // The library draws whole bytes, also past the advance and below the height.
                int columns = (jump.size() + pages - 1) / pages;
                byte[] padded = Arrays.copyOf(Structs.slice(bytes, data + jump.offset(), jump.size()), columns * pages);
                font.put(first + i, Layout.COLUMN.unpack(padded, columns, 8 * pages), jump.advance());
            }
        }
        Structs.notePastTheEnd(pastTheEnd, notes);
        return font.toFont();
    }
}
