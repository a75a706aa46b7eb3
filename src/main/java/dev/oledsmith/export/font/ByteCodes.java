package dev.oledsmith.export.font;

import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives each glyph a one-byte code. Characters that have none of their own move to free codes, and strings follow them. */
public final class ByteCodes {
    private final FontJob job;
    private final NavigableMap<Integer, Integer> codePointByCode = new TreeMap<>();
    private final Map<Integer, Integer> moved = new TreeMap<>();

    /** A text as the library must be given it. */
    record StringMacro(String key, String literal, String text) {}

    ByteCodes(FontJob job, String format, int lastCode) {
        this.job = job;
        int[] wide = keepOwnCodes(code -> true, lastCode);
        int[] free = freeCodes(lastCode);
        if (wide.length > free.length) {
            // A font that came from a table of cells has a blank for each character that it lacks.
            wide = keepOwnCodes(
                    code -> Character.isSpaceChar(code)
                            || job.font().glyphOrBox(code).bitmap().litCount() > 0,
                    lastCode);
            free = freeCodes(lastCode);
        }
        if (wide.length > free.length) {
            throw new UserException(
                    "glyph " + CharacterSet.describe(IntStream.of(wide[free.length])),
                    format + " has only the codes to " + lastCode + ", and " + (wide.length - free.length)
                            + " characters find none free",
                    "Export fewer characters, or use u8g2 or lvgl.");
        }
        for (int i = 0; i < wide.length; i++) {
            codePointByCode.put(free[i], wide[i]);
            moved.put(wide[i], free[i]);
        }
        if (wide.length > 0) {
            job.notes()
                    .accept(Words.counted(wide.length, "character") + " got other codes, as " + format
                            + " has one byte for each; the file defines a string for each.");
        }
    }

    /** Returns the wanted characters that have no code of their own. */
    private int[] keepOwnCodes(IntPredicate wanted, int lastCode) {
        codePointByCode.clear();
        job.font()
                .codePoints()
                .filter(wanted)
                .filter(code -> code <= lastCode)
                .forEach(code -> codePointByCode.put(code, code));
        return job.font()
                .codePoints()
                .filter(wanted)
                .filter(code -> code > lastCode)
                .toArray();
    }

    /** The tables are dense, so the codes that add least come first. Control codes mean other things to the libraries. */
    private int[] freeCodes(int lastCode) {
        int first = codePointByCode.isEmpty() ? 0xA0 : codePointByCode.firstKey();
        return IntStream.concat(
                        IntStream.rangeClosed(first, lastCode),
                        IntStream.iterate(first - 1, code -> code > 0, code -> code - 1))
                .filter(code -> code > ' ' && code != 0x7F && !codePointByCode.containsKey(code))
                .toArray();
    }

    public static ByteCodes forGfx(FontJob job) {
        return new ByteCodes(job, "GFXfont", 0xFF);
    }

    int first() {
        return codePointByCode.firstKey();
    }

    int last() {
        return codePointByCode.lastKey();
    }

    /** Returns the character at a code; -1 for a hole. */
    int codePointAt(int code) {
        return codePointByCode.getOrDefault(code, -1);
    }

    Optional<Glyph> glyphAt(int code) {
        return job.font().glyph(codePointAt(code));
    }

    /** Returns a string for each moved character and each of the job's texts. The library takes them in {@code charset}. */
    List<StringMacro> strings(Charset charset) {
        Map<String, String> strings = new LinkedHashMap<>();
        moved.keySet()
                .forEach(codePoint -> strings.put(String.format("U%04X", codePoint), Character.toString(codePoint)));
        var names = new Identifiers();
        job.strings()
                .forEach((name, text) -> strings.put(
                        Words.upper(names.claim(name.equals("text") ? name : "text " + name, "text")), text));
        return strings.entrySet().stream()
                .map(string -> new StringMacro(
                        string.getKey(), literal(string.getValue(), charset), SourceText.comment(string.getValue())))
                .toList();
    }

    private String literal(String text, Charset charset) {
        // Composing would turn the ohm sign into an omega, which is another glyph.
        boolean movedCharacter = text.codePointCount(0, text.length()) == 1 && moved.containsKey(text.codePointAt(0));
        return SourceText.cString(recoded(movedCharacter ? text : Normalizer.normalize(text, Normalizer.Form.NFC))
                .getBytes(charset));
    }

    /** A character that the font lacks is left out, as its code may now be another's. */
    public String recoded(String text) {
        var codes = new StringBuilder();
        text.codePoints()
                .filter(code -> code == '\n' || codePointAt(moved.getOrDefault(code, code)) == code)
                .forEach(code -> codes.appendCodePoint(moved.getOrDefault(code, code)));
        return codes.toString();
    }
}
