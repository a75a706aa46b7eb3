package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the ways of naming characters: ranges, scripts and single code points. */
public final class CharacterSet {
    private static final Map<String, String> NAMED = Map.of(
            "ascii", "32-126",
            "digits", "48-57",
            "latin-1", "32-126,160-255",
            "latin-extended-a", "0x100-0x17F");

    private CharacterSet() {}

    /** Reads a list such as {@code 32-126,0x400-0x4FF,U+20AC,greek}. */
    public static BitSet parse(String list) {
        var codes = new BitSet();
        for (String written : list.strip().split("\\s*,\\s*", -1)) {
            String part = Words.lower(written);
            if (NAMED.containsKey(part)) {
                codes.or(parse(NAMED.get(part)));
            } else if (part.matches("(\\d|u\\+).*")) {
                String[] ends = part.split("\\s*(-|\\.\\.)\\s*", 2);
                int from = codePoint(ends[0]);
                int to = codePoint(ends[ends.length - 1]);
                if (to < from) {
                    throw new UserException(
                            "the range " + Words.quoted(written) + " runs backwards", "Put the lower end first.");
                }
                codes.set(from, to + 1);
            } else {
                Character.UnicodeScript script = script(part);
                IntStream.rangeClosed(0, 0x3FFFF)
                        .filter(code -> Character.UnicodeScript.of(code) == script)
                        .forEach(codes::set);
            }
        }
        return codes;
    }

    /** Returns the characters that drawing a text takes. */
    public static BitSet of(String text) {
        var codes = new BitSet();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(code -> !Character.isISOControl(code))
                .forEach(codes::set);
        return codes;
    }

    /** Reads a code point in decimal, or in hex after {@code 0x} or {@code U+}. */
    public static int codePoint(String written) {
        String text = Words.lower(written.strip());
        boolean hex = text.matches("(0x|u\\+)\\p{XDigit}{1,6}");
        int code =
                hex ? Integer.parseInt(text.substring(2), 16) : text.matches("\\d{1,7}") ? Integer.parseInt(text) : -1;
        if (!Character.isValidCodePoint(code)) {
            throw new UserException(
                    Words.quoted(written) + " is not a code point",
                    "Write it like 65, 0x41 or U+0041, up to U+10FFFF.");
        }
        return code;
    }

    /** Names some characters for a message. */
    public static String describe(IntStream codePoints) {
        int[] all = codePoints.toArray();
        int shown = Math.min(all.length, 8);
        return IntStream.of(all)
                        .limit(shown)
                        .mapToObj(code -> Words.quoted(Character.toString(code)) + " (" + Glyph.name(code) + ")")
                        .collect(Collectors.joining(", "))
                + (all.length > shown ? " and " + (all.length - shown) + " more" : "");
    }

    private static Character.UnicodeScript script(String name) {
        List<String> known = Stream.concat(
                        NAMED.keySet().stream().sorted(),
                        Stream.of(Character.UnicodeScript.values()).map(Words::id))
                .toList();
        return Words.constant(Character.UnicodeScript.class, "script", Words.choose(known, id -> id, "script", name));
    }
}
