package dev.oledsmith.studio.entry;

import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that could finish what is being typed.
 *
 * @param typed the part before the caret that a choice replaces
 * @param closer what follows a choice, unless it is there already
 */
public record Completion(String typed, List<String> choices, String closer) {
    private static final Completion NONE = new Completion("", List.of(), "");
    private static final int MOST = 8;
    private static final String NAME = "[\\p{L}\\p{N}_-]";
    private static final Pattern IN_BRACES = Pattern.compile("(?<!\\{)(?:\\{\\{)*+\\{(" + NAME + "*)\\z");
    private static final Pattern COMPARED =
            Pattern.compile("(?<!" + NAME + ")(" + NAME + "++)\\s*(?:[=!<>]=|[<>=])\\s*([^&|]*)\\z");
    private static final Pattern AT_NAME = Pattern.compile("(?:^|[&|!(])\\s*(" + NAME + "*)\\z");

    /** Completes a value's name after an opening brace. */
    public static Completion inText(String beforeCaret, Map<String, Value> values) {
        Matcher open = IN_BRACES.matcher(beforeCaret);
        return open.find() ? among(values.keySet(), open.group(1), "}") : NONE;
    }

    /** Completes a value's name, or an option of the choice that is being compared. */
    public static Completion inCondition(String beforeCaret, Map<String, Value> values) {
        Matcher compared = COMPARED.matcher(beforeCaret);
        if (compared.find()) {
            return values.get(compared.group(1)) instanceof ChoiceValue choice
                    ? among(choice.options(), compared.group(2), "")
                    : NONE;
        }
        Matcher name = AT_NAME.matcher(beforeCaret);
        return !beforeCaret.isBlank() && name.find() ? among(values.keySet(), name.group(1), "") : NONE;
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
