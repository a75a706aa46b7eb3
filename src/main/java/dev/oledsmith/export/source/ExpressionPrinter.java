package dev.oledsmith.export.source;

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
    private static final int COMPARISON = 0;

    private final SourceLanguage language;
    private final Operands operands;

    /** How one target spells what expressions read. */
    public interface Operands {
        String input(Expression.Input input);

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

    private record Term(String text, int precedence, Width width) {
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
        Term term = term(expression);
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
                .map(comparison -> test((Expression.Binary) comparison))
                .collect(Collectors.joining(language == SourceLanguage.PYTHON ? " and " : " && "));
    }

    private String test(Expression.Binary comparison) {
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

    private Term term(Expression expression) {
        if (expression.isConstant()) {
            Width width = Width.of(expression);
            boolean isLong = language == SourceLanguage.JAVA && width == Width.LONG;
            return new Term(expression.min() + (isLong ? "L" : ""), ATOM, width);
        } else if (expression instanceof Expression.Input input) {
            return new Term(operands.input(input), ATOM, operands.widthOf(input));
        } else if (expression instanceof Expression.Lookup lookup) {
            return new Term(operands.lookup(lookup.table(), number(lookup.index())), ATOM, Width.SHORT);
        } else if (expression instanceof Expression.FrameAt frame) {
            return new Term(operands.frameAt(frame.ends(), number(frame.time())), ATOM, Width.SHORT);
        } else if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        }
        return new Term(operands.time(), ATOM, Width.INT);
    }

    private Term binary(Expression.Binary binary) {
        Operator operator = binary.operator();
        if (operator.compares()) {
            return new Term(
                    compared(binary) + (language == SourceLanguage.JAVA ? " ? 1 : 0" : ""), COMPARISON, Width.SHORT);
        } else if (operator == Operator.LEAST || operator == Operator.GREATEST) {
            // Arduino's min and max are macros, and plain C has neither.
            String owner = language == SourceLanguage.C ? "oledsmith_" : language == SourceLanguage.JAVA ? "Math." : "";
            String arguments = number(binary.left()) + ", " + number(binary.right());
            boolean wide = term(binary.left()).width().or(term(binary.right()).width()) != Width.SHORT;
            String name = owner + operator.symbol() + (wide && language == SourceLanguage.C ? "32" : "");
            return new Term(name + "(" + arguments + ")", ATOM, wide ? Width.INT : Width.SHORT);
        }
        Term left = term(binary.left());
        Term right = term(binary.right());
        int precedence = operator == Operator.PLUS || operator == Operator.MINUS ? SUM : PRODUCT;
        Width natural = left.width().or(right.width());
        Width needed = natural.or(Width.of(binary));
        String cast = needed == natural ? "" : cast(needed);
        String start = cast.isEmpty() ? left.within(precedence) : cast + left.within(ATOM);
        String symbol = language == SourceLanguage.PYTHON && operator == Operator.DIVIDED ? "//" : operator.symbol();
        return new Term(start + " " + symbol + " " + right.within(precedence + 1), precedence, needed);
    }

    private String cast(Width width) {
        return switch (language) {
            case C -> "(" + width.cType() + ")";
            case JAVA -> width == Width.LONG ? "(long)" : "";
            case PYTHON -> "";
        };
    }
}
