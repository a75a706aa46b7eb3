package dev.oledsmith.design.value;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A word of an expression, and where it stands. */
record FormulaToken(WordKind kind, String text, int start, int end) {
    private static final Pattern ANY = Pattern.compile("(" + TextTemplate.NAME + ")|(\\.\\p{L}+)"
            + "|(0[xX]\\p{XDigit}+|\\d+\\.?\\d*|\\.\\d+)|(\"[^\"]*\"|'[^']*')|(&&|\\|\\||[=!<>]=|\\S)");
    private static final Pattern COMPARISON = Pattern.compile("[=!<>]=|[<>=]");

    /** In the order of the pattern's groups. */
    enum WordKind {
        NAME,
        MEMBER,
        NUMBER,
        QUOTED,
        SYMBOL
    }

    static List<FormulaToken> of(String source) {
        return ANY.matcher(source).results().map(FormulaToken::of).toList();
    }

    boolean compares() {
        return kind == WordKind.SYMBOL && COMPARISON.matcher(text).matches();
    }

    String unquoted() {
        return kind == WordKind.QUOTED ? text.substring(1, text.length() - 1) : text;
    }

    private static FormulaToken of(MatchResult match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        String text = match.group().equals("−") ? "-" : match.group();
        return new FormulaToken(WordKind.values()[group - 1], text, match.start(), match.end());
    }
}
