package dev.oledsmith.program;

import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.ValueType;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A whole number that depends on values and time. It knows its bounds, so that generated code can use the narrowest
 * arithmetic, and whatever the bounds settle is worked out at once.
 */
public sealed interface Expression {
    long min();

    long max();

    long evaluate(Readings readings);

    default List<Expression> operands() {
        return List.of();
    }

    /** Returns the inputs and the time that it is made of. */
    default Stream<Expression> leaves() {
        return operands().isEmpty() ? Stream.of(this) : operands().stream().flatMap(Expression::leaves);
    }

    /** Returns it with each leaf replaced, by one whose bounds lie within its own. */
    default Expression mapped(UnaryOperator<Expression> leaf) {
        return leaf.apply(this);
    }

    /** Counts its terms, each as often as it is used. */
    default int size() {
        return 1 + operands().stream().mapToInt(Expression::size).sum();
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
    }

    /** What a {@link Member} tells of its value. */
    enum MemberKind {
        /** 1 unless a value shows its placeholder. */
        KNOWN,
        /** A list's items. */
        COUNT,
        /** The lowest and the highest of a series' samples; while it is empty, both are its range's minimum. */
        MIN,
        MAX
    }

    record Member(String name, MemberKind kind, long min, long max) implements Expression {
        @Override
        public long evaluate(Readings readings) {
            if (kind == MemberKind.KNOWN) {
                return readings.isKnown(name) ? 1 : 0;
            } else if (readings.reading(name) instanceof ListValue list) {
                return list.samples().size();
            }
            List<Integer> samples = ((SeriesValue) readings.reading(name)).samples();
            return samples.isEmpty()
                    ? min
                    : kind == MemberKind.MIN ? Collections.min(samples) : Collections.max(samples);
        }
    }

    /** What a {@link RowInput} tells of the entry that a {@link DrawMenu} is drawing. */
    enum RowPart {
        ROW,
        ITEM,
        /** The value that its row edits, or during an edit the draft. */
        VALUE,
        EDITING
    }

    /** A menu replaces these before it draws. Anywhere else one is at its least. */
    record RowInput(RowPart part, long min, long max) implements Expression {
        @Override
        public long evaluate(Readings readings) {
            return min;
        }
    }

    /** Only the side that a truth value chooses is worked out. */
    record Conditional(Expression test, Expression then, Expression otherwise, long min, long max)
            implements Expression {
        @Override
        public long evaluate(Readings readings) {
            return (test.evaluate(readings) != 0 ? then : otherwise).evaluate(readings);
        }

        @Override
        public List<Expression> operands() {
            return List.of(test, then, otherwise);
        }

        @Override
        public Expression mapped(UnaryOperator<Expression> leaf) {
            return test.mapped(leaf).choosing(then.mapped(leaf), otherwise.mapped(leaf));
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
        public List<Expression> operands() {
            return List.of(left, right);
        }

        @Override
        public Expression mapped(UnaryOperator<Expression> leaf) {
            Expression first = left.mapped(leaf);
            Expression second = right.mapped(leaf);
            return first.equals(left) && second.equals(right) ? this : first.with(operator, second);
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
        public List<Expression> operands() {
            return List.of(index);
        }

        @Override
        public Expression mapped(UnaryOperator<Expression> leaf) {
            return new Lookup(table, index.mapped(leaf));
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
        public List<Expression> operands() {
            return List.of(time);
        }

        @Override
        public Expression mapped(UnaryOperator<Expression> leaf) {
            return new FrameAt(ends, time.mapped(leaf));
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
            return sum.left().plus(Math.addExact(amount, sum.right().min()));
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

    /** Returns 1 where it is not 0. */
    default Expression isTrue() {
        return this instanceof Binary binary && binary.operator().compares() ? this : with(Operator.UNEQUAL, 0);
    }

    /** Takes it as a truth value, which chooses between two numbers. */
    default Expression choosing(Expression then, Expression otherwise) {
        if (isConstant() || then.equals(otherwise)) {
            return min() != 0 ? then : otherwise;
        }
        return then.equals(of(1)) && otherwise.equals(of(0))
                ? isTrue()
                : new Conditional(
                        isTrue(),
                        then,
                        otherwise,
                        Math.min(then.min(), otherwise.min()),
                        Math.max(then.max(), otherwise.max()));
    }

    default Expression magnitude() {
        Expression negated = of(0).with(Operator.MINUS, this);
        if (min() >= 0 || max() <= 0) {
            return min() >= 0 ? this : negated;
        }
        return new Binary(Operator.GREATEST, this, negated, 0, Math.max(max(), negated.max()));
    }

    /** Returns the steps from its minimum to its maximum. */
    default long span() {
        return max() - min();
    }

    /** Returns the steps above its minimum. */
    default Expression raised() {
        return minus(min());
    }

    /** Returns its share of a length, rounded down. */
    default Expression shareOf(int length) {
        return raised().scaled(length, span());
    }

    /** Returns which of some equal parts of its range it is in. */
    default Expression among(int count) {
        return raised().scaled(count, span() + 1);
    }
}
