package dev.oledsmith.check.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes estimates the same way in every locale, with no more digits than they deserve. */
public final class Units {
    private Units() {}

    /** Rounds to two significant digits. */
    public static String rough(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros();
        return rounded.scale() > 0 ? rounded.toPlainString() : String.format(Locale.ROOT, "%,.0f", rounded);
    }

    public static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    public static String milliamps(double value) {
        return value < 1 ? rough(value) : tenths(value);
    }

    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    public static String hertz(int clock) {
        boolean mega = clock >= 1_000_000;
        BigDecimal scaled = BigDecimal.valueOf(clock, mega ? 6 : 3).round(new MathContext(4));
        return scaled.stripTrailingZeros().toPlainString() + (mega ? " MHz" : " kHz");
    }
}
