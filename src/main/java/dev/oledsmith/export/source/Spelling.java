package dev.oledsmith.export.source;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes names in ASCII, for identifiers. */
final class Spelling {
    /** Signs that are the whole difference between names such as +5V and -5V, so they are always spelled. */
    private static final Pattern SIGN = Pattern.compile("[+<>±≤≥]|(?<!\\S)[-−–](?=\\d)");

    private static final Pattern SYMBOL = Pattern.compile("[\\p{P}\\p{S}&&[^_-]]|^-+$|(?<=\\S)-$");
    private static final Pattern FOREIGN_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}&&[^\\p{ASCII}]]+");
    private static final Map<String, String> SHORT_NAMES = Map.ofEntries(
            Map.entry("-", "minus"),
            Map.entry("−", "minus"),
            Map.entry("–", "minus"),
            Map.entry("<", "under"),
            Map.entry(">", "over"),
            Map.entry("≤", "at most"),
            Map.entry("≥", "at least"),
            Map.entry(".", "point"),
            Map.entry("/", "slash"),
            Map.entry("&", "and"),
            Map.entry("#", "number"),
            Map.entry("←", "left"),
            Map.entry("↑", "up"),
            Map.entry("→", "right"),
            Map.entry("↓", "down"));

    private Spelling() {}

    /** Spells names that must differ from each other. Punctuation is put into words only where nothing else would do. */
    static List<String> of(List<String> names) {
        List<String> plain = names.stream().map(name -> spelled(name, SIGN)).toList();
        Map<String, Long> uses = plain.stream().collect(Collectors.groupingBy(words -> words, Collectors.counting()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> plain.get(i).isEmpty() || uses.getOrDefault(plain.get(i), 0L) > 1
                        ? spelled(inWords(names.get(i), SIGN), SYMBOL)
                        : plain.get(i))
                .toList();
    }

    private static String spelled(String name, Pattern symbols) {
        String composed = inWords(Normalizer.normalize(name, Normalizer.Form.NFC), symbols);
        return Identifiers.words(FOREIGN_WORD.matcher(composed).replaceAll(word -> transliterated(word.group())));
    }

    /** A word that only needs its accents dropped is left to that, so that its identifier is the released one. */
    private static String transliterated(String word) {
        return Identifiers.withoutAccents(word).matches("\\p{ASCII}*")
                ? word
                : AnyAscii.transliterate(word).replaceAll("[^A-Za-z0-9 ]", "");
    }

    private static String inWords(String name, Pattern symbols) {
        return symbols.matcher(name).replaceAll(found -> {
            int symbol = found.group().codePointAt(0);
            String words = SHORT_NAMES.getOrDefault(
                    Character.toString(symbol),
                    Objects.toString(Character.getName(symbol), "").replaceAll(" (SIGN|MARK)$", ""));
            return " " + words.replace('-', ' ') + " ";
        });
    }
}
