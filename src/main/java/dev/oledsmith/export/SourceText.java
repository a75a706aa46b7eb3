package dev.oledsmith.export;

import com.samskivert.mustache.Mustache;
import dev.oledsmith.io.Bundled;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills source templates, and makes users' text and bytes safe to put in them. All output is ASCII. */
final class SourceText {
    private static final int BYTES_PER_LINE = 16;
    private static final HexFormat HEX =
            HexFormat.ofDelimiter(", ").withPrefix("0x").withUpperCase();

    private SourceText() {}

    static String fill(String template, Map<String, Object> model) {
        return Mustache.compiler()
                .escapeHTML(false)
                .compile(Bundled.text("export/" + template + ".mustache"))
                .execute(model);
    }

    /** Returns the lines of an array initialiser. C has no empty arrays, so nothing becomes one zero. */
    static List<String> hexLines(byte[] bytes) {
        byte[] padded = bytes.length == 0 ? new byte[1] : bytes;
        return IntStream.iterate(0, at -> at < padded.length, at -> at + BYTES_PER_LINE)
                .mapToObj(at -> HEX.formatHex(padded, at, Math.min(padded.length, at + BYTES_PER_LINE)) + ",")
                .toList();
    }

    /** Spells out whatever could end a comment, join lines, or start a trigraph, an escape or a Javadoc tag. */
    static String comment(String text) {
        return text.codePoints()
                .mapToObj(c -> c >= ' ' && c <= '~' && "*/\\?@<>&{}".indexOf(c) < 0
                        ? Character.toString(c)
                        : String.format("[U+%04X]", c))
                .collect(Collectors.joining());
    }

    /** Control characters get octal escapes, because javac expands Unicode escapes before it reads a literal. */
    static String javaString(String text) {
        return text.chars()
                .mapToObj(c -> c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : c < ' ' ? String.format("\\%03o", c) : c > '~' ? String.format("\\u%04X", c) : "" + (char) c)
                .collect(Collectors.joining("", "\"", "\""));
    }
}
