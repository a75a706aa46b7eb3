package dev.oledsmith.export.source;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;

/** Spells formulas with no more brackets than they need, widening a sum or a product only where its bounds need it. */
public abstract class Arithmetic {
    private static final int ATOM = 3;
    private static final int PRODUCT = 2;
    private static final int SUM = 1;
    private static final int COMPARISON = 0;

    /** @param width how wide its type is at the least */
    protected record Term(String text, int precedence, Width width) {
        /** Returns a term that needs no brackets anywhere: a name, a number or a call. */
        public static Term atom(String text, Width width) {
            return new Term(text, ATOM, width);
        }

        public static Term comparison(String text) {
            return new Term(text, COMPARISON, Width.SHORT);
        }

        /** Returns the text to put after a cast. */
        public String bracketed() {
            return within(ATOM);
        }

        private String within(int outer) {
            return precedence < outer ? "(" + text + ")" : text;
        }
    }

    /** Spells what is no sum, difference, product, quotient or remainder. */
    protected abstract Term other(Formula formula);

    /** Returns the cast that widens a term; empty if the language needs none. */
    protected abstract String cast(Width width);

    protected String symbol(Operator operator) {
        return operator.symbol();
    }

    protected final Term term(Formula formula) {
        if (!(formula instanceof Formula.Binary binary)
                || binary.operator().compares()
                || binary.operator() == Operator.LEAST
                || binary.operator() == Operator.GREATEST) {
            return other(formula);
        }
        Term left = term(binary.left());
        Term right = term(binary.right());
        int precedence = binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS ? SUM : PRODUCT;
        Width natural = left.width().or(right.width());
        Width needed = natural.or(Width.of(binary));
        String cast = needed == natural ? "" : cast(needed);
        String start = cast.isEmpty() ? left.within(precedence) : cast + left.bracketed();
        return new Term(
                start + " " + symbol(binary.operator()) + " " + right.within(precedence + 1), precedence, needed);
    }
}
