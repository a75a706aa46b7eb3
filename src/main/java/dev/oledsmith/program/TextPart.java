package dev.oledsmith.program;

import dev.oledsmith.device.NumberText;
import dev.oledsmith.value.ListValue;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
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

    /** Returns the numbers that it depends on. */
    default Stream<Expression> expressions() {
        return Stream.empty();
    }

    /** Returns the parts that it can show, where it is a choice between some; otherwise itself. */
    default Stream<TextPart> leaves() {
        return Stream.of(this);
    }

    /** Returns it with the leaves of its expressions replaced. */
    default List<TextPart> mapped(UnaryOperator<Expression> leaf) {
        return List.of(this);
    }

    /** Tells whether firmware supplies its characters. */
    default boolean isFreeText() {
        return this instanceof Variable || this instanceof ListItem;
    }

    /** Returns the simplest parts that show the run that an index chooses. */
    static List<TextPart> oneOf(Expression index, List<GlyphRun> runs) {
        if (index.isConstant()) {
            return runs.get((int) index.min()).parts();
        }
        return List.of(
                runs.stream().allMatch(GlyphRun::isFixed)
                        ? new Label(
                                runs.stream()
                                        .map(run -> run.text(Readings.NONE))
                                        .toList(),
                                index)
                        : new OneOf(runs, index));
    }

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

        @Override
        public Stream<Expression> expressions() {
            return Stream.of(number);
        }

        @Override
        public List<TextPart> mapped(UnaryOperator<Expression> leaf) {
            var other = new Digits(number.mapped(leaf), decimals, width, zeros, plus);
            return List.of(other.number.isConstant() ? new Literal(other.text(Readings.NONE)) : other);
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

        @Override
        public Stream<Expression> expressions() {
            return Stream.of(index);
        }

        @Override
        public List<TextPart> mapped(UnaryOperator<Expression> leaf) {
            var other = new Label(labels, index.mapped(leaf));
            return List.of(other.index.isConstant() ? new Literal(other.text(Readings.NONE)) : other);
        }
    }

    /** One of some runs, which show values of their own. */
    record OneOf(List<GlyphRun> runs, Expression index) implements TextPart {
        @Override
        public String text(Readings readings) {
            return runs.get((int) index.evaluate(readings)).text(readings);
        }

        @Override
        public IntStream characters() {
            return runs.stream().flatMapToInt(run -> run.characters().stream());
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return widestOf(runs.stream().map(run -> run.widest(advance)), advance);
        }

        @Override
        public Stream<Expression> expressions() {
            return Stream.concat(Stream.of(index), runs.stream().flatMap(GlyphRun::expressions));
        }

        @Override
        public Stream<TextPart> leaves() {
            return runs.stream().flatMap(GlyphRun::leaves);
        }

        @Override
        public List<TextPart> mapped(UnaryOperator<Expression> leaf) {
            Expression chosen = index.mapped(leaf);
            return chosen.isConstant()
                    ? runs.get((int) chosen.min()).mapped(leaf).parts()
                    : oneOf(chosen, runs.stream().map(run -> run.mapped(leaf)).toList());
        }
    }

    /** An item of a list, of up to {@code length} of the allowed characters; nothing past the last. */
    record ListItem(String name, int length, BitSet allowed, Expression index) implements TextPart {
        @Override
        public String text(Readings readings) {
            return ((ListValue) readings.reading(name)).itemAt(index.evaluate(readings));
        }

        @Override
        public IntStream characters() {
            return allowed.stream();
        }

        @Override
        public String widest(IntUnaryOperator advance) {
            return new Variable(name, length, allowed).widest(advance);
        }

        @Override
        public Stream<Expression> expressions() {
            return Stream.of(index, new Expression.Member(name, Expression.MemberKind.COUNT, 0, ListValue.MOST_ITEMS));
        }

        @Override
        public List<TextPart> mapped(UnaryOperator<Expression> leaf) {
            return List.of(new ListItem(name, length, allowed, index.mapped(leaf)));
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
