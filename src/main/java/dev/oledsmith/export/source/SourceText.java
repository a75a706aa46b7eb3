package dev.oledsmith.export.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.pixel.PixelTest;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills source templates, and makes users' text and bytes safe to put in them. */
public final class SourceText {
    private static final Map<String, com.samskivert.mustache.Template> COMPILED = new ConcurrentHashMap<>();
    private static final int BYTES_PER_LINE = 16;
    private static final HexFormat HEX =
            HexFormat.ofDelimiter(", ").withPrefix("0x").withUpperCase();

    private static final int PYTHON_BYTES_PER_LINE = 24;
    private static final int LONGEST_REMARK = 80;

    /**
     * What cannot be seen; a backslash; what could open or close a comment or start a trigraph, also together with the
     * text beside it; and what Python would take for an encoding declaration.
     */
    private static final Pattern UNSAFE_IN_COMMENT = Pattern.compile(
            "[\\p{C}\\p{Z}\\x{34F}\\x{115F}\\x{1160}\\x{3164}\\x{FFA0}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}\\\\&&[^ ]]"
                    + "|(?<![^/])\\*|\\*(?![^/])|(?<![^*])/|/(?![^*])|(?<![^?])\\?|(?<=coding)[:=]");

    private static final Pattern UNSAFE_IN_JAVADOC = Pattern.compile("[^ -~]|[*/\\\\?@<>&{}]");

    private SourceText() {}

    /**
     * Fills a template from a record. A name is any method without arguments, of any visibility, default methods
     * included; one that is missing is an error, also in a section. A name in capitals, such as PREFIX, gives that
     * member's text in capitals. An Optional is a section that runs at most once, and a list has size and isEmpty.
     */
    public static String fill(String template, Object model) {
        return fill(template, model, Map.of());
    }

    /** Takes the names that the model lacks from {@code outer}, such as a {@link ProjectModel}. */
    public static String fill(String template, Object model, Object outer) {

        var text = new StringWriter();
        COMPILED.computeIfAbsent(
                        template,
                        unused -> Mustache.compiler()
                                .strictSections(true)
                                .withCollector(new RecordCollector())
                                .escapeHTML(false)
                                .withLoader(part -> new StringReader(Bundled.text("export/" + part + ".mustache")))
                                .compile(Bundled.text("export/" + template + ".mustache")))
                .execute(model, outer, text);
        return text.toString();
    }

    public static byte[] bytes(String template, Object model) {
        return fill(template, model).getBytes(UTF_8);
    }

    public static String list(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }

    /** Returns the lines of an initialiser of numbers. */
    public static List<String> listLines(IntStream numbers) {
        int[] all = numbers.toArray();
        return IntStream.iterate(0, at -> at < all.length, at -> at + BYTES_PER_LINE)
                .mapToObj(at -> list(Arrays.stream(all, at, Math.min(all.length, at + BYTES_PER_LINE))) + ",")
                .toList();
    }

    /** Spells a pattern, which repeats after four pixels both ways. Bit {@code y % 4 * 4 + x % 4} is its pixel at (x, y). */
    public static String tile(PixelTest pattern) {
        return String.format(
                "0x%04X",
                IntStream.range(0, 16)
                        .filter(bit -> pattern.isLit(bit % 4, bit / 4))
                        .map(bit -> 1 << bit)
                        .sum());
    }

    /** Three-digit octal escapes cannot swallow what follows them, and an escaped question mark starts no trigraph. */
    public static String cString(byte[] bytes) {
        return IntStream.range(0, bytes.length)
                .map(i -> bytes[i] & 0xFF)
                .mapToObj(c -> (c < ' ' || c > '~' || "\"\\?".indexOf(c) >= 0)
                        ? String.format("\\%03o", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    /** Returns the lines of an array initialiser. C has no empty arrays, so nothing becomes one zero. */
    public static List<String> hexLines(byte[] bytes) {
        return hexLines(bytes, BYTES_PER_LINE);
    }

    public static List<String> hexLines(byte[] bytes, int perLine) {
        byte[] padded = bytes.length == 0 ? new byte[1] : bytes;
        return IntStream.iterate(0, at -> at < padded.length, at -> at + perLine)
                .mapToObj(at -> HEX.formatHex(padded, at, Math.min(padded.length, at + perLine)) + ",")
                .toList();
    }

    /** Returns the insides of Python bytes literals, of which there is always one. */
    public static List<String> pythonLines(byte[] bytes) {
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        return IntStream.iterate(0, at -> at == 0 || at < bytes.length, at -> at + PYTHON_BYTES_PER_LINE)
                .mapToObj(at -> escapes.formatHex(bytes, at, Math.min(bytes.length, at + PYTHON_BYTES_PER_LINE)))
                .toList();
    }

    /** Returns readable text for any comment of C, Python, Rust or YAML, with what is unsafe there spelled out. */
    public static String comment(String text) {
        return spelledOut(UNSAFE_IN_COMMENT, text);
    }

    /** Returns the start of a text as a {@link #comment} of one short line. */
    public static String remark(String text) {
        int end = text.offsetByCodePoints(0, Math.min(LONGEST_REMARK, text.codePointCount(0, text.length())));
        return comment(text.substring(0, end).strip());
    }

    /** Returns ASCII, since javac may read a file in any encoding, with nothing that means something to Javadoc. */
    public static String javaComment(String text) {
        return spelledOut(UNSAFE_IN_JAVADOC, text);
    }

    static String spelledOut(Pattern characters, String text) {
        return characters
                .matcher(text)
                .replaceAll(found -> String.format("[U+%04X]", found.group().codePointAt(0)));
    }

    /** Control characters get octal escapes, because javac expands Unicode escapes before it reads a literal. */
    public static String javaString(String text) {
        return text.chars()
                .mapToObj(c -> c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : c < ' ' ? String.format("\\%03o", c) : c > '~' ? String.format("\\u%04X", c) : "" + (char) c)
                .collect(Collectors.joining("", "\"", "\""));
    }
}
