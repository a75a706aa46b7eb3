package dev.oledsmith.translation;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Codes such as {@code de}, {@code pt-BR} and {@code zh_Hant}. Letter case and the kind of dash make no difference. */
public final class LanguageCodes {
    private static final Pattern CODE = Pattern.compile("([A-Za-z]{2,3})((?:[-_@][A-Za-z0-9]{2,8}){0,3})");

    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ps", "sd", "syr", "ug", "ur", "yi");

    /** The languages of each Windows code page but 1252. A longer code goes before a shorter one. */
    private static final Map<String, List<String>> CODE_PAGES = Map.ofEntries(
            Map.entry(
                    "windows-1250",
                    List.of("bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl", "sq", "sr-latn", "sr-latin")),
            Map.entry("windows-1251", List.of("be", "bg", "kk", "ky", "mk", "mn", "ru", "sr", "tt", "uk")),
            Map.entry("windows-1253", List.of("el")),
            Map.entry("windows-1254", List.of("az", "tr")),
            Map.entry("windows-1255", List.of("he", "iw", "yi")),
            Map.entry("windows-1256", List.of("ar", "fa", "ur")),
            Map.entry("windows-1257", List.of("et", "lt", "lv")),
            Map.entry("windows-1258", List.of("vi")),
            Map.entry("x-windows-874", List.of("th")),
            Map.entry("windows-31j", List.of("ja")),
            Map.entry("x-windows-949", List.of("ko")),
            Map.entry("GBK", List.of("zh")),
            Map.entry("x-windows-950", List.of("zh-tw", "zh-hk", "zh-hant")));

    /** Read when first needed. Java also lists three codes that were replaced, and those give way. */
    private static final class EnglishNames {
        static final Map<String, String> CODES = Stream.of(Locale.getISOLanguages())
                .map(Locale::forLanguageTag)
                .collect(Collectors.toMap(
                        locale -> Words.lower(locale.getDisplayLanguage(Locale.ENGLISH)),
                        Locale::toLanguageTag,
                        (first, second) -> first));
    }

    private LanguageCodes() {}

    /** Returns a code as it is written, but with the language itself in small letters; nothing if it is no code. */
    public static Optional<String> parse(String written) {
        Matcher code = CODE.matcher(written.strip());
        return code.matches() ? Optional.of(Words.lower(code.group(1)) + code.group(2)) : Optional.empty();
    }

    public static String require(String written) {
        return parse(written)
                .orElseThrow(() -> new UserException(
                        Words.quoted(written) + " is not a language code", "Write one like en, de or pt-BR."));
    }

    /** Returns the one spelling that all spellings of a code share. */
    public static String canonical(String code) {
        return Words.lower(code).replaceAll("[_@]", "-");
    }

    public static Optional<String> find(Collection<String> codes, String wanted) {
        return codes.stream().filter(code -> same(code, wanted)).findFirst();
    }

    public static boolean isRightToLeft(String code) {
        return RIGHT_TO_LEFT.contains(withoutRegion(code));
    }

    /** Returns the language's name in English and its code, or only a code that has no known name. */
    public static String title(String code) {
        String name = Locale.forLanguageTag(canonical(code)).getDisplayLanguage(Locale.ENGLISH);
        return name.equals(withoutRegion(code)) || name.isEmpty() ? code : name + " (" + code + ")";
    }

    /** Finds a code of two letters by the language's name in English. */
    static Optional<String> named(String name) {
        return Optional.ofNullable(EnglishNames.CODES.get(Words.lower(name)));
    }

    static boolean same(String one, String other) {
        return canonical(one).equals(canonical(other));
    }

    static String withoutRegion(String code) {
        return canonical(code).replaceFirst("-.*", "");
    }

    /** Returns the code page in which Windows saves plain text where this language is spoken. */
    static Charset codePage(String code) {
        String dashed = canonical(code) + "-";
        return Charset.forName(CODE_PAGES.entrySet().stream()
                .flatMap(page -> page.getValue().stream().map(language -> Map.entry(language, page.getKey())))
                .filter(known -> dashed.startsWith(known.getKey() + "-"))
                .max(Comparator.comparingInt(known -> known.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse("windows-1252"));
    }

    /** Finds the code in {@code de.po}, {@code oven.de.po}, {@code oven-de.po} or {@code de/LC_MESSAGES/oven.po}. */
    static Optional<String> ofFile(Path file) {
        int names = file.getNameCount();
        if (names > 2 && file.getName(names - 2).toString().equals("LC_MESSAGES")) {
            return parse(file.getName(names - 3).toString());
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Matcher end = Pattern.compile("(?:^|[-_. ])([a-z]{2}(?:[-_](?:[A-Z]{2}|[A-Z][a-z]{3}))?)$")
                .matcher(stem);
        return end.find()
                ? parse(end.group(1))
                : Optional.of(stem)
                        .filter(name -> name.matches("(?i)[a-z]{2}([-_][a-z]{2})?"))
                        .flatMap(LanguageCodes::parse);
    }
}
