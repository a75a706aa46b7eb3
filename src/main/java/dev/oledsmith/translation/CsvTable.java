package dev.oledsmith.translation;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rows of cells, as spreadsheets save them. */
record CsvTable(char separator, List<CsvRow> rows) {
    /** A spreadsheet takes a cell that starts like this for a formula, unless an apostrophe goes before it. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

    private static final int MOST_ROWS = 100_000;

    /** The cells are as in the file, with any apostrophe that guards them. A new row has the line 0. */
    record CsvRow(long line, List<String> cells) {
        String text(int column) {
            String cell = column < cells.size() ? cells.get(column) : "";
            return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
        }

        void set(int column, String text) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, guarded(text));
        }
    }

    /** Reads the first rows, whatever is wrong further down, to see whether the separator is the right one. */
    static CsvTable start(String text, char separator, int rows) {
        List<CsvRow> read = new ArrayList<>();
        try {
            readInto(read, text, separator, rows);
        } catch (CsvParseException e) {
            // The rows before the fault are enough to tell.
        }
        return new CsvTable(separator, read);
    }

    static CsvTable parse(String text, char separator, String place) {
        List<CsvRow> rows = new ArrayList<>();
        try {
            readInto(rows, text, separator, MOST_ROWS + 1);
        } catch (CsvParseException e) {
            throw new UserException(
                    place + ":" + lineAfter(rows),
                    "a cell's quotation marks do not pair up",
                    "Put a cell that has any in quotation marks, and double those inside it.");
        }
        if (rows.size() > MOST_ROWS) {
            throw new UserException(
                    place, "this is past the limit of " + Words.counted(MOST_ROWS, "row"), "Split the file.");
        }
        return new CsvTable(separator, rows);
    }

    /** Fills every row up to the width, and guards each cell that a spreadsheet has saved without its apostrophe. */
    String text(int width) {
        var text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator(separator).build(text)) {
            for (CsvRow row : rows) {
                // Excel takes this first line for the name of the separator only if nothing follows.
                if (row.line() == 1 && row.text(0).startsWith("sep=")) {
                    text.append("sep=").append(separator).append("\r\n");
                } else {
                    writer.writeRecord(
                            IntStream.range(0, Math.max(width, row.cells().size()))
                                    .mapToObj(column -> guarded(row.text(column)))
                                    .toList());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    private static void readInto(List<CsvRow> rows, String text, char separator, int most) {
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)
                .iterator();
        while (rows.size() < most && records.hasNext()) {
            CsvRecord record = records.next();
            rows.add(new CsvRow(record.getStartingLineNumber(), new ArrayList<>(record.getFields())));
        }
    }

    private static long lineAfter(List<CsvRow> rows) {
        if (rows.isEmpty()) {
            return 1;
        }
        CsvRow last = rows.get(rows.size() - 1);
        return last.line() + (String.join(" ", last.cells()) + " ").lines().count();
    }
}
