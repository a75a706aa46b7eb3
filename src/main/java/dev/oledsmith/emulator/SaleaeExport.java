package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the CSV files of Saleae Logic: an I2C or SPI analyser's own export, Logic 2's data table, and Logic 1's list
 * of decoded protocols.
 */
final class SaleaeExport {
    private static final Pattern HEADER = Pattern.compile(
            "(?:[^#/].{0,400}?)??(?:time ?\\[s]|start_time)\"?\\s*(?:[,;\t].*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER =
            Pattern.compile("(?:.{0,8} \\()?(?:0x0{0,14}(\\p{XDigit}{1,2})|0b ?([01 ]{1,10})|(\\d{1,3}))\\)?");
    private static final Pattern RESULT = Pattern.compile(
            "mosi: (.{1,20}?)(?:; +miso: (.{1,20}))?|(?:setup (write|read) to \\[(.{1,20})]|(.{1,20})) \\+ (.{1,20})");

    /** An address byte lies between two transfers, so they are at least two bytes' time apart. */
    private static final double GAP_BETWEEN_TRANSFERS = 1.75;

    private final String text;
    private final TransferCollector transfers;
    private final List<String> header;
    private final char separator;
    private final int headerLine;

    private List<String> cells = List.of();
    private int line;
    private String packet = "";
    private double lastSeconds = Double.NaN;
    private @Nullable Instant firstInstant;

    private SaleaeExport(String text, String file) {
        this.text = text;
        this.transfers = new TransferCollector(file);
        this.headerLine = (int) text.lines().takeWhile(row -> !starts(row)).count() + 1;
        String names = text.lines().skip(headerLine - 1L).findFirst().orElseThrow();
        this.separator = names.contains(",") ? ',' : names.contains(";") ? ';' : '\t';
        this.header = split(names).stream()
                .map(name -> name.replaceFirst("^(time ?\\[s]|start_time)$", "time"))
                .toList();
    }

    static boolean starts(String line) {
        return HEADER.matcher(line).matches();
    }

    static List<BusTransfer> read(String text, String file) {
        var export = new SaleaeExport(text, file);
        export.forEachRow(export.rowReader());
        return export.transfers.allWithAddressBytes();
    }

    private Runnable rowReader() {
        if (header.contains("type")) {
            return this::readTableRow;
        } else if (header.contains("mosi")) {
            return () -> addSpi(cell("mosi"), cell("miso"));
        } else if (header.containsAll(List.of("address", "data"))) {
            double longestGap = longestGapInATransfer();
            return () -> readI2cRow(longestGap);
        } else if (header.contains("decoded protocol result")) {
            return this::readResult;
        }
        throw transfers.error(
                headerLine,
                "these columns are not an I2C or SPI analyser's",
                "Add that analyser in Logic and export its results, not the samples.");
    }

    private void forEachRow(Runnable reader) {
        Iterator<String> lines = text.lines().skip(headerLine).iterator();
        for (line = headerLine + 1; lines.hasNext(); line++) {
            String row = lines.next();
            cells = split(row);
            if (!String.join("", cells).isEmpty()
                    && !row.startsWith("# ")
                    && !cell("time").startsWith("time")
                    && !cell("time").equals("start_time")) {
                reader.run();
            }
        }
    }

    private void readTableRow() {
        switch (cell("type")) {
            case "address" -> beginI2c(cell("address"), cell("read").equals("true"));
            case "data" -> {
                // A serial analyser's rows have this type too, but no acknowledge.
                if (!cell("ack").isEmpty() || !header.contains("ack")) {
                    transfers.add(number(cell("data")));
                }
            }
            case "result" -> addSpi(cell("mosi"), cell("miso"));
            case "stop" -> transfers.end();
            default -> {
                // Other analysers have types of their own, but a byte on I2C must not be dropped.
                if (!cell("ack").isEmpty()) {
                    throw transfers.error(
                            line, Words.quoted(cell("type")) + " is no type of I2C row", "Export the capture again.");
                }
            }
        }
        if (cell("ack").equals("false")) {
            transfers.notAcknowledged();
        }
    }

    private void readI2cRow(double longestGap) {
        boolean isRead = cell("read/write").equals("read");
        String id = cell("packet id") + " " + cell("address") + " " + isRead;
        double seconds = seconds();
        boolean addressOnly = cell("data").isEmpty();
        if (!cell("address").isEmpty() && (!id.equals(packet) || addressOnly || seconds - lastSeconds > longestGap)) {
            beginI2c(cell("address"), isRead);
        }
        if (!addressOnly) {
            transfers.add(number(cell("data")));
        } else if (cell("ack/nak").equals("nak")) {
            transfers.notAcknowledged();
        }
        packet = id;
        lastSeconds = seconds;
    }

    /** Logic 2 may give every row the same packet id. Then only a pause shows where a transfer ends. */
    private double longestGapInATransfer() {
        Set<String> ids = new HashSet<>();
        DoubleStream.Builder times = DoubleStream.builder();
        forEachRow(() -> {
            if (ids.size() < 2 && !cell("packet id").isEmpty()) {
                ids.add(cell("packet id"));
            }
            times.add(seconds());
        });
        double[] at = times.build().toArray();
        double[] gaps = IntStream.range(1, at.length)
                .mapToDouble(i -> at[i] - at[i - 1])
                .sorted()
                .toArray();
        return ids.size() > 1 || gaps.length == 0
                ? Double.POSITIVE_INFINITY
                : GAP_BETWEEN_TRANSFERS * gaps[gaps.length / 4];
    }

    private void readResult() {
        Matcher result = RESULT.matcher(cell("decoded protocol result"));
        if (!result.matches()) {
            return;
        }
        if (result.group(1) != null) {
            addSpi(result.group(1), Objects.requireNonNullElse(result.group(2), ""));
        } else if (result.group(3) == null) {
            transfers.add(number(result.group(5)));
        } else {
            beginI2c(result.group(4), result.group(3).equals("read"));
            if (result.group(6).equals("nak")) {
                transfers.notAcknowledged();
            }
        }
    }

    private void beginI2c(String address, boolean isRead) {
        transfers.end();
        if (!isRead) {
            transfers.begin(BusTransfer.TransferType.I2C, line, seconds());
            transfers.add(number(address));
        }
    }

    private void addSpi(String mosi, String miso) {
        if (miso.isEmpty()) {
            throw transfers.noDataCommandPin(line);
        }
        transfers.addSpi(number(mosi), number(miso), line, seconds());
    }

    private String cell(String column) {
        int index = header.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    private int number(String cell) {
        Matcher number = NUMBER.matcher(cell);
        int value = -1;
        if (number.matches() && number.group(1) != null) {
            value = Integer.parseInt(number.group(1), 16);
        } else if (number.matches() && number.group(2) != null) {
            value = Integer.parseInt("0" + number.group(2).replace(" ", ""), 2);
        } else if (number.matches()) {
            value = Integer.parseInt(number.group(3));
        }
        if (value < 0 || value > 0xFF) {
            throw transfers.error(
                    line, Words.quoted(cell) + " is not a byte", "Set the analyser to hexadecimal, and export again.");
        }
        return value;
    }

    /** The time is in seconds, with a comma if a spreadsheet has saved it so, or else a date. */
    private double seconds() {
        String time = cell("time");
        try {
            if (!time.contains(":")) {
                return time.isEmpty() ? Double.NaN : Double.parseDouble(time.replace(',', '.'));
            }
            Instant instant = OffsetDateTime.parse(time).toInstant();
            firstInstant = firstInstant == null ? instant : firstInstant;
            return Duration.between(firstInstant, instant).toNanos() / 1e9;
        } catch (NumberFormatException | DateTimeException | ArithmeticException e) {
            throw transfers.error(line, Words.quoted(time) + " is not a time", "Export the capture again.");
        }
    }

    private List<String> split(String row) {
        List<String> parts = new ArrayList<>();
        boolean quoted = false;
        for (int from = 0, at = 0; at <= row.length() && parts.size() < 64; at++) {
            if (at == row.length() || (row.charAt(at) == separator && !quoted)) {
                parts.add(Words.lower(row.substring(from, at).replace("\"", "").strip()));
                from = at + 1;
            } else if (row.charAt(at) == '"') {
                // A quote that closes nothing is the character itself, as Logic 1 shows it beside its code.
                quoted = !quoted && row.indexOf('"', at + 1) > 0;
            }
        }
        return parts;
    }
}
