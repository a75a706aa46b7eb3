package dev.oledsmith.design.value;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gives the names in an expression their values, and works out its bounds. */
record FormulaCompiler(String source, Values values) {
    private static final int MOST_TERMS = 2000;
    private static final Fraction ZERO = Fraction.whole(Expression.of(0));
    private static final Map<String, Integer> FUNCTIONS =
            new TreeMap<>(Map.of("abs", 1, "min", 2, "max", 2, "clamp", 3));

    /** Returns 1 or 0. A comparison that reads a value that is not known is 0. */
    Expression truth(FormulaTree tree) {
        boolean isTruth = isLogic(tree) || tree.token().compares();
        Expression number = number(tree).numerator();
        return isTruth ? number : known(tree).with(Operator.AND, number.isTrue());
    }

    Fraction number(FormulaTree tree) {
        Fraction number = switch (tree.token().kind()) {
            case NUMBER -> literal(tree.token().text());
            case NAME -> tree.operands().isEmpty() ? named(tree.token().text()) : call(tree);
            case MEMBER ->
                member(
                        tree.operands().get(0).token().text(),
                        tree.token().text().substring(1));
            case SYMBOL -> tree.operands().size() == 1 ? unary(tree) : binary(tree);
            case QUOTED ->
                throw new UserException(
                        tree.token().text() + " is no number", "Compare an enum with it, as in mode == \"Eco plus\".");
        };
        if (number.numerator().size() + number.denominator().size() > MOST_TERMS) {
            throw new UserException(Words.quoted(source) + " is too much to work out", "Make it simpler.");
        }
        return number;
    }

    /** Reads what a value is compared with or set to, where an option's name stands for its number. */
    Fraction operand(Scalar other, FormulaTree tree) {
        String word = tree.token().unquoted();
        boolean hasOptions = other instanceof ChoiceValue || other instanceof FlagValue;
        if (tree.is(FormulaToken.WordKind.QUOTED)
                || (hasOptions && tree.operands().isEmpty())) {
            try {
                return Fraction.of(
                        Expression.of(other.parse(word)), other.range().decimals());
            } catch (UserException e) {
                if (!tree.is(FormulaToken.WordKind.NAME) || values.value(word).isEmpty()) {
                    throw e;
                }
            }
        }
        return number(tree);
    }

    /** Lists the values that it reads and that can be unknown. */
    Stream<String> uncertain(FormulaTree tree) {
        if (tree.token().text().equals(".known")
                || isLogic(tree)
                || tree.token().compares()) {
            return Stream.empty();
        }
        return tree.is(FormulaToken.WordKind.NAME)
                ? Stream.of(tree.token().text())
                        .filter(name -> values.settings(name).placeholder().isPresent())
                : tree.operands().stream().flatMap(this::uncertain).distinct();
    }

    Expression known(FormulaTree tree) {
        return uncertain(tree).map(values::known).reduce(Expression.of(1), (a, b) -> a.with(Operator.AND, b));
    }

    private static boolean isLogic(FormulaTree tree) {
        return List.of("&&", "||", "!").contains(tree.token().text());
    }

    private static Fraction literal(String digits) {
        if (Words.lower(digits).startsWith("0x")) {
            return Fraction.whole(Expression.of(new BigInteger(digits.substring(2), 16).longValueExact()));
        }
        var number = new BigDecimal(digits);
        if (number.scale() > Range.MOST_DECIMALS) {
            number = number.stripTrailingZeros()
                    .setScale(Math.max(1, number.stripTrailingZeros().scale()));
        }
        return new Fraction(
                Expression.of(number.unscaledValue().longValueExact()),
                Expression.of(Range.powerOfTen(number.scale())),
                Math.min(number.scale(), Range.MOST_DECIMALS));
    }

