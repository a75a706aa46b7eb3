package dev.oledsmith.design.value;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An expression as it is written, such as {@code level}, {@code volts * amps} or {@code level < 20 && mode == Auto}. Its
 * words can be listed and replaced even while it is at fault.
 */
public record Formula(String source) {
    public static final int LONGEST = 1000;

    /** A value and what it is compared with. Up to the next {@code &&}, an option needs no quotes, whatever it holds. */
    private static final Pattern CLAUSE = Pattern.compile(
            "(?:^|(?<=&&))\\s*(" + TextTemplate.NAME + ")\\s*(?:[=!<>]=|[<>=])\\s*(\\S(?:(?!&&).)*?)\\s*(?=&&|$)");

    /** A stretch of the source that may be an option of a value. */
    private record OptionWords(String value, String option, int start, int end) {}

    public boolean isName() {
        return TextTemplate.isValueName(source.strip());
    }

    /** Fails if it cannot be an expression, whatever the project's values. */
    public void requireSyntax() {
        requireLength();
        try {
            FormulaTree.parse(source);
        } catch (UserException e) {
            try {
                FormulaTree.parse(replacing(clauses(), words -> "0").source);
            } catch (UserException stillWrong) {
                throw e;
            }
        }
    }

    /** Lists the words that may name values. One that follows a comparison may be an option instead. */
    public List<String> valueNames() {
        return names().map(FormulaToken::text).toList();
    }

    /** Lists the same for all that something holds, given its {@code withFormulas}. */
    public static List<String> namesIn(Consumer<UnaryOperator<Formula>> withFormulas) {
        List<String> names = new ArrayList<>();
        withFormulas.accept(formula -> {
            names.addAll(formula.valueNames());
            return formula;
        });
        return names;
    }

    /** Use {@link #quotingOptions} first where a value may have an option's name. */
    public Formula renamed(UnaryOperator<String> newName) {
        if (isName()) {
            return new Formula(newName.apply(source.strip()));
        }
        return replacing(
                names().map(name -> new OptionWords("", name.text(), name.start(), name.end())),
                name -> newName.apply(name.option));
    }

    /** Puts the options in quotes that could be taken for values. */
    public Formula quotingOptions(Values values) {
        return replacing(
                options()
                        .filter(words -> isOption(values, words)
                                && new Formula(words.option)
                                        .names()
                                        .anyMatch(name ->
                                                values.value(name.text()).isPresent())),
                words -> quoted(words.option));
    }

    /** Tells whether a value is compared with an option. */
    public boolean namesOption(String valueName, String option) {
        return options().anyMatch(words -> words.value.equals(valueName) && words.option.equals(option));
    }

    /** Replaces what a value is compared with, wherever that is one of the map's keys. */
    public Formula withOptions(String valueName, Map<String, String> newOptions) {
        return replacing(
                options().filter(words -> words.value.equals(valueName) && newOptions.containsKey(words.option)),
                words -> option(requireNonNull(newOptions.get(words.option))));
    }

    /** Puts an expression in the place of some options, wherever a value is compared with one. */
    public Formula replacingOptions(String valueName, Collection<String> replaced, String expression) {
        return replacing(
                options().filter(words -> words.value.equals(valueName) && replaced.contains(words.option)),
                words -> expression);
    }

    /** Spells an option. */
    public static String option(String option) {
        return TextTemplate.isValueName(option) ? option : quoted(option);
    }

    /** Returns 1 while it is not 0. */
    public Expression truth(Values values) {
        return compiled(values, FormulaCompiler::truth);
    }

    /** Returns the number that a bar or the like follows, which is at its least while a value in it is not known. */
    public Expression level(Values values) {
        Expression level = compiled(values, (compiler, tree) -> {
            Fraction number = compiler.number(tree);
            Expression units = requireFit(number.rounded(number.decimals()));
            return compiler.known(tree).choosing(units, Expression.of(units.min()));
        });
        if (level.isConstant()) {
            throw new UserException(Words.quoted(source) + " never changes", "Use a value in it.");
        }
        return level;
    }

