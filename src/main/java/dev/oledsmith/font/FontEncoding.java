package dev.oledsmith.font;

import dev.oledsmith.io.Words;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the codes of a font's own character set into Unicode. A set that Java does not know is taken as it is. */
public final class FontEncoding {
    public static final FontEncoding UNICODE = new FontEncoding("", null, Form.ONE_BYTE, List.of());

    /** These sets are Unicode or its start. Fonts that claim ASCII often go on in Latin-1. */
    private static final Pattern SAME_AS_UNICODE =
            Pattern.compile("|.*(10646|UNICODE|UTF|ASCII|ISOLATIN1|GB13000).*|ISO-?646.*|(ISO-?8859-1)(-.*)?");

    private static final Pattern NUMBERED = Pattern.compile(
            "(?:(ISO)[-_]?8859|(?:(?:MICROSOFT|IBM|MS|DOS|WINDOWS|WIN|ANSI|CP|CODEPAGE)[-_]?){1,3})[-_]?(\\d{1,4})(?:\\D.*)?");
    private static final int NOT_DEFINED = -1;

    private final String name;
    private final @Nullable Charset charset;
    private final Form form;
    private final List<Integer> shiftBytes;

    private enum Form {
        /** Many fonts claim an 8-bit set and go on in Unicode above it. */
        ONE_BYTE,
        /** Two 7-bit bytes, which is EUC with the top bits clear. */
        ROW_AND_CELL,
        /** The same, for a set that Java knows only in its Shift JIS form. */
        SHIFTED_ROW_AND_CELL,
        ONE_OR_TWO_BYTES,
        /** GB 18030's four-byte codes, counted from the first. */
        FOUR_BYTE_INDEX
    }

    /** @param shiftBytes what selects the set in its EUC form */
    private FontEncoding(String name, @Nullable Charset charset, Form form, List<Integer> shiftBytes) {
        this.name = name;
        this.charset = charset;
        this.form = form;
        this.shiftBytes = shiftBytes;
    }

    public static FontEncoding ofCharset(String javaName) {
        Charset charset = charset(javaName);
        boolean wide =
                charset != null && charset.canEncode() && charset.newEncoder().maxBytesPerChar() > 1;
        return new FontEncoding(javaName, charset, wide ? Form.ONE_OR_TWO_BYTES : Form.ONE_BYTE, List.of());
    }

    /** Takes the two names that X11 gives a character set, such as {@code GB2312.1980} and {@code 0}. */
    public static FontEncoding named(String registry, String encoding) {
        String name = Words.upper(encoding.isEmpty() ? registry : registry + "-" + encoding);
        Matcher numbered = NUMBERED.matcher(name);
        if (registry.isEmpty() || SAME_AS_UNICODE.matcher(name).matches()) {
            return UNICODE;
        } else if (numbered.matches()) {
            return ofCharset((numbered.group(1) == null ? "cp" : "ISO-8859-") + numbered.group(2));
        }
        String family = Words.upper(registry).replaceFirst("\\..*", "").replaceAll("[-_ ]", "");
        int part = encoding.matches("\\d") ? Integer.parseInt(encoding) : 0;
        return switch (family) {
            case "JISX0208", "JISC6226" -> twoByte(name, "EUC-JP", Form.ROW_AND_CELL);
            case "JISX0212" -> twoByte(name, "EUC-JP", Form.ROW_AND_CELL, 0x8F);
            case "JISX0213" -> part == 2 ? ofCharset(name) : twoByte(name, "x-SJIS_0213", Form.SHIFTED_ROW_AND_CELL);
            case "GB2312" -> twoByte(name, "GB2312", Form.ROW_AND_CELL);
            case "KSC5601", "KSX1001" -> part == 3 ? ofCharset("x-Johab") : twoByte(name, "EUC-KR", Form.ROW_AND_CELL);
            case "CNS11643" ->
                part < 2
                        ? twoByte(name, "x-EUC-TW", Form.ROW_AND_CELL)
                        : twoByte(name, "x-EUC-TW", Form.ROW_AND_CELL, 0x8E, 0xA0 + part);
            case "GB18030" -> twoByte(name, "GB18030", part == 1 ? Form.FOUR_BYTE_INDEX : Form.ONE_OR_TWO_BYTES);
            case "JISX0201" -> ofCharset("JIS_X0201");
            case "BIG5HKSCS" -> ofCharset("Big5-HKSCS");
            case "TIS620" -> ofCharset("x-iso-8859-11");
            case "APPLE", "MAC" -> ofCharset("x-Mac" + encoding);
            default ->
                ofCharset(Stream.of(name, registry, family, family + "-" + encoding)
                        .filter(candidate -> charset(candidate) != null)
                        .findFirst()
                        .orElse(name));
        };
    }

