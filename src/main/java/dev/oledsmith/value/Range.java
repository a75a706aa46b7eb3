package dev.oledsmith.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** The numbers that a value can hold, counted in steps of its last decimal: with one decimal, 215 is 21.5. */
public record Range(int min, int max, int decimals) {
    public static final int MOST_DECIMALS = 6;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})");

    public Range {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new UserException(
                    "a number cannot have " + decimals + " decimals", "Use 0 to " + MOST_DECIMALS + ".");
        }
        if (min > max) {
            throw tooNarrow(min, max, decimals);
        }
    }

    /** Reads a range that the user gave, which must hold more than one number. */
    public static Range of(String min, String max, int decimals) {
        var units = new Range(0, 1, decimals);
        var range = new Range(units.parse(min), units.parse(max), decimals);
        if (range.span() == 0) {
            throw tooNarrow(range.min, range.max, decimals);
        }
        return range;
    }

    /** Fails with an {@link ArithmeticException} past 64 bits. */
    public static long powerOfTen(int exponent) {
        return BigInteger.TEN.pow(exponent).longValueExact();
    }

    /** Returns the steps in a whole one. */
    public long scale() {
        return powerOfTen(decimals);
    }

    /** Returns the steps from min to max. */
    public long span() {
        return (long) max - min;
    }

    /** Returns the whole numbers that hold the units of both. */
    public Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max), 0);
    }

    public int clamped(long number) {
        return (int) Math.max(min, Math.min(number, max));
    }

    /** Converts a number of another range to this one's decimals, and moves it into this range if it has to. */
    public int nearest(int number, Range from) {
        return clamped(BigDecimal.valueOf(number, from.decimals)
                .setScale(decimals, RoundingMode.HALF_UP)
                .unscaledValue()
                .longValue());
    }

    /** Returns the range with other decimals, and ends that are rounded outwards. */
    public Range withDecimals(int other) {
        int places = new Range(0, 1, other).decimals;
        return of(
                BigDecimal.valueOf(min, decimals)
                        .setScale(places, RoundingMode.FLOOR)
                        .toPlainString(),
                BigDecimal.valueOf(max, decimals)
                        .setScale(places, RoundingMode.CEILING)
                        .toPlainString(),
                places);
    }

    public String text(int number) {
        return text(number, decimals);
    }

    public int parse(String typed) {
        String plain = typed.strip().replace('−', '-');
        if (!NUMBER.matcher(plain).matches()) {
            throw notANumber(typed);
        }
        try {
            return new BigDecimal(plain).movePointRight(decimals).intValueExact();
        } catch (ArithmeticException e) {
            throw notANumber(typed);
        }
    }

    private UserException notANumber(String typed) {
        String wanted = decimals == 0 ? "a whole number" : "a number with up to " + Words.counted(decimals, "decimal");
        return new UserException(
                Words.quoted(typed) + " is not " + wanted + " that fits 32 bits",
                "Write it like " + text(decimals == 0 ? 25 : 125) + ".");
    }

    void require(int number) {
        if (number < min || number > max) {
            throw new UserException(text(number) + " is out of range", "Use " + text(min) + " to " + text(max) + ".");
        }
    }

    private static String text(int number, int decimals) {
        return BigDecimal.valueOf(number, decimals).toPlainString();
    }

    private static UserException tooNarrow(int min, int max, int decimals) {
        return new UserException(
                "min " + text(min, decimals) + " is not below max " + text(max, decimals), "Widen the range.");
    }
}
