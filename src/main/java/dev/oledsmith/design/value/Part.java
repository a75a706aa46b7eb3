package dev.oledsmith.design.value;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stretch of a text: fixed words, or one value in its format. */
public sealed interface Part {
    /** Returns what it shows for the samples that it was made with. */
    String now();

    /** Returns every character that it can show. */
    IntStream characters();

    /** Returns a form that none is wider than, given the width of each character. */
    String widest(IntUnaryOperator advance);

    record Literal(String now) implements Part {
        @Override
        public IntStream characters() {
            return now.codePoints();
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return now;
        }
    }

    /**
     * A number, with a point before its last {@code decimals} digits and at least one digit before that.
     *
     * @param width the least length, sign and point included; made up by spaces before the sign, or zeros after it
     * @param plus whether a number that is not negative has a sign too
     */
    record Digits(Formula number, int decimals, int width, boolean zeros, boolean plus) implements Part {
        private static final int MOST_FORMS_TRIED = 2000;

        @Override
        public String now() {
            return text(number.now());
        }

        public String text(long of) {
            String sign = of < 0 ? "-" : plus ? "+" : "";
            String digits = BigDecimal.valueOf(Math.abs(of), decimals).toPlainString();
            int spare = Math.max(0, width - sign.length() - digits.length());
            return zeros ? sign + "0".repeat(spare) + digits : " ".repeat(spare) + sign + digits;
        }

        @Override
        public IntStream characters() {
            return IntStream.concat(
                            forms().flatMapToInt(String::chars),
                            isFew() ? IntStream.empty() : IntStream.rangeClosed('0', '9'))
                    .distinct();
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            if (isFew()) {
                return widestOf(forms(), advance);
            }
            Stream<String> fillers =
                    characters().filter(c -> c == ' ' || Character.isDigit(c)).mapToObj(Character::toString);
            String filler = widestOf(fillers, advance);
            return widestOf(forms().map(form -> form.replaceAll("[ 0-9]", filler)), advance);
        }

        private boolean isFew() {
            return number.max() - number.min() <= MOST_FORMS_TRIED;
        }

        /** Of a long range, the ends and the numbers nearest to zero show every sign and length that matters. */
        private Stream<String> forms() {
            LongStream numbers = isFew()
                    ? LongStream.rangeClosed(number.min(), number.max())
                    : LongStream.of(number.min(), number.max(), 0, -1)
                            .filter(n -> n >= number.min() && n <= number.max());
            return numbers.mapToObj(this::text);
        }
    }

    /** One of some labels. */
    record Label(List<String> labels, Formula index) implements Part {
        @Override
        public String now() {
            return labels.get((int) index.now());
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

    /** A text value. */
    record Typed(String name, TextValue value) implements Part {
        @Override
        public String now() {
            return value.sample();
        }

        @Override
        public IntStream characters() {
            return value.allowed().stream();
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return widestOf(characters().mapToObj(Character::toString), advance).repeat(value.length());
        }
    }

    private static String widestOf(Stream<String> forms, IntUnaryOperator advance) {
        return forms.max(Comparator.comparingInt(
                        form -> form.codePoints().map(advance).sum()))
                .orElseThrow();
    }
}
