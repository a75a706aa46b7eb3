package dev.oledsmith.packaging;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of the table in installer/licences/README.md.
 *
 * @param onlyOn the one system whose installer has these parts, as the property os.name begins; empty for all
 */
record LicenceRow(String software, List<String> parts, String onlyOn, List<String> texts) {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern ONLY_ON = Pattern.compile("only on (\\w+)");

    static List<LicenceRow> allOf(String page) {
        return page.lines()
                .dropWhile(line -> !line.startsWith("|---"))
                .skip(1)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> of(List.of(line.split("\\|", -1))))
                .toList();
    }

    private static LicenceRow of(List<String> cells) {
        String packedAs = cells.get(2);
        return new LicenceRow(
                cells.get(1).strip(),
                found(CODE, packedAs),
                String.join("", found(ONLY_ON, packedAs)),
                found(CODE, cells.get(cells.size() - 2)));
    }

    private static List<String> found(Pattern pattern, String cell) {
        return pattern.matcher(cell).results().map(match -> match.group(1)).toList();
    }
}
