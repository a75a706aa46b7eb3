package dev.oledsmith.design.value;

import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Operator;
import dev.oledsmith.value.Range;
import java.math.BigInteger;

/**
 * An exact number in an expression. Nothing is rounded until it is shown or set.
 *
 * @param denominator above 0
 * @param decimals how many it is shown with; 0 for a whole number
 */
record Fraction(Expression numerator, Expression denominator, int decimals) {
    private static final Expression ONE = Expression.of(1);

    static Fraction whole(Expression number) {
        return new Fraction(number, ONE, 0);
    }

    /** Takes a number that counts in its last place. */
    static Fraction of(Expression units, int decimals) {
        return new Fraction(units, Expression.of(Range.powerOfTen(decimals)), decimals);
    }

    Fraction with(Operator operator, Fraction right) {
        int most = Math.max(decimals, right.decimals);
        if (operator == Operator.TIMES) {
            return new Fraction(
                    product(numerator, right.numerator),
                    product(denominator, right.denominator),
                    Math.min(decimals + right.decimals, Range.MOST_DECIMALS));
        }
        long common = commonFactor(denominator, right.denominator);
        boolean alike = denominator.equals(right.denominator);
        Expression mine = alike ? ONE : right.denominator.with(Operator.DIVIDED, common);
        Expression first = product(numerator, mine);
        Expression second = product(right.numerator, alike ? ONE : denominator.with(Operator.DIVIDED, common));
        if (operator == Operator.DIVIDED && most > 0) {
            Expression sign = second.with(Operator.ABOVE, 0).with(Operator.MINUS, second.with(Operator.BELOW, 0));
            return new Fraction(product(first, sign), second.magnitude().with(Operator.GREATEST, 1), most);
        }
        Expression result = first.with(operator, second);
        return operator.compares() ? whole(result) : new Fraction(result, product(denominator, mine), most);
    }

    /** Returns it with bounds that reach two constants, even where it does not. */
    Fraction spanning(Fraction low, Fraction high) {
        if (!denominator.isConstant()) {
            return of(rounded(decimals), decimals).spanning(low, high);
        }
        long least = low.with(Operator.TIMES, whole(denominator)).rounded(0).min();
        long most = high.with(Operator.TIMES, whole(denominator)).rounded(0).max();
        Expression spread = numerator.min() == least && numerator.max() == most
                ? numerator
                : new Expression.Binary(
                        Operator.LEAST,
                        numerator,
                        Expression.of(Math.max(most, numerator.max())),
                        Math.min(least, numerator.min()),
                        Math.max(most, numerator.max()));
        return new Fraction(spread, denominator, decimals);
    }

    /** Returns it in steps of a decimal place. Halves round up. */
    Expression rounded(int places) {
        long common = commonFactor(denominator, Expression.of(Range.powerOfTen(places)));
        Expression units = numerator.with(Operator.TIMES, Range.powerOfTen(places) / common);
        Expression unit = denominator.with(Operator.DIVIDED, common);
        if (unit.isConstant()) {
            // The number is lifted above zero for the division, and lowered again.
            long lift = unit.min() == 1 ? 0 : Math.max(0, -Math.floorDiv(units.min(), unit.min()));
            return units.plus(Math.addExact(Math.multiplyExact(lift, unit.min()), unit.min() / 2))
                    .with(Operator.DIVIDED, unit)
                    .minus(lift);
        }
        Expression raised = units.with(Operator.PLUS, unit.with(Operator.DIVIDED, 2));
        Expression cutUpwards = raised.with(Operator.REMAINDER, unit).with(Operator.BELOW, 0);
        return raised.with(Operator.DIVIDED, unit).with(Operator.MINUS, cutUpwards);
    }

    private static Expression product(Expression left, Expression right) {
        return left.isConstant() ? right.with(Operator.TIMES, left) : left.with(Operator.TIMES, right);
    }

    private static long commonFactor(Expression left, Expression right) {
        return left.isConstant() && right.isConstant()
                ? BigInteger.valueOf(left.min())
                        .gcd(BigInteger.valueOf(right.min()))
                        .longValue()
                : 1;
    }
}
