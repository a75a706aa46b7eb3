package dev.oledsmith.export.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.JsonWriter;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills source templates, and makes users' text and bytes safe to put in them. All output is ASCII. */
public final class SourceText {
    private static final Map<String, com.samskivert.mustache.Template> COMPILED = new ConcurrentHashMap<>();
    private static final int BYTES_PER_LINE = 16;
    private static final HexFormat HEX =
            HexFormat.ofDelimiter(", ").withPrefix("0x").withUpperCase();

    private static final int PYTHON_BYTES_PER_LINE = 24;
    private static final int BASE64_PER_LINE = 96;
    /** A Java string constant holds at most 65,534 characters, so longer data is joined at run time. */
    private static final int LINES_PER_CONSTANT = 600;

    private SourceText() {}

    public static String fill(String template, Map<String, Object> model) {
        return COMPILED.computeIfAbsent(
                        template,
                        name -> Mustache.compiler()
                                .escapeHTML(false)
                                .withLoader(part -> new StringReader(Bundled.text("export/" + part + ".mustache")))
                                .compile(Bundled.text("export/" + name + ".mustache")))
                .execute(model);
    }

    public static byte[] bytes(String template, Map<String, Object> model) {
        return fill(template, model).getBytes(UTF_8);
    }

    public static String list(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }

    /** Returns the data for the template java/base64. */
    public static Map<String, Object> base64Constant(byte[] bytes) {
        String data = Base64.getEncoder().encodeToString(bytes);
        List<Object> lines = new ArrayList<>();
        for (int at = 0; at < data.length(); at += BASE64_PER_LINE) {
            lines.add(Map.of(
                    "text",
                    data.substring(at, Math.min(data.length(), at + BASE64_PER_LINE)),
                    "newConstant",
                    at > 0 && lines.size() % LINES_PER_CONSTANT == 0));
        }
        return JsonWriter.object("long", lines.size() > LINES_PER_CONSTANT, "lines", lines);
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

    /** Spells out whatever could end a comment, join lines, or start a trigraph, an escape or a Javadoc tag. */
    public static String comment(String text) {
        return text.codePoints()
                .mapToObj(c -> c >= ' ' && c <= '~' && "*/\\?@<>&{}".indexOf(c) < 0
                        ? Character.toString(c)
                        : String.format("[U+%04X]", c))
                .collect(Collectors.joining());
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
