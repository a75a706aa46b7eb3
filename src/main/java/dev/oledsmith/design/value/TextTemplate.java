package dev.oledsmith.design.value;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text's wording, in which {@code {name}} shows a value and a doubled brace is a brace. */
public record TextTemplate(String source) {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_-]*";
    private static final Pattern TOKEN = Pattern.compile("\\{\\{|}}|\\{(" + NAME + ")}|\\{");

    /** Returns the template that shows exactly this text. */
    public static TextTemplate literal(String text) {
        return new TextTemplate(text.replace("{", "{{").replace("}", "}}"));
    }

    public static boolean isValueName(String name) {
        return name.matches(NAME);
    }

    public List<String> valueNames() {
        return TOKEN.matcher(source)
                .results()
                .map(token -> token.group(1))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Tells whether there is an opening brace that is neither doubled nor around a name. */
    public boolean hasStrayBrace() {
        return TOKEN.matcher(source).results().anyMatch(token -> token.group().equals("{"));
    }

    /** Returns the text to draw. A value that is not known, or a stray brace, stays as typed. */
    public String fill(Function<String, Optional<String>> valueText) {
        return replacing(token -> token.group(1) == null
                ? token.group().substring(0, 1)
                : valueText.apply(token.group(1)).orElse(token.group()));
    }

    public TextTemplate renamed(UnaryOperator<String> newName) {
        return new TextTemplate(
                replacing(token -> token.group(1) == null ? token.group() : "{" + newName.apply(token.group(1)) + "}"));
    }

    private String replacing(Function<MatchResult, String> replacement) {
        return TOKEN.matcher(source).replaceAll(token -> Matcher.quoteReplacement(replacement.apply(token)));
    }
}
