package dev.oledsmith.program;

import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;

/**
 * What joins two expressions. Division and remainder take nothing negative and a constant on the right, so they mean the
 * same in every language. A comparison gives 1 or 0.
 */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDED("/"),
    REMAINDER("%"),
    LEAST("min"),
    GREATEST("max"),
    EQUAL("=="),
    UNEQUAL("!="),
    BELOW("<"),
    AT_MOST("<="),
    ABOVE(">"),
    AT_LEAST(">=");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean compares() {
        return compareTo(EQUAL) >= 0;
    }

    public long apply(long left, long right) {
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDED -> left / right;
            case REMAINDER -> left % right;
            case LEAST -> Math.min(left, right);
            case GREATEST -> Math.max(left, right);
            case EQUAL -> left == right ? 1 : 0;
            case UNEQUAL -> left != right ? 1 : 0;
            case BELOW -> left < right ? 1 : 0;
            case AT_MOST -> left <= right ? 1 : 0;
            case ABOVE -> left > right ? 1 : 0;
            case AT_LEAST -> left >= right ? 1 : 0;
        };
    }

    Expression join(Expression left, Expression right) {
        LongSummaryStatistics bounds = bounds(left, right);
        if (bounds.getMin() == bounds.getMax()) {
            return Expression.of(bounds.getMin());
        }
        return changesNothing(left, right)
                ? left
                : new Expression.Binary(this, left, right, bounds.getMin(), bounds.getMax());
    }

    private boolean changesNothing(Expression left, Expression right) {
        return switch (this) {
            case PLUS, MINUS -> right.equals(Expression.of(0));
            case TIMES, DIVIDED -> right.equals(Expression.of(1));
            case REMAINDER -> left.max() < right.min();
            case LEAST -> left.max() <= right.min();
            case GREATEST -> left.min() >= right.max();
            default -> false;
        };
    }

    /** All but the remainder and equality are monotonic, so the operands' ends give the result's. */
    private LongSummaryStatistics bounds(Expression left, Expression right) {
        boolean settled = left.isConstant() && right.isConstant();
        if (!settled && this == REMAINDER && left.max() >= right.min()) {
            return LongStream.of(0, right.max() - 1).summaryStatistics();
        }
        if (!settled && (this == EQUAL || this == UNEQUAL) && left.min() <= right.max() && right.min() <= left.max()) {
            return LongStream.of(0, 1).summaryStatistics();
        }
        return LongStream.of(
                        apply(left.min(), right.min()),
                        apply(left.min(), right.max()),
                        apply(left.max(), right.min()),
                        apply(left.max(), right.max()))
                .summaryStatistics();
    }
}
