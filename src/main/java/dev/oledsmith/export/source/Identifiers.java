package dev.oledsmith.export.source;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.io.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns users' names into identifiers that are legal in C and Java, safe as file names, and unique in any case. */
public final class Identifiers {
    private static final int LONGEST = 48;

    /** The ending that a clashing name can be given. The numbers start at 2. */
    private static final Pattern CLASH_NUMBER = Pattern.compile("_([2-9]|[1-9]\\d+)$");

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
        String words = words(name);
        if (words.isEmpty()) {
            return fallback;
        }
        return Character.isDigit(words.charAt(0)) ? fallback + "_" + words : words;
    }

    static String words(String name) {
        String words = Words.lower(withoutAccents(name)).replaceAll("[^a-z0-9]+", "_");
        return words.substring(0, Math.min(words.length(), LONGEST)).replaceAll("^_|_$", "");
    }

    static String withoutAccents(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    /** Spells {@code main_menu} as {@code MainMenu}. */
    public static String camelCase(String id) {
        return Pattern.compile("_").splitAsStream(id).map(Words::capitalised).collect(Collectors.joining());
    }

    /** Returns what a project's prefix and class name are made from: its {@code id} key, or else its name. */
    public static String projectName(Design design) {
        return design.ids().of(ChosenIds.IdOwner.PROJECT).orElse(design.name());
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
        return take(snakeCase(name, fallback), List.of(suffixes));
    }

    /**
     * Takes identifiers for things that firmware refers to, and returns them in the same order. Each released identifier
     * keeps its meaning unless an {@code id} key asks for it, so those that follow names take what is left.
     */
    public List<Identifier> claimAll(List<ApiName> names) {
        var asReleased = new Identifiers();
        asReleased.taken.addAll(taken);
        List<String> released = names.stream()
                .map(name -> asReleased.take(stem(name), name.suffixes()))
                .toList();
        String[] ids = new String[names.size()];
        boolean[] keepsReleased = new boolean[names.size()];
        for (int i = 0; i < ids.length; i++) {
            ApiName name = names.get(i);
            ids[i] = name.chosen() ? take(wanted(name), name.suffixes()) : "";
        }
        for (int i = 0; i < ids.length; i++) {
            List<String> suffixes = names.get(i).suffixes();
            keepsReleased[i] = ids[i].equals(released.get(i)) || isFree(released.get(i), suffixes);
            if (keepsReleased[i]) {
                taken.addAll(family(released.get(i), suffixes));
            }
        }
        Set<String> contested = contested(names);
        List<Identifier> identifiers = new ArrayList<>();
        for (int i = 0; i < ids.length; i++) {
            ApiName name = names.get(i);
            boolean unchanged = keepsReleased[i]
                    && (wanted(name).equals(stem(name)) || wanted(name).equals(released.get(i)));
            String id = name.chosen() ? ids[i] : unchanged ? released.get(i) : take(wanted(name), name.suffixes());
            boolean followsOrder = !name.chosen()
                    && Stream.of(
                                    wanted(name),
                                    CLASH_NUMBER.matcher(wanted(name)).replaceFirst(""))
                            .anyMatch(contested::contains);
            identifiers.add(new Identifier(name, id, released.get(i), keepsReleased[i], followsOrder));
        }
        return identifiers;
    }

    /** Returns the words that several names lead to. Which of them gets the word, and which a number after it, follows their order. */
    private static Set<String> contested(List<ApiName> names) {
        Set<String> seen = new HashSet<>();
        return names.stream()
                .flatMap(name -> Stream.of(stem(name), wanted(name)).distinct())
                .filter(word -> !seen.add(word))
                .collect(Collectors.toSet());
    }

    private static String stem(ApiName name) {
        return snakeCase(name.text(), name.fallback());
    }

    private static String wanted(ApiName name) {
        return snakeCase(name.spelling(), name.fallback());
    }

    private String take(String stem, List<String> suffixes) {
        String id = Words.unique(stem, "_", candidate -> !isFree(candidate, suffixes));
        taken.addAll(family(id, suffixes));
        return id;
    }

    private boolean isFree(String id, List<String> suffixes) {
        return family(id, suffixes).stream().noneMatch(taken::contains);
    }

    private static List<String> family(String id, List<String> suffixes) {
        return Stream.concat(Stream.of(id), suffixes.stream().map(suffix -> id + suffix))
                .toList();
    }
}
