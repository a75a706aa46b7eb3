package dev.oledsmith.program;

import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;

/**
 * What joins two expressions. Division and remainder are those of C, and are never given a divisor of 0. A comparison
 * gives 1 or 0, and so do {@link #AND} and {@link #OR}, which take nothing else.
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
    AT_LEAST(">="),
    AND("&&"),
    OR("||");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** Tells whether it gives a truth value. */
    public boolean compares() {
        return compareTo(EQUAL) >= 0;
    }

    /** Throws an {@link ArithmeticException} past 64 bits. */
    public long apply(long left, long right) {
        return switch (this) {
            case PLUS -> Math.addExact(left, right);
            case MINUS -> Math.subtractExact(left, right);
            case TIMES -> Math.multiplyExact(left, right);
            case DIVIDED -> right == 0 ? 0 : left / right;
            case REMAINDER -> right == 0 ? 0 : left % right;
            case LEAST, AND -> Math.min(left, right);
            case GREATEST, OR -> Math.max(left, right);
            case EQUAL -> left == right ? 1 : 0;
            case UNEQUAL -> left != right ? 1 : 0;
            case BELOW -> left < right ? 1 : 0;
            case AT_MOST -> left <= right ? 1 : 0;
            case ABOVE -> left > right ? 1 : 0;
            case AT_LEAST -> left >= right ? 1 : 0;
        };
    }

    Expression join(Expression left, Expression right) {
        if ((this == MINUS || (compares() && this != AND && this != OR)) && left.equals(right)) {
            return Expression.of(apply(0, 0));
        }
        LongSummaryStatistics bounds = bounds(left, right);
        if (bounds.getMin() == Long.MIN_VALUE) {
            throw new ArithmeticException("The least long has no negative");
        } else if (bounds.getMin() == bounds.getMax()) {
            return Expression.of(bounds.getMin());
        } else if (changesNothing(left, right)) {
            return left;
        } else if ((this == AND || this == OR) && left.isConstant()) {
            return right;
        }
        var joined = new Expression.Binary(this, left, right, bounds.getMin(), bounds.getMax());
        boolean mayBeZero = (this == DIVIDED || this == REMAINDER) && right.min() <= 0 && right.max() >= 0;
        return mayBeZero ? right.isTrue().choosing(joined, Expression.of(0)) : joined;
    }

    private boolean changesNothing(Expression left, Expression right) {
        return switch (this) {
            case PLUS, MINUS, OR -> right.equals(Expression.of(0));
            case TIMES, DIVIDED, AND -> right.equals(Expression.of(1));
            case REMAINDER -> left.min() >= 0 && left.max() < right.min();
            case LEAST -> left.max() <= right.min();
            case GREATEST -> left.min() >= right.max();
            default -> false;
        };
    }

    /** All but the remainder and equality are monotonic, a quotient on each side of zero, so ends give the result's. */
    private LongSummaryStatistics bounds(Expression left, Expression right) {
        boolean settled = left.isConstant() && right.isConstant();
        if (!settled && this == REMAINDER && (left.min() < 0 || left.max() >= right.min())) {
            long most = Math.max(1, Math.max(-right.min(), right.max())) - 1;
            return LongStream.of(0, Math.max(-most, Math.min(0, left.min())), Math.min(most, Math.max(0, left.max())))
                    .summaryStatistics();
        }
        if (!settled && (this == EQUAL || this == UNEQUAL) && left.min() <= right.max() && right.min() <= left.max()) {
            return LongStream.of(0, 1).summaryStatistics();
        }
        return LongStream.concat(
                        LongStream.of(right.min(), right.max()),
                        this == DIVIDED ? LongStream.of(-1, 0, 1) : LongStream.empty())
                .filter(end -> end >= right.min() && end <= right.max())
                .flatMap(end -> LongStream.of(apply(left.min(), end), apply(left.max(), end)))
                .summaryStatistics();
    }
}
