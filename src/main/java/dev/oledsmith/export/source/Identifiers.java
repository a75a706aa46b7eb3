package dev.oledsmith.export.source;

import dev.oledsmith.io.Words;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns users' names into identifiers that are legal in C and Java, safe as file names, and unique in any case. */
public final class Identifiers {
    private static final int LONGEST = 48;

    /** Names of devices on Windows, and headers that a project's own would hide from the compiler. */
    private static final Pattern UNUSABLE_FILE_NAME = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d|arduino|wire|spi"
            + "|assert|ctype|errno|features|float|inttypes|limits|math|signal|std(arg|bool|def|int|io|lib)|strings?"
            + "|time|unistd|u?int\\d*|size|u?long|char");

    private static final Pattern OTHER_RESERVED = Pattern.compile(
            "auto|extern|inline|register|restrict|signed|sizeof|struct|typedef|union|unsigned|asm|bool"
                    + "|and|or|not|xor|bitand|bitor|compl|\\w+_(cast|eq|t)|delete|explicit|export|friend|mutable|namespace|operator|template|typeid|typename|using|virtual"
                    + "|align(as|of)|constexpr|decltype|noexcept|nullptr|concept|requires|as|async|await|def|del|elif|except|from|global|in|is|lambda|nonlocal|pass|raise"
                    + "|with|yield|main|setup|loop|delay|display|framebuf|bytes|bytearray|clock|exit|index|log|sin|cos|tan|exp|round|signal|read|write|pause|sleep|link|[jy][01n]");

    /** The files and modules of the libraries that we export for, and the keywords of Rust. */
    private static final Pattern LIBRARY_NAMES = Pattern.compile(
            "u8(g2|x8)\\w*|adafruit\\w*|gfxfont|print|lv|lv_\\w+|lvgl|oleddisplay\\w*|(ssd|sh)1\\d+\\w*"
                    + "|quantum|oled|oled_driver|progmem|config|keymap|secrets|machine|micropython|boot|struct|sys|os|gc|io|json|array|random|re|select|network"
                    + "|crate|dyn|fn|impl|let|lib|match|mod|move|mut|pub|ref|self|trait|type|unsafe|use|where|box|macro|gen|core|std|oledsmith\\w*");

    private final Set<String> taken = new HashSet<>();

    /** Returns lower-case ASCII words joined by underscores, starting with a letter. Accents are dropped. */
    public static String snakeCase(String name, String fallback) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String words = Words.lower(plain).replaceAll("[^a-z0-9]+", "_");
        words = words.substring(0, Math.min(words.length(), LONGEST)).replaceAll("^_|_$", "");
        if (words.isEmpty()) {
            return fallback;
        }
        return Character.isDigit(words.charAt(0)) ? fallback + "_" + words : words;
    }

    /** Tells whether a name would clash in C, C++, Java or Python if it stood alone. */
    public static boolean isReserved(String name) {
        return !JavaNames.isIdentifier(name)
                || UNUSABLE_FILE_NAME.matcher(name).matches()
                || OTHER_RESERVED.matcher(name).matches();
    }

    /** Returns what a project's files and symbols start with. */
    public static String prefix(String projectName) {
        String prefix = snakeCase(projectName, "project");
        return UNUSABLE_FILE_NAME.matcher(prefix).matches() ? prefix + "_ui" : prefix;
    }

    /** Returns the prefix for output that lives beside a library, and may be a module of Python or Rust. */
    public static String libraryPrefix(String projectName) {
        String prefix = prefix(projectName);
        return isReserved(prefix) || LIBRARY_NAMES.matcher(prefix).matches() ? prefix + "_ui" : prefix;
    }

    /** Takes a new identifier, together with the ones made by adding each of the suffixes to it. */
    public String claim(String name, String fallback, String... suffixes) {
        Function<String, List<String>> family = stem -> Stream.concat(Stream.of(""), Stream.of(suffixes))
                .map(suffix -> stem + suffix)
                .toList();
        String stem = Words.unique(
                snakeCase(name, fallback),
                "_",
                candidate -> family.apply(candidate).stream().anyMatch(taken::contains));
        taken.addAll(family.apply(stem));
        return stem;
    }
}
