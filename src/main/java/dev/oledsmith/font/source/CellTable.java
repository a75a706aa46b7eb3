package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CellFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One reading of a plain table of equal glyphs. */
final class CellTable {
    private static final int STATING_HEADER = 4;

    private final int[] numbers;
    private final int header;
    private final CellLayout cell;
    private final int first;

    /**
     * @param header how many numbers come before the first glyph
     * @param first the first glyph's code
     */
    CellTable(int[] numbers, int header, CellLayout cell, int first) {
        this.numbers = numbers;
        this.header = header;
        this.cell = cell;
        this.first = first;
    }

    /**
     * Takes a header of the width, the height, the first code and the count, as UTFT and OLED_I2C have, or of a
     * zero and the first three, as lexus2k's library has.
     */
    static Optional<CellTable> afterItsHeader(int[] numbers, CellLayout cell) {
        if (numbers.length < STATING_HEADER) {
            return Optional.empty();
        }
        int at = numbers[0] == 0 ? 1 : 0;
        return cell.holds(numbers[at], numbers[at + 1]) && !cell.widthFirst() && numbers[at + 2] >= 0
                ? Optional.of(new CellTable(numbers, STATING_HEADER, cell, numbers[at + 2]))
                : Optional.empty();
    }

    CellLayout cell() {
        return cell;
    }

    int count() {
        return (numbers.length - header) / cell.numbers();
    }

    boolean has(int code) {
        return code >= first && code < first + count();
    }

    Bitmap glyph(int code) {
        return cell.read(numbers, offset(code));
    }

    /** A quick test: any space is blank, and any stated widths are possible. */
    boolean isPlausible() {
        if (cell.widthFirst()) {
            int[] widths = codes().map(code -> numbers[offset(code)]).toArray();
            if (IntStream.of(widths).anyMatch(width -> width > cell.width())
                    || IntStream.of(widths).sum() < 2 * widths.length) {
                return false;
            }
        }
        return !has(' ') || glyph(' ').litCount() == 0;
    }

    /** Adafruit GFX has five column bytes a glyph, and QMK six, from code 0. Their imitators start at the space. */
    boolean isClassic() {
        return header == 0
                && cell.layout() == Layout.PAGE
                && !cell.reversed()
                && cell.height() == 8
                && (cell.width() == 5 || cell.width() == 6)
                && numbers.length % cell.width() == 0
                && (first == 0
                        ? List.of(128, 224, 255, 256).contains(count())
                        : first == ' ' && count() >= 91 && count() <= 96);
    }

    boolean statesItsCell() {
        return afterItsHeader(numbers, cell)
                .filter(stated -> stated.header == header && stated.first == first)
                .isPresent();
    }

    /** The STM32 drivers have rows from the space on, the left pixel in the highest bit. */
    boolean isUsualForStruct() {
        return header == 0 && cell.inRows() && !cell.reversed() && first == ' ';
    }

    BitmapFont read(Optional<CellSize> size) {
        Box area = area(size);
        boolean includesGap = statesItsCell()
                || (cell.inRows() && size.filter(CellSize::certain).isPresent());
        List<Integer> widths = size.map(CellSize::widths).orElse(List.of());
        var font = new CellFont(area.height());
        codes().forEach(code -> {
            int width = code - first < widths.size()
                    ? Objects.checkIndex(widths.get(code - first), Glyph.LARGEST)
                    : area.width();
            // The libraries that draw these leave a column between glyphs.
            int advance = cell.widthFirst()
                    ? numbers[offset(code)] + 1
                    : width + ((width == 3 || width == 5) && !includesGap ? 1 : 0);
            font.putUnlessFiller(code, glyph(code).cropped(new Box(area.x(), 0, width, cell.height())), advance);
        });
        return font.toFont();
    }

    /** Returns such as "95 glyphs of 5x8 from code 32, in columns...". */
    String description(Optional<CellSize> size) {
        Box area = area(size);
        return Words.counted(count(), "glyph") + " of " + area.width() + "x" + area.height() + " from code " + first
                + ", in " + cell.description()
                + (first + count() > 0x80 ? "; codes past 127 are taken as Latin-1" : "");
    }

    /** Returns the cell without the padding of its rows, which may be on either side. */
    private Box area(Optional<CellSize> size) {
        if (!cell.inRows()) {
            return new Box(0, 0, cell.width(), cell.height());
        }
        Box ink = codes().mapToObj(code -> glyph(code).litBounds()).reduce(Box.EMPTY, Box::union);
        Stream<CellSize> inHeader =
                IntStream.range(1, header).mapToObj(i -> new CellSize(numbers[i - 1], numbers[i], false, List.of()));
        int width = Stream.concat(size.stream(), inHeader)
                .filter(stated -> cell.holds(stated.width(), stated.height()))
                .filter(stated -> stated.certain() || stated.width() >= ink.width())
                .map(CellSize::width)
                .findFirst()
                .orElse(cell.wordBytes() == 1 && cell.width() == 8 ? 8 : Math.min(cell.width(), ink.width() + 1));
        int left = ink.right() <= width || ink.width() > width ? 0 : Math.min(ink.x(), cell.width() - width);
        return new Box(left, 0, width, cell.height());
    }

    private IntStream codes() {
        return IntStream.range(first, Math.min(first + count(), Character.MAX_CODE_POINT + 1));
    }

    private int offset(int code) {
        return header + (code - first) * cell.numbers();
    }
}
