package dev.oledsmith.design.value;

import dev.oledsmith.value.Scalar;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A whole number that depends on values and time. It knows its bounds, so that generated code can use the narrowest
 * arithmetic, and whatever the bounds settle is worked out at once.
 */
public sealed interface Formula {
    long min();

    long max();

    /** Returns the result for the samples and the time that it was made with. */
    long now();

    /** Returns the inputs and the time that it is made of. */
    default Stream<Formula> leaves() {
        return Stream.of(this);
    }

    record Constant(long now) implements Formula {
        @Override
        public long min() {
            return now;
        }

        @Override
        public long max() {
            return now;
        }

        @Override
        public Stream<Formula> leaves() {
            return Stream.empty();
        }
    }

    /** A value in the units of its range: an option's number, 1 for true, a series' newest sample. */
    record Input(String name, Scalar value) implements Formula {
        @Override
        public long min() {
            return value.range().min();
        }

        @Override
        public long max() {
            return value.range().max();
        }

        @Override
        public long now() {
            return value.sample();
        }

        /** Returns the steps above its minimum. */
        public Formula raised() {
            return minus(min());
        }

        /** Returns its share of a length, rounded down. */
        public Formula shareOf(int length) {
            return raised().scaled(length, max() - min());
        }

        /** Returns which of some equal parts of its range it is in. */
        public Formula among(int count) {
            return raised().scaled(count, max() - min() + 1);
        }
    }

    /** The milliseconds that animations have run for, which start again after 31 bits. */
    record Time(long now) implements Formula {
        public Time {
            now &= Integer.MAX_VALUE;
        }

        @Override
        public long min() {
            return 0;
        }

        @Override
        public long max() {
            return Integer.MAX_VALUE;
        }
    }

    record Binary(Operator operator, Formula left, Formula right, long min, long max) implements Formula {
        @Override
        public long now() {
            return operator.apply(left.now(), right.now());
        }

        @Override
        public Stream<Formula> leaves() {
            return Stream.concat(left.leaves(), right.leaves());
        }
    }

    /** An entry of a table of 16-bit numbers. */
    record Lookup(List<Integer> table, Formula index) implements Formula {
        @Override
        public long min() {
            return Collections.min(table);
        }

        @Override
        public long max() {
            return Collections.max(table);
        }

        @Override
        public long now() {
            return table.get((int) index.now());
        }

        @Override
        public Stream<Formula> leaves() {
            return index.leaves();
        }
    }

    /** The index of the first of some ascending ends that lies above a position. The last one always does. */
    record Slot(List<Integer> ends, Formula position) implements Formula {
        @Override
        public long min() {
            return 0;
        }

        @Override
        public long max() {
            return ends.size() - 1L;
        }

        @Override
        public long now() {
            long at = position.now();
            return ends.stream().takeWhile(end -> end <= at).count();
        }

        @Override
        public Stream<Formula> leaves() {
            return position.leaves();
        }
    }

    static Formula of(long constant) {
        return new Constant(constant);
    }

    default boolean isConstant() {
        return min() == max();
    }

    default Formula with(Operator operator, Formula right) {
        return operator.join(this, right);
    }

    default Formula with(Operator operator, long right) {
        return with(operator, of(right));
    }

    default Formula plus(long amount) {
        return amount < 0 ? with(Operator.MINUS, -amount) : with(Operator.PLUS, amount);
    }

    default Formula minus(long amount) {
        return plus(-amount);
    }

    /** Multiplies what is not negative by a fraction, rounding down. */
    default Formula scaled(long numerator, long denominator) {
        long common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValue();
        return with(Operator.TIMES, numerator / common).with(Operator.DIVIDED, denominator / common);
    }
}
