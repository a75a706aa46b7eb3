package dev.oledsmith.device;

import java.math.BigDecimal;

/** Writes fixed-point numbers. */
public final class NumberText {
    private NumberText() {}

    /**
     * Returns a number with a point before its last {@code decimals} digits, and at least one digit before that.
     *
     * @param width the least length, sign and point included; made up by spaces before the sign, or zeros after it
     * @param plus whether a number that is not negative has a sign too
     */
    public static String format(long number, int decimals, int width, boolean zeros, boolean plus) {
        String sign = number < 0 ? "-" : plus ? "+" : "";
        String digits = BigDecimal.valueOf(Math.abs(number), decimals).toPlainString();
        int spare = Math.max(0, width - sign.length() - digits.length());
        return zeros ? sign + "0".repeat(spare) + digits : " ".repeat(spare) + sign + digits;
    }
}
