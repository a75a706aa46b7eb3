package dev.oledsmith.emulator;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Captured bus traffic: a transfer a line in hex, either I2C with its address byte or SPI after cmd or data. */
public final class Trace {
    private static final int MOST_MEBIBYTES = 32;
    private static final Pattern WORD = Pattern.compile("[^\\s\\h,;:\"]+");
    private static final Pattern HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}+)");
    private static final Pattern COMMENT = Pattern.compile("#|//");

    private final String text;
    private final String file;

    private enum Kind {
        I2C,
        COMMAND,
        DATA
    }

    public Trace(String text, String file) {
        this.text = text;
        this.file = file;
    }

    public static Trace read(Path file) {
        return new Trace(InputFiles.asciiText(InputFiles.bytes(file, MOST_MEBIBYTES)), file.toString());
    }

    /** Returns the 7-bit addresses that I2C transfers write to. */
    public SortedSet<Integer> addresses() {
        SortedSet<Integer> addresses = new TreeSet<>();
        forEachTransfer((kind, bytes) -> {
            if (kind == Kind.I2C && bytes.length > 1 && (bytes[0] & 1) == 0) {
                addresses.add((bytes[0] & 0xFF) >> 1);
            }
        });
        return addresses;
    }

    /** Plays the traffic, and returns how many transfers reached the panel. */
    public int play(Emulator panel) {
        var reached = new AtomicInteger();
        forEachTransfer((kind, bytes) -> {
            if (kind != Kind.I2C) {
                panel.write(kind == Kind.DATA, bytes);
                reached.incrementAndGet();
            } else if (panel.transferI2c(bytes)) {
                reached.incrementAndGet();
            }
        });
        return reached.get();
    }

    private void forEachTransfer(BiConsumer<Kind, byte[]> action) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            Matcher words = WORD.matcher(COMMENT.split(lines.next(), 2)[0]);
            if (!words.find()) {
                continue;
            }
            Kind kind = switch (Words.lower(words.group())) {
                case "cmd" -> Kind.COMMAND;
                case "data" -> Kind.DATA;
                default -> Kind.I2C;
            };
            var bytes = new ByteArrayOutputStream();
            for (boolean more = kind == Kind.I2C || words.find(); more; more = words.find()) {
                bytes.writeBytes(parseHex(words, number));
            }
            action.accept(kind, bytes.toByteArray());
        }
    }

    private byte[] parseHex(Matcher word, int line) {
        Matcher hex = HEX.matcher(word.group());
        if (!hex.matches() || (hex.group(1).length() > 1 && hex.group(1).length() % 2 != 0)) {
            throw new UserException(
                    file + ":" + line + ":" + (word.start() + 1),
                    Words.quoted(word.group()) + " is not a hex byte",
                    "Write a transfer a line: \"78 00 AE\" for I2C, \"cmd AE\" or \"data FF\" for SPI; # starts a comment.");
        }
        return HexFormat.of().parseHex(hex.group(1).length() == 1 ? "0" + hex.group(1) : hex.group(1));
    }
}
