package dev.oledsmith.export.source;

import dev.oledsmith.io.Words;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import dev.oledsmith.value.ValueType;
import java.util.List;
import java.util.stream.Collectors;

/** Spells expressions with no more brackets than they need, widening a sum or a product only where its bounds need it. */
public final class ExpressionPrinter {
    private static final int ATOM = 3;
    private static final int PRODUCT = 2;
    private static final int SUM = 1;
    private static final int LOGIC = 0;
    private static final int CHOICE = -1;

    private final SourceLanguage language;
    private final Operands operands;

    /** How one target spells what expressions read. */
    public interface Operands {
        String input(Expression.Input input);

        /** Spells a number that is 16 bits wide, or as wide as its series' samples. */
        String member(Expression.Member member);

        /** Spells what a menu's entry holds; only the texts of a {@link DrawMenu} read that. */
        default String rowInput(Expression.RowInput input) {
            throw new IllegalStateException("This target draws menus through DrawMenu.ops");
        }

        /** Spells a call of a function that Python lacks: {@code divide} and {@code remainder}, which are those of C. */
        default String helper(String name, String left, String right) {
            return name + "(" + left + ", " + right + ")";
        }

        String time();

        String lookup(List<Integer> table, String index);

        String frameAt(List<Integer> ends, String time);

        /** Returns how wide the input's type is at the least. */
        default Width widthOf(Expression.Input input) {
            return Width.of(input);
        }

        /** Spells a number that the input is compared with. */
        default String constant(Expression.Input input, long number) {
            return Long.toString(number);
        }
    }

    private record PrintedTerm(String text, int precedence, Width width) {
        String within(int outer) {
            return precedence < outer ? "(" + text + ")" : text;
        }
    }

    public ExpressionPrinter(SourceLanguage language, Operands operands) {
        this.language = language;
        this.operands = operands;
    }

    /** Spells an expression whose result fits 32 bits, to be passed as an argument. */
    public String number(Expression expression) {
        PrintedTerm term = term(expression);
        return term.width() != Width.LONG || language == SourceLanguage.PYTHON
                ? term.text()
                : (language == SourceLanguage.C ? "(int32_t)" : "(int)") + term.within(ATOM);
    }

    /** Spells an expression as a type of C. */
    public String as(String type, Expression expression) {
        return "(" + type + ")" + term(expression).within(ATOM);
    }

    /** Spells comparisons as a truth value; with none, nothing. */
    public String allOf(List<Expression> comparisons) {
        return comparisons.stream()
                .map(comparison -> comparisons.size() == 1 ? test(comparison) : operandOf(Operator.AND, comparison))
                .collect(Collectors.joining(joiner(Operator.AND)));
    }

    /** Spells whether an expression is not 0, as the language's own truth value. */
    public String test(Expression expression) {
        if (!(expression.isTrue() instanceof Expression.Binary truth)) {
            String word = Boolean.toString(expression.min() != 0);
            return language == SourceLanguage.PYTHON ? Words.capitalised(word) : word;
        }
        return isLogic(truth)
                ? operandOf(truth.operator(), truth.left())
                        + joiner(truth.operator())
                        + operandOf(truth.operator(), truth.right())
                : comparison(truth);
    }

    private static boolean isLogic(Expression.Binary binary) {
        return binary.operator() == Operator.AND || binary.operator() == Operator.OR;
    }

    /** Compilers warn of one kind of logic inside the other without brackets. */
    private String operandOf(Operator logic, Expression truth) {
        boolean mixes = truth instanceof Expression.Binary inner && isLogic(inner) && inner.operator() != logic;
        return mixes ? "(" + test(truth) + ")" : test(truth);
    }

    private String joiner(Operator logic) {
        return " " + (language == SourceLanguage.PYTHON ? Words.id(logic) : logic.symbol()) + " ";
    }

    private String comparison(Expression.Binary comparison) {
        if (language != SourceLanguage.JAVA
                && comparison.left() instanceof Expression.Input input
                && input.type() == ValueType.BOOL
                && comparison.right().isConstant()) {
            boolean whenSet = comparison.operator().apply(1, comparison.right().min()) != 0;
            return (whenSet ? "" : language == SourceLanguage.C ? "!" : "not ") + operands.input(input);
        }
        return compared(comparison);
    }

    private String compared(Expression.Binary comparison) {
        String right = comparison.left() instanceof Expression.Input input
                        && comparison.right().isConstant()
                ? operands.constant(input, comparison.right().min())
                : term(comparison.right()).within(SUM);
        return term(comparison.left()).within(SUM) + " " + comparison.operator().symbol() + " " + right;
    }

