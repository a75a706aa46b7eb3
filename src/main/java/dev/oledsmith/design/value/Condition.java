package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When an element shows, such as {@code alarm}, {@code !alarm} or {@code level < 20 && mode == Auto}. An empty one
 * always holds.
 */
public record Condition(String source) {
    public static final Condition ALWAYS = new Condition("");
    private static final int LONGEST = 1000;
    private static final Pattern AND = Pattern.compile("&&");
    private static final Pattern CLAUSE =
            Pattern.compile("\\s*(!?)\\s*(" + TextTemplate.NAME + ")\\s*(?:([=!<>]=|[<>=])\\s*(\\S.*?))?\\s*");

    public Condition {
        source = source.strip();
        if (source.length() > LONGEST) {
            throw new UserException(
                    "the condition is too long", "Use at most " + Words.counted(LONGEST, "character") + ".");
        }
        clauses(source);
    }

    public boolean isEmpty() {
        return source.isEmpty();
    }

    public Condition and(Condition other) {
        return new Condition(isEmpty() || other.isEmpty() ? source + other.source : source + " && " + other.source);
    }

    public List<String> valueNames() {
        return clauses(source).stream().map(clause -> clause.group(2)).toList();
    }

    public Condition renamed(UnaryOperator<String> newName) {
        return isEmpty()
                ? this
                : new Condition(clauses(source).stream()
                        .map(clause -> clause.group().substring(0, clause.start(2))
                                + newName.apply(clause.group(2))
                                + clause.group().substring(clause.end(2)))
                        .collect(Collectors.joining("&&")));
    }

    /** Tells whether a value is compared with an option. */
    public boolean namesOption(String valueName, String option) {
        return clauses(source).stream().anyMatch(clause -> option.equals(operandOf(valueName, clause)));
    }

    /** Replaces what a value is compared with, wherever that is one of the map's keys. */
    public Condition withOptions(String valueName, Map<String, String> newOptions) {
        return new Condition(clauses(source).stream()
                .map(clause -> {
                    String option = newOptions.get(operandOf(valueName, clause));
                    return option == null
                            ? clause.group()
                            : clause.group().substring(0, clause.start(4))
                                    + written(option)
                                    + clause.group().substring(clause.end(4));
                })
                .collect(Collectors.joining("&&")));
    }

    /** Returns comparisons that must all hold, or fails if a value does not suit its clause. */
    public List<Expression> comparisons(Values values) {
        return clauses(source).stream()
                .map(clause -> comparison(clause, values))
                .toList();
    }

    /** One that is at fault holds, so that its element can be seen and mended. */
    public boolean holds(Values values) {
        try {
            return isEmpty() || comparisons(values).stream().allMatch(comparison -> comparison.evaluate(values) != 0);
        } catch (UserException e) {
            return true;
        }
    }

    private static Expression comparison(MatchResult clause, Values values) {
        Expression.Input input = values.input(clause.group(2));
        if (clause.group(3) == null) {
            return input.with(clause.group(1).isEmpty() ? Operator.UNEQUAL : Operator.EQUAL, 0);
        }
        String symbol = clause.group(3).equals("=") ? "==" : clause.group(3);
        Operator operator = Words.choose(List.of(Operator.values()), Operator::symbol, "comparison", symbol);
        return input.with(operator, values.scalar(input.name()).parse(unquoted(clause.group(4))));
    }

    /** Returns what a clause compares a value with; empty if it does not. */
    private static String operandOf(String valueName, MatchResult clause) {
        return clause.group(2).equals(valueName) && clause.group(4) != null
                ? Normalizer.normalize(unquoted(clause.group(4)), Normalizer.Form.NFC)
                : "";
    }

    private static String unquoted(String operand) {
        return operand.replaceFirst("^([\"'])(.*)\\1$", "$2");
    }

    private static String written(String option) {
        if (option.contains("&&")) {
            throw new UserException(
                    "a condition cannot name the option " + Words.quoted(option), "Leave && out of it.");
        }
        return option.matches(TextTemplate.NAME) ? option : '"' + option + '"';
    }

    private static List<MatchResult> clauses(String source) {
        return source.isEmpty()
                ? List.of()
                : Stream.of(AND.split(source, -1)).map(Condition::clause).toList();
    }

    private static MatchResult clause(String text) {
        Matcher clause = CLAUSE.matcher(text);
        if (!clause.matches() || (!clause.group(1).isEmpty() && clause.group(3) != null)) {
            throw new UserException(
                    Words.quoted(text.strip()) + " is not a condition",
                    "Write one like alarm, !alarm or level < 20, and join several with &&.");
        }
        return clause.toMatchResult();
    }
}
