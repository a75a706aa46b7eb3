package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;

/** Reads a transfer a line in hex: I2C with its address byte, or SPI after cmd or data. {@code delay} lets time pass. */
final class HexTrace {
    private final TransferCollector transfers;
    private long milliseconds;
    private String text = "";
    private int wordStart;
    private int wordEnd;

    private HexTrace(TransferCollector transfers) {
        this.transfers = transfers;
    }

    static List<BusTransfer> read(String text, String file) {
        var reader = new HexTrace(new TransferCollector(file));
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            reader.readLine(before("#", before("//", lines.next())), number);
        }
        return reader.transfers.all();
    }

    private static String before(String mark, String line) {
        int at = line.indexOf(mark);
        return at < 0 ? line : line.substring(0, at);
    }

    /** A trace has millions of words, which a regular expression takes seconds to find. */
    private boolean nextWord() {
        wordStart = wordEnd;
        while (wordStart < text.length() && separates(text.charAt(wordStart))) {
            wordStart++;
        }
        wordEnd = wordStart;
        while (wordEnd < text.length() && !separates(text.charAt(wordEnd))) {
            wordEnd++;
        }
        return wordEnd > wordStart;
    }

    private static boolean separates(char c) {
        return (c < '0' || c > '9')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || ",;:\"".indexOf(c) >= 0);
    }

    private String word() {
        return text.substring(wordStart, wordEnd);
    }

    private void readLine(String content, int line) {
        text = content;
        wordEnd = 0;
        if (!nextWord()) {
            return;
        }
        String first = Words.lower(word());
        if (first.equals("delay")) {
            if (!nextWord() || !word().matches("\\d{1,7}")) {
                throw transfers.error(line, "the delay has no length", "Give it in milliseconds: \"delay 100\".");
            }
            milliseconds += Integer.parseInt(word());
            // An empty write marks the time, so that a delay at the end counts too.
            transfers.begin(BusTransfer.TransferType.COMMAND, line, milliseconds / 1000.0);
            return;
        }
        BusTransfer.TransferType kind = switch (first) {
            case "cmd" -> BusTransfer.TransferType.COMMAND;
            case "data" -> BusTransfer.TransferType.DATA;
            default -> BusTransfer.TransferType.I2C;
        };
        transfers.begin(kind, line, milliseconds / 1000.0);
        for (boolean more = kind == BusTransfer.TransferType.I2C || nextWord(); more; more = nextWord()) {
            addHex(line);
        }
    }

    private static boolean isBytes(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (!HexFormat.isHexDigit(digits.charAt(i))) {
                return false;
            }
        }
        return digits.length() == 1 || (digits.length() % 2 == 0 && !digits.isEmpty());
    }

    private void addHex(int line) {
        String written = word();
        String digits = written.startsWith("0x") || written.startsWith("0X") ? written.substring(2) : written;
        if (!isBytes(digits)) {
            throw transfers.error(
                    line + ":" + (wordStart + 1),
                    Words.quoted(word()) + " is not a hex byte",
                    "Write a transfer a line: \"78 00 AE\" for I2C, \"cmd AE\" or \"data FF\" for SPI; # starts a"
                            + " comment. From sigrok or Saleae Logic, export the decoded bytes, not the samples.");
        }
        for (int at = 0; at < digits.length(); at += 2) {
            transfers.add(HexFormat.fromHexDigits(digits, at, Math.min(at + 2, digits.length())));
        }
    }
}