    /** Codes that the character set leaves undefined are dropped, so that none takes another's place. */
    public <T> Map<Integer, T> toUnicode(Map<Integer, T> byCode, Consumer<String> notes) {
        if (charset == null || contradicts(byCode.keySet())) {
            if (!name.isEmpty() && byCode.keySet().stream().anyMatch(code -> code > 0x7F)) {
                notes.accept("the character set " + Words.quoted(name)
                        + (charset == null ? " is not known" : " does not have these codes")
                        + ", so they are taken as Unicode.");
            }
            return byCode;
        }
        Map<Integer, T> byCodePoint = new HashMap<>();
        int dropped = 0;
        for (var entry : new TreeMap<>(byCode).entrySet()) {
            int codePoint = codePoint(entry.getKey(), charset);
            if (codePoint == NOT_DEFINED) {
                // Fonts fill the gaps among the control codes with a stand-in.
                dropped += Character.isISOControl(entry.getKey()) ? 0 : 1;
            } else {
                byCodePoint.putIfAbsent(codePoint, entry.getValue());
            }
        }
        if (dropped > 0) {
            notes.accept(name + " has no character for the codes of " + Words.counted(dropped, "glyph")
                    + "; those are left out.");
        }
        return byCodePoint;
    }

    /** A font that was converted to Unicode often keeps the name of its old two-byte set. */
    private boolean contradicts(Set<Integer> codes) {
        IntPredicate possible = switch (form) {
            case ONE_BYTE, FOUR_BYTE_INDEX -> code -> true;
            case ONE_OR_TWO_BYTES -> code -> code >= 0x8140 && (code & 0xFF) >= 0x31;
            case ROW_AND_CELL, SHIFTED_ROW_AND_CELL ->
                code -> (code & 0x7F00) > 0x2000 && (code & 0x7F) > 0x20 && (code & 0x8080) % 0x8080 == 0;
        };
        int[] wide = codes.stream()
                .mapToInt(code -> code)
                .filter(code -> code > 0xFF)
                .toArray();
        return IntStream.of(wide).filter(possible.negate()).count() > wide.length / 4;
    }

    private int codePoint(int code, Charset from) {
        if (form == Form.ONE_BYTE && code > 0xFF) {
            return code;
        }
        var bytes = new ByteArrayOutputStream();
        bytesOf(code).forEach(bytes::write);
        int[] decoded = bytes.toString(from).codePoints().toArray();
        return code <= 0xFFFF && decoded.length == 1 && decoded[0] != 0xFFFD ? decoded[0] : NOT_DEFINED;
    }

    private IntStream bytesOf(int code) {
        if (code <= 0xFF && form != Form.FOUR_BYTE_INDEX) {
            return IntStream.of(code);
        }
        int row = code >> 8 & 0x7F;
        int cell = code & 0x7F;
        return switch (form) {
            case ONE_BYTE, ONE_OR_TWO_BYTES -> IntStream.of(code >> 8, code);
            case ROW_AND_CELL ->
                IntStream.concat(shiftBytes.stream().mapToInt(shift -> shift), IntStream.of(row | 0x80, cell | 0x80));
            case SHIFTED_ROW_AND_CELL ->
                IntStream.of(
                        (row + 1) / 2 + (row < 0x5F ? 0x70 : 0xB0),
                        row % 2 == 0 ? cell + 0x7E : cell + 0x1F + cell / 0x60);
            case FOUR_BYTE_INDEX ->
                IntStream.of(0x81 + code / 12_600, '0' + code / 1260 % 10, 0x81 + code / 10 % 126, '0' + code % 10);
        };
    }

    private static FontEncoding twoByte(String name, String javaName, Form form, Integer... shiftBytes) {
        return new FontEncoding(name, charset(javaName), form, List.of(shiftBytes));
    }

    private static @Nullable Charset charset(String name) {
        return name.matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }
}