    private PrintedTerm term(Expression expression) {
        if (expression.isConstant()) {
            Width width = Width.of(expression);
            boolean isLong = language == SourceLanguage.JAVA && width == Width.LONG;
            return new PrintedTerm(expression.min() + (isLong ? "L" : ""), ATOM, width);
        } else if (expression instanceof Expression.Input input) {
            return new PrintedTerm(operands.input(input), ATOM, operands.widthOf(input));
        } else if (expression instanceof Expression.Lookup lookup) {
            return new PrintedTerm(operands.lookup(lookup.table(), number(lookup.index())), ATOM, Width.SHORT);
        } else if (expression instanceof Expression.FrameAt frame) {
            return new PrintedTerm(operands.frameAt(frame.ends(), number(frame.time())), ATOM, Width.SHORT);
        } else if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expression.Conditional choice) {
            return conditional(choice);
        } else if (expression instanceof Expression.Member member) {
            return new PrintedTerm(operands.member(member), ATOM, Width.of(member));
        } else if (expression instanceof Expression.RowInput input) {
            return new PrintedTerm(operands.rowInput(input), ATOM, Width.of(input));
        }
        return new PrintedTerm(operands.time(), ATOM, Width.INT);
    }

    private PrintedTerm conditional(Expression.Conditional choice) {
        PrintedTerm then = term(choice.then());
        PrintedTerm otherwise = term(choice.otherwise());
        String form = language == SourceLanguage.PYTHON ? "%2$s if %1$s else %3$s" : "%s ? %s : %s";
        return new PrintedTerm(
                form.formatted(test(choice.test()), then.within(LOGIC), otherwise.within(LOGIC)),
                CHOICE,
                then.width().or(otherwise.width()));
    }

    /** Arduino's min and max are macros, and plain C has neither. */
    private PrintedTerm extreme(Expression.Binary binary) {
        PrintedTerm left = term(binary.left());
        PrintedTerm right = term(binary.right());
        Width width = left.width().or(right.width());
        String name = switch (language) {
            case C ->
                "oledsmith_" + binary.operator().symbol() + (width == Width.SHORT ? "" : Byte.SIZE * width.bytes());
            case JAVA -> "Math." + binary.operator().symbol();
            case PYTHON -> binary.operator().symbol();
        };
        return new PrintedTerm(name + "(" + left.text() + ", " + right.text() + ")", ATOM, width);
    }

    private PrintedTerm binary(Expression.Binary binary) {
        Operator operator = binary.operator();
        if (operator.compares()) {
            return switch (language) {
                case C -> new PrintedTerm(test(binary), LOGIC, Width.SHORT);
                case JAVA -> new PrintedTerm(test(binary) + " ? 1 : 0", CHOICE, Width.SHORT);
                case PYTHON -> new PrintedTerm("int(" + test(binary) + ")", ATOM, Width.SHORT);
            };
        } else if (operator == Operator.LEAST || operator == Operator.GREATEST) {
            return extreme(binary);
        }
        PrintedTerm left = term(binary.left());
        PrintedTerm right = term(binary.right());
        int precedence = operator == Operator.PLUS || operator == Operator.MINUS ? SUM : PRODUCT;
        Width natural = left.width().or(right.width());
        boolean divides = operator == Operator.DIVIDED || operator == Operator.REMAINDER;
        if (language == SourceLanguage.PYTHON
                && divides
                && Math.min(binary.left().min(), binary.right().min()) < 0) {
            String name = operator == Operator.DIVIDED ? "divide" : "remainder";
            return new PrintedTerm(operands.helper(name, left.text(), right.text()), ATOM, natural);
        }
        // A remainder overflows wherever its quotient does.
        Width quotient = divides && binary.right().min() < 0
                ? Width.holding(0, -binary.left().min())
                : natural;
        Width needed = natural.or(Width.of(binary)).or(quotient);
        String cast = needed == natural ? "" : cast(needed);
        String start = cast.isEmpty() ? left.within(precedence) : cast + left.within(ATOM);
        String symbol = language == SourceLanguage.PYTHON && operator == Operator.DIVIDED ? "//" : operator.symbol();
        return new PrintedTerm(start + " " + symbol + " " + right.within(precedence + 1), precedence, needed);
    }

    private String cast(Width width) {
        return switch (language) {
            case C -> "(" + width.cType() + ")";
            case JAVA -> width == Width.LONG ? "(long)" : "";
            case PYTHON -> "";
        };
    }
}
