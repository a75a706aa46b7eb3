package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.GlyphRun;
import dev.oledsmith.program.Operator;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.State;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    private static final String VALUES = """
            values: {a: {type: 'int', min: -100, max: 100, sample: 7}, b: {type: 'int', min: -9, max: 9, sample: -2},
                     a-b: {type: 'int', min: 0, max: 65535, sample: 2748}, zero: {type: 'int', min: 0, max: 3},
                     volts: {type: 'decimal', decimals: 2, min: -24, max: 24, sample: 12.08},
                     amps: {type: 'decimal', decimals: 1, min: -3, max: 3, sample: 0.1},
                     big: {type: 'int', min: 0, max: 2000000000}, fan: {type: 'bool', sample: true},
                     mode: {type: 'enum', options: ['fan', 'Eco plus', 'a-b', '2'], sample: 'Eco plus'},
                     sensor: {type: 'int', min: 5, max: 50, sample: 20, placeholder: '--'},
                     log: {type: 'series', length: 4, decimals: 1, min: -9, max: 9, sample: [1.5, -2, 0.5]},
                     note: {type: 'text', length: 9}},""";
    private static final Renderer SAMPLES = Designs.renderer(Designs.of(VALUES, ""));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + a * 2;                15
            (1 + a) * 2;              16
            a - b - 1;                8
            a - b * -b;               11
            a / 2 * 2;                6
            a / b;                    -3
            -a / 2;                   -3
            -a % 4;                   -3
            a % b;                    1
            a / zero;                 0
            a % zero;                 0
            a / 0;                    0
            volts / zero;             0.00
            a < 8 == b < 0;           1
            a > 0 || b > 0 && zero;   1
            !zero + 1;                2
            !a == 0;                  1
            a-b;                      2748
            amps + 0.2 == 0.3;        1
            volts * amps;             1.208
            volts * amps:.2;          1.21
            a / 2.0;                  3.5
            volts / 3 * 3;            12.08
            volts / amps;             120.80
            a * 9 / 5.0 + 32;         44.6
            amps - volts;             -11.98
            amps - 0.5;               -0.4
            volts % 5;                2.08
            a-b:x;                    abc
            a-b:04X;                  0ABC
            a-b:5X;                   `  ABC`
            zero:X;                   0
            b:x;                      fffffffe
            a + 0x10;                 23
            abs(b) + max(a, 9);       11
            clamp(volts, 0, 5);       5.00
            clamp(volts / 3 / a, 0, 1) * 100;  58.00
            log.max - log.min;        3.5
            a * 60 + 5:m:ss;          7:05
            a > 5:Low|High;           High
            """)
    void aTextShows(String expression, String shown) {
        assertThat(shown(expression, SAMPLES)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            mode == Eco plus;              true
            mode = Eco plus && fan;        true
            mode != "Eco plus" || a < 0;   false
            mode == fan;                   false
            mode > fan;                    true
            mode < a-b;                    true
            mode == 1;                     true
            mode < 2 && mode != 2;         true
            fan == on;                     true
            fan = no;                      false
            !fan || !zero;                 true
            volts >= 12.08;                true
            volts > 12.075;                true
            a >= -7 && b == -2;            true
            a < 500;                       true
            """)
    void aConditionHolds(String condition, boolean holds) {
        assertThat(new Condition(condition).truth(SAMPLES).evaluate(SAMPLES)).isEqualTo(holds ? 1 : 0);
    }

    @Test
    void whatIsNotKnownShowsItsPlaceholderEmptiesBarsAndFailsComparisons() {
        Renderer unknown = SAMPLES.withValue("sensor", "--");

        assertThat(Stream.of("sensor", "sensor * 2 + a:+4", "sensor:x", "sensor.known", "sensor < 9", "sensor >= 9"))
                .map(expression -> shown(expression, unknown))
                .containsExactly("--", "--", "--", "0", "0", "0");
        assertThat(new Formula("55 - sensor").level(unknown).shareOf(99).evaluate(unknown))
                .isZero();
        assertThat(shown("sensor * 2 + a:+4", unknown.withValue("sensor", "5"))).isEqualTo(" +17");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            big * 2;          "big * 2" can need more than 32 bits (0 to 4000000000
            big * big * big;  "big * big * big" can need more than 64 bits
            big / amps;       "big / amps" can need more than 32 bits
            volt * 2;         unknown value "volt". Did you mean "volts"?
            a-1;              A minus needs spaces: write a - 1.
            a +;              it ends where a value or a number belongs
            (a + 1;           it ends where a ) belongs
            a b;              it has "b" where an operator belongs
            mode == Eco;      Did you mean "Eco plus"?
            clmp(a, 1, 2);    Did you mean "clamp"?
            min(a);           min takes 2 numbers
            log.mx;           Did you mean "max"?
            note + 1;         value "note" has the type text
            volts:x;          Use hexadecimal for whole numbers
            """)
    void aMistakeIsNamedWithItsPlace(String expression, String message, @TempDir Path folder) {
        Path file = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text(VALUES.replace('\n', ' '), "{type: 'text', x: 0, y: 0, text: '{" + expression + "}'}"));

        Cli.run("render", file, "-o", folder.resolve("a.bin")).failsWith(1, "a.oled.json:3:1", message);
    }

    @Test
    void randomExpressionsAreExactAndEveryTermKeepsItsBounds() {
        var random = new Random(17);
        int rounds = 600 * Integer.getInteger("oledsmith.rounds", 1);
        int tooLarge = 0;
        for (int round = 0; round < rounds; round++) {
            RandomTerm term = RandomTerm.of(random, 3);
            var template = new TextTemplate("{" + term.source + " + 0}");
            try {
                template.require(SAMPLES);
            } catch (UserException e) {
                assertThat(e).hasMessageMatching(".*(can need more than \\d+ bits|too much to work out).*");
                tooLarge++;
                continue;
            }
            GlyphRun run = template.run(SAMPLES);
            for (int tried = 0; tried < 12; tried++) {
                Renderer readings = randomReadings(random);
                assertThat(run.text(readings))
                        .as("%s with %s", term.source, readings.state().values())
                        .isEqualTo(term.exact.apply(readings).rounded(term.decimals));
                run.expressions().forEach(number -> assertBounds(number, readings, term.source));
            }
        }
        assertThat(tooLarge).isLessThan(rounds / 5);
    }

    private static Renderer randomReadings(Random random) {
        State state = State.START;
        for (String name : RandomTerm.NAMES) {
            Scalar value = SAMPLES.scalar(name);
            Range range = value.range();
            int[] likely = {range.min(), range.max(), range.clamped(random.nextInt(3) - 1)};
            int any = random.nextInt(range.min(), range.max() + 1);
            state = state.with(name, value.withSample(random.nextBoolean() ? any : likely[random.nextInt(3)]));
        }
        return SAMPLES.withState(state);
    }

    /** Firmware picks its types by the bounds, and would trap on a divisor of 0. */
    private static void assertBounds(Expression term, Renderer readings, String source) {
        assertThat(term.evaluate(readings)).as(source).isBetween(term.min(), term.max());
        List<Expression> worked = term.operands();
        if (term instanceof Expression.Conditional choice) {
            worked = List.of(choice.test(), choice.test().evaluate(readings) != 0 ? choice.then() : choice.otherwise());
        } else if (term instanceof Expression.Binary binary
                && (binary.operator() == Operator.DIVIDED || binary.operator() == Operator.REMAINDER)) {
            assertThat(binary.right().evaluate(readings)).as(source).isNotZero();
        }
        worked.forEach(operand -> assertBounds(operand, readings, source));
    }

    private static String shown(String expression, Renderer readings) {
        var template = new TextTemplate("{" + expression + "}");
        template.require(readings);
        return template.run(readings).text(readings);
    }

    /** A fraction whose bottom is above 0. */
    private record Ratio(BigInteger top, BigInteger bottom) {
        static Ratio of(BigDecimal number) {
            return new Ratio(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
        }

        Ratio with(String operator, Ratio other, boolean whole) {
            BigInteger left = top.multiply(other.bottom);
            BigInteger right = other.top.multiply(bottom);
            BigInteger both = bottom.multiply(other.bottom);
            boolean byZero = right.signum() == 0;
            return switch (operator) {
                case "+" -> new Ratio(left.add(right), both);
                case "-" -> new Ratio(left.subtract(right), both);
                case "*" -> new Ratio(top.multiply(other.top), both);
                case "%" -> byZero ? truth(false) : new Ratio(left.remainder(right), both);
                case "/" ->
                    byZero
                            ? truth(false)
                            : whole
                                    ? new Ratio(left.divide(right), BigInteger.ONE)
                                    : new Ratio(right.signum() < 0 ? left.negate() : left, right.abs());
                case "min" -> new Ratio(left.min(right), both);
                case "max" -> new Ratio(left.max(right), both);
                case "<" -> truth(left.compareTo(right) < 0);
                case ">=" -> truth(left.compareTo(right) >= 0);
                case "==" -> truth(left.equals(right));
                case "&&" -> truth(left.signum() != 0 && !byZero);
                default -> truth(left.signum() != 0 || !byZero);
            };
        }

        /** Halves go up. */
        String rounded(int decimals) {
            return new BigDecimal(top)
                    .divide(
                            new BigDecimal(bottom),
                            decimals,
                            top.signum() < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP)
                    .toPlainString();
        }

        private static Ratio truth(boolean holds) {
            return of(holds ? BigDecimal.ONE : BigDecimal.ZERO);
        }
    }

    private record RandomTerm(String source, int decimals, Function<Renderer, Ratio> exact) {
        static final List<String> NAMES = List.of("a", "b", "zero", "volts", "amps");
        private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "/", "%", "min", "max");
        private static final List<String> TESTS = List.of("<", ">=", "==", "&&", "||");

        static RandomTerm of(Random random, int depth) {
            if (depth == 0 || random.nextInt(5) == 0) {
                return random.nextInt(3) == 0 ? number(random) : named(NAMES.get(random.nextInt(NAMES.size())));
            }
            RandomTerm left = of(random, depth - 1);
            if (random.nextInt(8) == 0) {
                // A clamp rounds a quotient whose divisor varies.
                return left.unary(random.nextInt(left.source.contains("/") ? 2 : 3));
            }
            List<String> operators = random.nextInt(5) == 0 ? TESTS : ARITHMETIC;
            return left.joined(operators.get(random.nextInt(operators.size())), of(random, depth - 1));
        }

        private static RandomTerm number(Random random) {
            return number(BigDecimal.valueOf(random.nextInt(41) - 10, random.nextInt(2)));
        }

        private static RandomTerm number(BigDecimal number) {
            return new RandomTerm(number.toPlainString(), number.scale(), readings -> Ratio.of(number));
        }

        private static RandomTerm named(String name) {
            return new RandomTerm(
                    name,
                    SAMPLES.scalar(name).range().decimals(),
                    readings -> Ratio.of(new BigDecimal(readings.reading(name).sampleText())));
        }

        private RandomTerm unary(int kind) {
            RandomTerm negated = number(BigDecimal.ZERO).joined("-", this);
            RandomTerm clamped = joined("max", number(new BigDecimal("-2.5"))).joined("min", number(BigDecimal.TEN));
            return switch (kind) {
                case 0 -> new RandomTerm("-(" + source + ")", decimals, negated.exact);
                case 1 -> new RandomTerm("abs(" + source + ")", decimals, joined("max", negated).exact);
                default -> new RandomTerm("clamp(" + source + ", -2.5, 10)", clamped.decimals, clamped.exact);
            };
        }

        private RandomTerm joined(String operator, RandomTerm right) {
            int most = Math.max(decimals, right.decimals);
            String form = operator.startsWith("m") ? "%2$s(%1$s, %3$s)" : "(%s %s %s)";
            return new RandomTerm(
                    form.formatted(source, operator, right.source),
                    TESTS.contains(operator) ? 0 : operator.equals("*") ? Math.min(6, decimals + right.decimals) : most,
                    readings -> exact.apply(readings).with(operator, right.exact.apply(readings), most == 0));
        }
    }
}
