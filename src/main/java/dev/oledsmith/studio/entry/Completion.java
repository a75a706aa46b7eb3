package dev.oledsmith.studio.entry;

import dev.oledsmith.design.Library;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names that could finish what is being typed.
 *
 * @param typed the part before the caret that a choice replaces
 * @param closer what follows a choice, unless it is there already
 */
public record Completion(String typed, List<String> choices, String closer) {
    public static final Completion NONE = new Completion("", List.of(), "");

    private static final int MOST = 8;
    private static final List<String> FUNCTIONS = List.of("abs(", "clamp(", "max(", "min(");
    private static final String LETTER = "[\\p{L}\\p{N}_-]";
    private static final String NAME = "(?<![\\p{L}\\p{N}_])([\\p{L}_]" + LETTER + "*+)";
    private static final Pattern IN_BRACES = Pattern.compile("(?<!\\{)(?:\\{\\{)*+\\{([^{}:\\n]*)\\z");
    private static final Pattern COMPARED = Pattern.compile(NAME + "\\s*(?:[=!<>]=|[<>=])\\s*([^&|()]*)\\z");
    private static final Pattern MEMBER = Pattern.compile(NAME + "\\.(\\p{L}*)\\z");
    private static final Pattern LAST_NAME = Pattern.compile(NAME + "\\z");
    private static final Pattern AFTER_LOGIC = Pattern.compile("(?:&&|\\|\\||[!(,])\\s*\\z");

    /** Completes an expression after an opening brace. */
    public static Completion inText(String beforeCaret, Library library) {
        Matcher open = IN_BRACES.matcher(beforeCaret);
        if (!open.find()) {
            return NONE;
        }
        return open.group(1).matches(LETTER + "*")
                ? among(library.values().keySet(), open.group(1), "}")
                : inFormula(open.group(1), library);
    }

    /** Completes a value's name, a part of one, a function, or an option of the choice that is being compared. */
    public static Completion inFormula(String beforeCaret, Library library) {
        Map<String, Value> values = library.values();
        Matcher compared = COMPARED.matcher(beforeCaret);
        if (compared.find() && values.get(compared.group(1)) instanceof ChoiceValue choice) {
            Completion options = among(choice.options(), compared.group(2), "");
            if (!options.choices().isEmpty() || choice.options().contains(compared.group(2))) {
                return new Completion(
                        options.typed,
                        options.choices.stream().map(Formula::option).toList(),
                        "");
            }
        }
        Matcher member = MEMBER.matcher(beforeCaret);
        if (member.find()) {
            return among(members(member.group(1), library), member.group(2), "");
        }
        Matcher name = LAST_NAME.matcher(beforeCaret);
        if (name.find()) {
            String typed = name.group(1);
            Stream<String> functions = FUNCTIONS.stream().filter(function -> function.startsWith(typed));
            return among(Stream.concat(values.keySet().stream(), functions).toList(), typed, "");
        }
        // After any other operator a number is as likely as a name.
        return AFTER_LOGIC.matcher(beforeCaret).find() ? among(values.keySet(), "", "") : NONE;
    }

    private static List<String> members(String name, Library library) {
        Value value = library.values().get(name);
        return Stream.of(Expression.MemberKind.values())
                .filter(kind -> switch (kind) {
                    case KNOWN -> library.settingsOf(name).placeholder().isPresent();
                    case COUNT -> value instanceof ListValue;
                    default -> value instanceof SeriesValue;
                })
                .map(Words::id)
                .toList();
    }

    /** Nothing is offered for a whole name, so that Enter keeps its usual meaning there. */
    private static Completion among(Collection<String> names, String typed, String closer) {
        String wanted = Words.lower(typed);
        List<String> found = names.stream()
                .filter(name -> Words.lower(name).contains(wanted))
                .sorted(Comparator.comparing(name -> !Words.lower(name).startsWith(wanted)))
                .limit(MOST)
                .toList();
        return names.contains(typed) && closer.isEmpty() ? NONE : new Completion(typed, found, closer);
    }
}