    /** Returns what it sets a value to, within that one's range. */
    public Expression assignedTo(Scalar value, Values values) {
        if (isOption(value, source.strip())) {
            return Expression.of(value.parse(source.strip()));
        }
        return compiled(values, (compiler, tree) -> {
            Fraction number =
                    tree.is(FormulaToken.WordKind.NUMBER) ? compiler.number(tree) : compiler.operand(value, tree);
            return number.rounded(value.range().decimals())
                    .with(Operator.GREATEST, value.range().min())
                    .with(Operator.LEAST, value.range().max());
        });
    }

    <T> T compiled(Values values, BiFunction<FormulaCompiler, FormulaTree, T> result) {
        requireLength();
        Formula plain = replacing(
                clauses().filter(words -> isOption(values, words) && !new Formula(words.option).isName()),
                words -> spelled(words, values));
        try {
            return result.apply(new FormulaCompiler(source, values), FormulaTree.parse(plain.source));
        } catch (ArithmeticException e) {
            throw pastBits(Long.SIZE, "on its way");
        }
    }

    Expression requireFit(Expression result) {
        if (result.min() < Integer.MIN_VALUE || result.max() > Integer.MAX_VALUE) {
            throw pastBits(Integer.SIZE, "(" + result.min() + " to " + result.max() + ", in its last place)");
        }
        return result;
    }

    static boolean isOption(Value value, String words) {
        try {
            return (value instanceof ChoiceValue || value instanceof FlagValue) && ((Scalar) value).parse(words) >= 0;
        } catch (UserException e) {
            return false;
        }
    }

    private static boolean isOption(Values values, OptionWords words) {
        return values.value(words.value)
                .filter(value -> isOption(value, words.option))
                .isPresent();
    }

    /** An option with both kinds of quote in it can only be named by its number. */
    private static String spelled(OptionWords words, Values values) {
        return words.option.contains("'") && words.option.contains("\"")
                ? "+" + values.scalar(words.value).parse(words.option)
                : quoted(words.option);
    }

    private static String quoted(String option) {
        return option.contains("\"") ? "'" + option + "'" : '"' + option + '"';
    }

    private UserException pastBits(int bits, String detail) {
        return new UserException(
                Words.quoted(source) + " can need more than " + bits + " bits " + detail,
                "Narrow the ranges of its values, divide earlier, or put it in clamp(…, least, most).");
    }

    private void requireLength() {
        if (source.length() > LONGEST) {
            throw new UserException(
                    "the expression is too long", "Use at most " + Words.counted(LONGEST, "character") + ".");
        }
    }

    private Stream<FormulaToken> names() {
        List<FormulaToken> tokens = FormulaToken.of(source);
        return IntStream.range(0, tokens.size())
                .filter(at ->
                        at + 1 == tokens.size() || !tokens.get(at + 1).text().equals("("))
                .mapToObj(tokens::get)
                .filter(token -> token.kind() == FormulaToken.WordKind.NAME);
    }

    private Stream<OptionWords> clauses() {
        return CLAUSE.matcher(source)
                .results()
                .map(clause -> new OptionWords(
                        clause.group(1),
                        composed(clause.group(2).replaceFirst("^([\"'])(.*)\\1$", "$2")),
                        clause.start(2),
                        clause.end(2)));
    }

    /** Lists whole clauses and single words, so two may start at one place. */
    private Stream<OptionWords> options() {
        List<FormulaToken> tokens = FormulaToken.of(source);
        Stream<OptionWords> words = IntStream.range(1, tokens.size() - 1)
                .filter(at -> tokens.get(at).compares())
                .mapToObj(at -> new OptionWords(
                        tokens.get(at - 1).text(),
                        composed(tokens.get(at + 1).unquoted()),
                        tokens.get(at + 1).start(),
                        tokens.get(at + 1).end()));
        return Stream.concat(clauses(), words).sorted(Comparator.comparingInt(OptionWords::start));
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Of stretches that overlap, the first is replaced. */
    private Formula replacing(Stream<OptionWords> stretches, Function<OptionWords, String> replacement) {
        var replaced = new StringBuilder();
        int end = 0;
        for (OptionWords words : stretches.toList()) {
            if (words.start >= end) {
                replaced.append(source, end, words.start).append(replacement.apply(words));
                end = words.end;
            }
        }
        return new Formula(replaced.append(source, end, source.length()).toString());
    }
}
