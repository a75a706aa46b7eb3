package dev.oledsmith.translation;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row that says which column holds what.
 *
 * @param row its index, after any title
 * @param source the column of the source texts
 * @param languages the column of each other language
 */
record CsvHeader(int row, int source, Map<String, Integer> languages) {
    /** Headings that only look like codes. */
    private static final Set<String> NOT_LANGUAGES = Set.of("min", "new", "nr", "ok", "px");

    private static final Pattern CODE_IN_BRACKETS = Pattern.compile("\\p{L}[\\p{L} ]*[(\\[]([^)\\]]+)[)\\]]");

    /**
     * Finds the first row that names the source language and another, or has the source and target columns of Weblate;
     * or else the first that names the source alone, as a title may do too.
     */
    static Optional<CsvHeader> find(CsvTable table, String sourceLanguage, Path file) {
        Optional<CsvHeader> sourceAlone = Optional.empty();
        for (int row = 0; row < table.rows().size(); row++) {
            List<String> cells = table.rows().get(row).cells().stream()
                    .map(cell -> cell.replaceAll("[\\s\\p{Z}\\p{Cf}]+", " ").strip())
                    .toList();
            Optional<CsvHeader> found = cells.contains("source") && cells.contains("target")
                    ? Optional.of(ofWeblate(row, cells, file))
                    : ofCodes(row, cells, sourceLanguage, file);
            if (found.filter(header -> !header.languages.isEmpty()).isPresent()) {
                return found;
            }
            sourceAlone = sourceAlone.or(() -> found);
        }
        return sourceAlone;
    }

    private static Optional<CsvHeader> ofCodes(int row, List<String> cells, String sourceLanguage, Path file) {
        List<String> codes = cells.stream().map(CsvHeader::code).toList();
        int source = firstIndex(codes, code -> LanguageCodes.same(code, sourceLanguage))
                .or(() -> firstIndex(
                        codes,
                        code -> LanguageCodes.withoutRegion(code).equals(LanguageCodes.withoutRegion(sourceLanguage))))
                .orElse(-1);
        Map<String, Integer> languages = new LinkedHashMap<>();
        for (int column = 0; source >= 0 && column < codes.size(); column++) {
            String code = codes.get(column);
            // In front of the source, these number the rows; behind it, they are Indonesian and Norwegian.
            boolean numbers = column < source && (code.equals("id") || code.equals("no"));
            if (column != source && !code.isEmpty() && !numbers) {
                if (LanguageCodes.find(languages.keySet(), code).isPresent()) {
                    throw new UserException(
                            file.toString(), "two columns are headed " + Words.quoted(code), "Rename or delete one.");
                }
                languages.put(code, column);
            }
        }
        return source < 0 ? Optional.empty() : Optional.of(new CsvHeader(row, source, languages));
    }

    private static CsvHeader ofWeblate(int row, List<String> cells, Path file) {
        String language = LanguageCodes.ofFile(file)
                .orElseThrow(() -> new UserException(
                        file.toString(),
                        "nothing says which language the column \"target\" is in",
                        "Name the file after it, such as de.csv."));
        return new CsvHeader(
                row, cells.indexOf("source"), new LinkedHashMap<>(Map.of(language, cells.indexOf("target"))));
    }

    /** Reads {@code de}, {@code Deutsch (de)} or {@code German}; empty for any other heading. */
    private static String code(String heading) {
        Matcher bracketed = CODE_IN_BRACKETS.matcher(heading);
        return LanguageCodes.parse(bracketed.matches() ? bracketed.group(1) : heading)
                .filter(code -> LanguageCodes.withoutRegion(code).length() == 2
                        || !LanguageCodes.title(code).equals(code))
                .filter(code -> !NOT_LANGUAGES.contains(LanguageCodes.withoutRegion(code)))
                .or(() -> LanguageCodes.named(heading))
                .orElse("");
    }

    private static Optional<Integer> firstIndex(List<String> codes, Predicate<String> test) {
        return IntStream.range(0, codes.size())
                .boxed()
                .filter(i -> test.test(codes.get(i)))
                .findFirst();
    }
}
