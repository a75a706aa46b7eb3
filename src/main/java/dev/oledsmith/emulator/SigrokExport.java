package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the annotations of sigrok's I2C and SPI decoders, as sigrok-cli prints them and as PulseView exports them. */
final class SigrokExport {
    /** Sample numbers, the decoder, PulseView's name for the row, and the annotation. A code page may spoil the ². */
    private static final Pattern LINE = Pattern.compile(
            "\\s*(?:(\\d{1,18})-(\\d{1,18})\\s+)?(i.{1,2}c|spi)[^:]{0,20}:\\s*"
                    + "(?:(address/data|bits|m[io]s[io] \\w+):\\s*)?(.*)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern I2C_BYTE = Pattern.compile("(address|data) (write|read): *(.*)");

    private static final int MOST_NOTES = 1_500_000;

    private final TransferCollector transfers;
    private final double sampleRate;
    private final List<DecoderAnnotation> i2c = new ArrayList<>();
    private final Map<String, List<DecoderAnnotation>> spiByRow = new HashMap<>();
    private int spiNotesSinceBits = -1;
    private int notes;

    /** The samples are -1 where the file has none. */
    private record DecoderAnnotation(int line, long start, long end, String text) {}

    private SigrokExport(TransferCollector transfers, double sampleRate) {
        this.transfers = transfers;
        this.sampleRate = sampleRate;
    }

    static boolean starts(String line) {
        return LINE.matcher(line).matches();
    }

    /** The sample rate turns sample numbers into times; it is NaN if unknown. */
    static List<BusTransfer> read(String text, String file, double sampleRate) {
        var export = new SigrokExport(new TransferCollector(file), sampleRate);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            // Other lines are other decoders'.
            Matcher line = LINE.matcher(lines.next());
            if (line.matches()) {
                export.keep(line, number);
            }
        }
        export.readI2c();
        export.readSpi();
        return export.transfers.allWithAddressBytes();
    }

    private void keep(Matcher line, int number) {
        String text = Words.lower(line.group(5).strip());
        boolean spi = line.group(3).equalsIgnoreCase("spi");
        if (text.equals("0") || text.equals("1")) {
            spiNotesSinceBits = spi ? 0 : spiNotesSinceBits;
            return;
        }
        boolean numbered = line.group(1) != null;
        var note = new DecoderAnnotation(
                number,
                numbered ? Long.parseLong(line.group(1)) : -1,
                numbered ? Long.parseLong(line.group(2)) : -1,
                text.intern());
        if (notes++ == MOST_NOTES) {
            throw transfers.error(
                    number, "the limit is " + Words.counted(MOST_NOTES, "annotation"), "Export a shorter stretch.");
        }
        if (spi) {
            String row = line.group(4) == null ? "" : Words.lower(line.group(4)).replaceFirst("s$", "");
            // Left to print everything, sigrok-cli follows a word's bits with its two bytes, and repeats them later.
            if (!row.isEmpty() || spiNotesSinceBits < 0 || spiNotesSinceBits++ < 2) {
                spiByRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(note);
            }
        } else if (text.contains(":") || text.equals("nack") || text.equals("stop")) {
            i2c.add(note);
        }
    }

    private void readI2c() {
        // PulseView does not export in order of time.
        i2c.sort(Comparator.comparingLong(DecoderAnnotation::start));
        for (DecoderAnnotation note : i2c) {
            Matcher found = I2C_BYTE.matcher(note.text());
            if (note.text().equals("nack")) {
                transfers.notAcknowledged();
            } else if (!found.matches() || found.group(2).equals("read")) {
                transfers.end();
            } else {
                if (found.group(1).equals("address")) {
                    transfers.begin(BusTransfer.TransferType.I2C, note.line(), seconds(note));
                }
                transfers.add(hex(found.group(3), note));
            }
        }
    }

    private void readSpi() {
        List<DecoderAnnotation> unnamed = row("");
        long readTo = -1;
        for (int i = 0; i < unnamed.size(); i += 2) {
            // sigrok-cli names no rows; it prints MISO, then MOSI.
            DecoderAnnotation miso = unnamed.get(i);
            if (i + 1 == unnamed.size()) {
                throw transfers.noDataCommandPin(miso.line());
            }
            if (miso.start() >= readTo) {
                addSpi(unnamed.get(i + 1), miso);
                readTo = (miso.start() + miso.end()) / 2;
            }
        }
        String unit = row("mosi data").isEmpty() ? "transfer" : "data";
        List<DecoderAnnotation> mosi = row("mosi " + unit);
        List<DecoderAnnotation> miso = row("miso " + unit);
        for (int i = 0; i < mosi.size(); i++) {
            if (i == miso.size()) {
                throw transfers.noDataCommandPin(mosi.get(i).line());
            }
            addSpi(mosi.get(i), miso.get(i));
        }
    }

    private List<DecoderAnnotation> row(String name) {
        return spiByRow.getOrDefault(name, List.of());
    }

    private void addSpi(DecoderAnnotation mosi, DecoderAnnotation miso) {
        var bytes = new StringTokenizer(mosi.text());
        var pins = new StringTokenizer(miso.text());
        if (mosi.start() != miso.start() || bytes.countTokens() != pins.countTokens()) {
            throw transfers.noDataCommandPin(mosi.line());
        }
        while (bytes.hasMoreTokens()) {
            transfers.addSpi(hex(bytes.nextToken(), mosi), hex(pins.nextToken(), miso), mosi.line(), seconds(mosi));
        }
    }

    private double seconds(DecoderAnnotation note) {
        return note.start() < 0 ? Double.NaN : note.start() / sampleRate;
    }

    private int hex(String digits, DecoderAnnotation note) {
        if (digits.length() != 2 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw transfers.error(
                    note.line(),
                    Words.quoted(digits) + " is not a hex byte",
                    "Decode words of 8 bits, and export again.");
        }
        return HexFormat.fromHexDigits(digits);
    }
}
