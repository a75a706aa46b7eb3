package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CellFont;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads the fonts of SSD1306Ascii, openGLCD and DMD, which Thiele's FontCreator writes: a size word, the width, the
 * height, the first code and the count; each glyph's width, unless the size word is 0 or 1; then the glyphs in pages.
 */
final class GlcdFonts {
    private static final int HEADER_BYTES = 6;
    /** A size word of 1 marks a fixed width that includes the gap between glyphs. */
    private static final int FIXED_WITH_GAP = 1;

    private static final int FEWEST_GLYPHS = 8;
    private static final int LOWEST = 5;
    private static final int HIGHEST = 72;

    private final SourceVariable array;
    private final int sizeWord;
    private final int height;
    private final int first;
    private final int count;

    private GlcdFonts(SourceVariable array) {
        this.array = array;
        sizeWord = Structs.unsignedByte(array, 0) << 8 | Structs.unsignedByte(array, 1);
        height = Structs.unsignedByte(array, 3);
        first = Structs.unsignedByte(array, 4);
        count = Structs.unsignedByte(array, 5);
    }

    static Optional<FoundFont> find(SourceVariable array) {
        var font = new GlcdFonts(array);
        return Structs.isByteArray(array) && font.addsUp()
                ? Optional.of(new FoundFont(array.name(), array.name(), font::read))
                : Optional.empty();
    }

    /** The count is often one out. */
    private boolean addsUp() {
        IntSummaryStatistics widths = IntStream.range(0, count).map(this::width).summaryStatistics();
        long pages = (height + 7L) / 8;
        return count >= FEWEST_GLYPHS
                && height >= LOWEST
                && height <= HIGHEST
                && first <= 'a'
                && widths.getAverage() >= 2
                && widths.getMax() <= 2 * height
                && Math.abs(array.length() - firstBitmap() - widths.getSum() * pages) <= widths.getMax() * pages;
    }

    private BitmapFont read(Consumer<String> notes) {
        byte[] bytes = array.bytes();
        int rows = (height + 7) / 8 * 8;
        // FontCreator puts the rows of the last page at the bottom of its bytes.
        int gap = isProportional() ? rows - height : 0;
        var font = new CellFont(height);
        var pastTheEnd = new BitSet();
        int offset = firstBitmap();
        for (int i = 0; i < count; i++) {
            int width = width(i);
            int size = Layout.PAGE.size(width, rows);
            if (offset + size > bytes.length) {
                pastTheEnd.set(first + i);
            } else if (width > 0 || first + i == ' ') {
                Bitmap stored = Structs.unpack(Layout.PAGE, bytes, offset, width, rows);
                Bitmap cell = Bitmap.of(width, rows, (x, y) -> stored.isLit(x, y < rows - 8 ? y : y + gap));
                font.putUnlessFiller(first + i, cell, width + (sizeWord == FIXED_WITH_GAP ? 0 : 1));
            }
            offset += size;
        }
        Structs.notePastTheEnd(pastTheEnd, notes);
        return font.toFont();
    }

    private boolean isProportional() {
        return sizeWord > FIXED_WITH_GAP;
    }

    private int firstBitmap() {
        return HEADER_BYTES + (isProportional() ? count : 0);
    }

    private int width(int index) {
        return Structs.unsignedByte(array, isProportional() ? HEADER_BYTES + index : 2);
    }
}
