package dev.oledsmith.program;

import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.ValueType;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A whole number that depends on values and time. It knows its bounds, so that generated code can use the narrowest
 * arithmetic, and whatever the bounds settle is worked out at once.
 */
public sealed interface Expression {
    long min();

    long max();

    long evaluate(Readings readings);

    /** Returns the inputs and the time that it is made of. */
    default Stream<Expression> leaves() {
        return Stream.of(this);
    }

    record Constant(long number) implements Expression {
        @Override
        public long min() {
            return number;
        }

        @Override
        public long max() {
            return number;
        }

        @Override
        public long evaluate(Readings readings) {
            return number;
        }

        @Override
        public Stream<Expression> leaves() {
            return Stream.empty();
        }
    }

    /** A value in the units of its range: an option's number, 1 for true, a series' newest sample. */
    record Input(String name, ValueType type, Range range) implements Expression {
        @Override
        public long min() {
            return range.min();
        }

        @Override
        public long max() {
            return range.max();
        }

        @Override
        public long evaluate(Readings readings) {
            return ((Scalar) readings.reading(name)).sample();
        }

        /** Returns the steps above its minimum. */
        public Expression raised() {
            return minus(min());
        }

        /** Returns its share of a length, rounded down. */
        public Expression shareOf(int length) {
            return raised().scaled(length, max() - min());
        }

        /** Returns which of some equal parts of its range it is in. */
        public Expression among(int count) {
            return raised().scaled(count, max() - min() + 1);
        }
    }

    /** The milliseconds that animations have run for, which start again after 31 bits. */
    record Time() implements Expression {
        @Override
        public long min() {
            return 0;
        }

        @Override
        public long max() {
            return Integer.MAX_VALUE;
        }

        @Override
        public long evaluate(Readings readings) {
            return readings.time() & Integer.MAX_VALUE;
        }
    }

    record Binary(Operator operator, Expression left, Expression right, long min, long max) implements Expression {
        @Override
        public long evaluate(Readings readings) {
            return operator.apply(left.evaluate(readings), right.evaluate(readings));
        }

        @Override
        public Stream<Expression> leaves() {
            return Stream.concat(left.leaves(), right.leaves());
        }
    }

    /** An entry of a table of numbers from 0 to 32,767. */
    record Lookup(List<Integer> table, Expression index) implements Expression {
        @Override
        public long min() {
            return Collections.min(table);
        }

        @Override
        public long max() {
            return Collections.max(table);
        }

        @Override
        public long evaluate(Readings readings) {
            return table.get((int) index.evaluate(readings));
        }

        @Override
        public Stream<Expression> leaves() {
            return index.leaves();
        }
    }

    /** The frame that shows at a time: the index of the first of some ascending ends above it. The last always is. */
    record FrameAt(List<Integer> ends, Expression time) implements Expression {
        @Override
        public long min() {
            return 0;
        }

        @Override
        public long max() {
            return ends.size() - 1L;
        }

        @Override
        public long evaluate(Readings readings) {
            long at = time.evaluate(readings);
            return ends.stream().takeWhile(end -> end <= at).count();
        }

        @Override
        public Stream<Expression> leaves() {
            return time.leaves();
        }
    }

    static Expression of(long constant) {
        return new Constant(constant);
    }

    default boolean isConstant() {
        return min() == max();
    }

    default Expression with(Operator operator, Expression right) {
        return operator.join(this, right);
    }

    default Expression with(Operator operator, long right) {
        return with(operator, of(right));
    }

    /** A constant that was added before is merged with this one. */
    default Expression plus(long amount) {
        if (this instanceof Binary sum
                && sum.operator() == Operator.PLUS
                && sum.right().isConstant()) {
            return sum.left().plus(amount + sum.right().min());
        }
        return amount < 0 ? with(Operator.MINUS, -amount) : with(Operator.PLUS, amount);
    }

    default Expression minus(long amount) {
        return plus(-amount);
    }

    /** Multiplies what is not negative by a fraction, rounding down. */
    default Expression scaled(long numerator, long denominator) {
        long common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValue();
        return with(Operator.TIMES, numerator / common).with(Operator.DIVIDED, denominator / common);
    }
}
