package dev.oledsmith.font.source;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds plain tables of equal glyphs: glcdfont and QMK's, the 16-bit rows of the STM32 drivers, and their many kin. These
 * state little or nothing of their layout, so each possible one is tried, and the one that gives letters is taken.
 */
final class CellTables {
    private static final Pattern FONT_WORDS =
            Pattern.compile("(?i)font|ascii|asc2|glyph|char|letter|alphabet|digit|^f\\d+x\\d+");
    private static final int FEWEST_GLYPHS = 10;
    /** A table with no telling name must reach the letter Z. */
    private static final int FEWEST_UNNAMED_GLYPHS = 'Z' - ' ' + 1;

    /** Only a table of so few glyphs may start after the space. */
    private static final int MOST_IN_A_SUBSET = 96;

    private static final int MOST_GLYPHS = 1024;
    private static final int MOST_NUMBERS_A_GLYPH = 512;
    private static final int MOST_NUMBERS = 1 << 18;
    private static final int LONGEST_HEADER = 8;
    /** Past this much work on one file, no more tables are tried. A quick look at a reading counts 1. */
    private static final int MOST_WORK = 200_000;

    private static final int WORK_OF_RANKING = 5;

    private static final double CONVINCING_LIKENESS = 0.4;
    /** The head start of a reading that a library uses or a header states, and of one that fits the size in a name. */
    private static final double FOR_THE_USUAL = 0.15;

    private static final double FOR_THE_NAMED_SIZE = 0.05;

    private final SourceFile source;
    private final String file;
    private final FontOptions options;
    private final LetterShapes letters;
    private final Map<String, SourceVariable> structByTable = new HashMap<>();
    private int work;

    private record RankedTable(CellTable table, double likeness, boolean usual, double rank) {}

    CellTables(SourceFile source, String file, FontOptions options, Font plain) {
        this.source = source;
        this.file = file.replaceFirst("(?s).*[/\\\\]", "");
        this.options = options;
        this.letters = new LetterShapes(plain);
        source.variables().stream()
                .filter(struct -> struct.dimensions().isEmpty()
                        && Words.lower(struct.type() + struct.name()).contains("font"))
                .forEach(struct -> struct.value().names().forEach(table -> structByTable.putIfAbsent(table, struct)));
    }

    Optional<FoundFont> find(SourceVariable array) {
        if (array.length() > MOST_NUMBERS || array.elementBits() > Integer.SIZE || work > MOST_WORK) {
            return Optional.empty();
        }
        Optional<SourceVariable> struct = Optional.ofNullable(structByTable.get(array.name()));
        Optional<CellSize> stated = struct.flatMap(found -> CellSize.inStruct(source, found, array));
        Optional<CellSize> size = options.cellWidth() > 0
                ? Optional.of(new CellSize(options.cellWidth(), options.cellHeight(), true, List.of()))
                : stated.or(() -> CellSize.inName(array.name())).or(() -> CellSize.inName(file));
        boolean certain = size.filter(CellSize::certain).isPresent();
        boolean named = certain
                || FONT_WORDS.matcher(array.name()).find()
                || Words.lower(file).contains("font");
        String name = stated.isPresent() ? struct.orElseThrow().name() : array.name();
        return readingsOf(array, size, named).stream()
                .map(table -> ranked(table, size))
                .max(Comparator.comparingDouble(RankedTable::rank))
                .filter(best ->
                        best.likeness() >= CONVINCING_LIKENESS || options.cellWidth() > 0 || (named && best.usual()))
                .map(best -> new FoundFont(name, array.name(), notes -> {
                    if (stated.isEmpty()
                            || !best.usual()
                            || best.likeness() < CONVINCING_LIKENESS
                            || best.table().has(0x80)) {
                        notes.accept("the layout of this table is a guess, "
                                + (best.likeness() >= CONVINCING_LIKENESS
                                        ? "from the shapes of its letters: "
                                        : "from what is usual: ")
                                + best.table().description(size)
                                + ". If that is wrong, give the cell and the first code.");
                    }
                    return best.table().read(size);
                }));
    }

    private RankedTable ranked(CellTable table, Optional<CellSize> size) {
        work += WORK_OF_RANKING;
        double likeness = letters.likeness(table::has, table::glyph);
        boolean usual = table.isClassic() || (size.filter(CellSize::certain).isPresent() && table.isUsualForStruct());
        boolean fits = size.filter(cell -> table.cell().holds(cell.width(), cell.height()))
                .isPresent();
        return new RankedTable(
                table,
                likeness,
                usual,
                likeness + (usual || table.statesItsCell() ? FOR_THE_USUAL : 0) + (fits ? FOR_THE_NAMED_SIZE : 0));
    }

    private List<CellTable> readingsOf(SourceVariable array, Optional<CellSize> size, boolean named) {
        int[] numbers = array.numbers();
        // Bytes are often kept in a wider type, and Python's lists have none.
        int widest = IntStream.of(numbers)
                .map(number -> number < 0 && number >= Byte.MIN_VALUE ? 0 : number)
                .reduce(0, (a, b) -> a | b);
        int wordBytes = array.elementBits() == Byte.SIZE || widest >>> 8 == 0 ? 1 : widest >>> 16 == 0 ? 2 : 4;
        boolean certain = size.filter(CellSize::certain).isPresent();
        int fewest = certain ? 2 : named ? FEWEST_GLYPHS : FEWEST_UNNAMED_GLYPHS;
        List<CellTable> tables = new ArrayList<>();
        for (int each = 3; each <= Math.min(MOST_NUMBERS_A_GLYPH, numbers.length / fewest); each++) {
            int spare = numbers.length % each;
            if (numbers.length / each > MOST_GLYPHS && !certain) {
                continue;
            }
            boolean divides = certain || spare <= (named ? LONGEST_HEADER : 0);
            for (CellLayout cell : CellLayout.of(each, wordBytes)) {
                if (size.filter(CellSize::certain)
                        .map(known -> cell.holds(known.width(), known.height()))
                        .orElse(cell.hasALettersProportions())) {
                    // Where no header states the cell, what is left over is a header, or a last glyph that was cut
                    // short.
                    CellTable.afterItsHeader(numbers, cell)
                            .filter(table -> options.first() == FontOptions.UNSTATED)
                            .ifPresent(tables::add);
                    for (int header : divides
                            ? new TreeSet<>(List.of(0, spare <= LONGEST_HEADER ? spare : 0))
                            : Set.<Integer>of()) {
                        firstCodes(named && numbers.length / each <= MOST_IN_A_SUBSET)
                                .forEach(first -> tables.add(new CellTable(numbers, header, cell, first)));
                    }
                }
            }
        }
        work += tables.size() + numbers.length / 100;
        if (options.first() == FontOptions.UNSTATED) {
            tables.removeIf(table ->
                    !table.isPlausible() && !(certain && table.isUsualForStruct()) && !(named && table.isClassic()));
        }
        return tables;
    }

    private IntStream firstCodes(boolean subset) {
        if (options.first() != FontOptions.UNSTATED) {
            return IntStream.of(options.first());
        }
        return subset ? IntStream.of(' ', 0, '!', '0', 'A') : IntStream.of(' ', 0);
    }
}