    private Fraction named(String name) {
        if (values.value(name).isEmpty() && (name.equals("true") || name.equals("false"))) {
            return Fraction.whole(Expression.of(name.equals("true") ? 1 : 0));
        } else if (values.value(name).isEmpty()
                && values.value(name.split("-", -1)[0]).isPresent()) {
            throw new UserException(
                    "unknown value " + Words.quoted(name),
                    "A minus needs spaces: write " + name.replace("-", " - ").strip() + ".");
        }
        return Fraction.of(values.input(name), values.scalar(name).range().decimals());
    }

    private Fraction member(String name, String member) {
        Expression.MemberKind kind = Words.constant(Expression.MemberKind.class, "part of a value", member);
        if (kind == Expression.MemberKind.KNOWN) {
            values.value(name, Value.class, "");
            return Fraction.whole(values.known(name));
        } else if (kind == Expression.MemberKind.COUNT) {
            values.value(name, ListValue.class, "a list");
            return Fraction.whole(new Expression.Member(name, kind, 0, ListValue.MOST_ITEMS));
        }
        Range range = values.value(name, SeriesValue.class, "a series").range();
        return Fraction.of(new Expression.Member(name, kind, range.min(), range.max()), range.decimals());
    }

    private Fraction call(FormulaTree tree) {
        String name = Words.choose(
                FUNCTIONS.keySet(), known -> known, "function", tree.token().text());
        List<Fraction> given = tree.operands().stream().map(this::number).toList();
        int wanted = requireNonNull(FUNCTIONS.get(name));
        if (given.size() != wanted) {
            throw new UserException(
                    name + " takes " + Words.counted(wanted, "number"),
                    "Write it like abs(a), min(a, b), max(a, b) or clamp(a, 0, 100).");
        }
        Fraction first = given.get(0);
        return switch (name) {
            case "abs" -> new Fraction(first.numerator().magnitude(), first.denominator(), first.decimals());
            case "min" -> first.with(Operator.LEAST, given.get(1));
            case "max" -> first.with(Operator.GREATEST, given.get(1));
            default ->
                first.with(Operator.GREATEST, given.get(1))
                        .with(Operator.LEAST, given.get(2))
                        .spanning(given.get(1), given.get(2));
        };
    }

    private Fraction unary(FormulaTree tree) {
        FormulaTree operand = tree.operands().get(0);
        return switch (tree.token().text()) {
            case "!" ->
                Fraction.whole(known(operand)
                        .with(Operator.AND, number(operand).numerator().with(Operator.EQUAL, 0)));
            case "-" -> ZERO.with(Operator.MINUS, number(operand));
            default -> number(operand);
        };
    }

    private Fraction binary(FormulaTree tree) {
        String symbol = tree.token().text().equals("=") ? "==" : tree.token().text();
        Operator operator = Words.choose(List.of(Operator.values()), Operator::symbol, "operator", symbol);
        FormulaTree left = tree.operands().get(0);
        FormulaTree right = tree.operands().get(1);
        if (isLogic(tree)) {
            return Fraction.whole(truth(left).with(operator, truth(right)));
        } else if (!operator.compares()) {
            return number(left).with(operator, number(right));
        }
        boolean reversed = scalarOf(left).isEmpty();
        Fraction first = reversed ? besides(right, left) : number(left);
        Fraction second = reversed ? number(right) : besides(left, right);
        boolean isOption = scalarOf(left)
                .filter(scalar -> Formula.isOption(scalar, right.token().text()))
                .isPresent();
        Expression known = known(left).with(Operator.AND, isOption ? Expression.of(1) : known(right));
        return Fraction.whole(
                known.with(Operator.AND, first.with(operator, second).numerator()));
    }

    private Fraction besides(FormulaTree compared, FormulaTree tree) {
        return scalarOf(compared).map(scalar -> operand(scalar, tree)).orElseGet(() -> number(tree));
    }

    private Optional<Scalar> scalarOf(FormulaTree tree) {
        return values.value(tree.token().text())
                .filter(value -> tree.is(FormulaToken.WordKind.NAME) && value instanceof Scalar)
                .map(Scalar.class::cast);
    }
}
