package dev.oledsmith.program;

import dev.oledsmith.device.NumberText;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stretch of a text: fixed words, or one value in its format. */
public sealed interface TextPart {
    String text(Readings readings);

    /** Returns every character that it can show. */
    IntStream characters();

    /** Returns a form that none is wider than, given the width of each character. */
    String widest(IntUnaryOperator advance);

    record Literal(String words) implements TextPart {
        @Override
        public String text(Readings readings) {
            return words;
        }

        @Override
        public IntStream characters() {
            return words.codePoints();
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return words;
        }
    }

    /** A number, as {@link NumberText} writes it. */
    record Digits(Expression number, int decimals, int width, boolean zeros, boolean plus) implements TextPart {
        private static final int FEW = 20;

        @Override
        public String text(Readings readings) {
            return text(number.isConstant() ? number.min() : number.evaluate(readings));
        }

        public String text(long of) {
            return NumberText.format(of, decimals, width, zeros, plus);
        }

        /** Of a longer range, the ends and the numbers nearest to zero show every sign and all the padding. */
        @Override
        public IntStream characters() {
            boolean few = number.max() - number.min() <= FEW;
            LongStream telling = few
                    ? LongStream.rangeClosed(number.min(), number.max())
                    : LongStream.of(number.min(), number.max(), 0, -1);
            return IntStream.concat(
                            forms(telling).flatMapToInt(String::chars),
                            few ? IntStream.empty() : IntStream.rangeClosed('0', '9'))
                    .distinct();
        }

        /** The widest number starts like an end of the range, or is shorter; after one more digit, any digits may follow. */
        @Override
        public String widest(IntUnaryOperator advance) {
            int widestDigit = Collections.max(
                    List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9),
                    Comparator.comparingInt(digit -> advance.applyAsInt('0' + digit)));
            long farthest = Math.max(Math.abs(number.min()), Math.abs(number.max()));
            LongStream.Builder tried = LongStream.builder();
            for (long place = 1; place <= Math.max(1, farthest); place *= 10) {
                for (long start : new long[] {0, Math.abs(number.min()), Math.abs(number.max())}) {
                    for (int digit = 0; digit <= 9; digit++) {
                        long magnitude = start - start % (10 * place) + digit * place + (place - 1) / 9 * widestDigit;
                        tried.add(magnitude).add(-magnitude);
                    }
                }
            }
            return widestOf(forms(tried.build()), advance);
        }

        private Stream<String> forms(LongStream numbers) {
            return numbers.filter(n -> n >= number.min() && n <= number.max()).mapToObj(this::text);
        }
    }

    /** One of some labels. */
    record Label(List<String> labels, Expression index) implements TextPart {
        @Override
        public String text(Readings readings) {
            return labels.get((int) (index.isConstant() ? index.min() : index.evaluate(readings)));
        }

        @Override
        public IntStream characters() {
            return labels.stream().flatMapToInt(String::codePoints);
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return widestOf(labels.stream(), advance);
        }
    }

    /** A text value, of up to {@code length} of the allowed characters. */
    record Variable(String name, int length, BitSet allowed) implements TextPart {
        @Override
        public String text(Readings readings) {
            return readings.reading(name).sampleText();
        }

        @Override
        public IntStream characters() {
            return allowed.stream();
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return widestOf(characters().mapToObj(Character::toString), advance).repeat(length);
        }
    }

    private static String widestOf(Stream<String> forms, IntUnaryOperator advance) {
        return forms.max(Comparator.comparingInt(
                        form -> form.codePoints().map(advance).sum()))
                .orElseThrow();
    }
}
