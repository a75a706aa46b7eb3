package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a transfer a line in hex: I2C with its address byte, or SPI after cmd or data. {@code delay} lets time pass. */
final class HexTrace {
    private static final Pattern WORD = Pattern.compile("[^\\s\\h,;:\"]+");
    private static final Pattern HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}+)");
    private static final Pattern COMMENT = Pattern.compile("#|//");

    private final Transfers transfers;
    private long milliseconds;

    private HexTrace(Transfers transfers) {
        this.transfers = transfers;
    }

    static List<Transfer> read(String text, String file) {
        var reader = new HexTrace(new Transfers(file));
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            Matcher words = WORD.matcher(COMMENT.split(lines.next(), 2)[0]);
            if (words.find()) {
                reader.readLine(words, number);
            }
        }
        return reader.transfers.all();
    }

    private void readLine(Matcher words, int line) {
        String first = Words.lower(words.group());
        if (first.equals("delay")) {
            if (!words.find() || !words.group().matches("\\d{1,7}")) {
                throw transfers.error(line, "the delay has no length", "Give it in milliseconds: \"delay 100\".");
            }
            milliseconds += Integer.parseInt(words.group());
            // An empty write marks the time, so that a delay at the end counts too.
            transfers.begin(Transfer.Kind.COMMAND, line, milliseconds / 1000.0);
            return;
        }
        Transfer.Kind kind = switch (first) {
            case "cmd" -> Transfer.Kind.COMMAND;
            case "data" -> Transfer.Kind.DATA;
            default -> Transfer.Kind.I2C;
        };
        transfers.begin(kind, line, milliseconds / 1000.0);
        for (boolean more = kind == Transfer.Kind.I2C || words.find(); more; more = words.find()) {
            addHex(words, line);
        }
    }

    private void addHex(Matcher word, int line) {
        Matcher hex = HEX.matcher(word.group());
        if (!hex.matches() || (hex.group(1).length() > 1 && hex.group(1).length() % 2 != 0)) {
            throw transfers.error(
                    line + ":" + (word.start() + 1),
                    Words.quoted(word.group()) + " is not a hex byte",
                    "Write a transfer a line: \"78 00 AE\" for I2C, \"cmd AE\" or \"data FF\" for SPI; # starts a"
                            + " comment. From sigrok or Saleae Logic, export the decoded bytes, not the samples.");
        }
        String digits = hex.group(1);
        for (int at = 0; at < digits.length(); at += 2) {
            transfers.add(HexFormat.fromHexDigits(digits, at, Math.min(at + 2, digits.length())));
        }
    }
}
