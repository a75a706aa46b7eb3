package dev.oledsmith.export.source;

import dev.oledsmith.program.Expression;

/** The signed integers of generated code. C's {@code int} has only 16 bits on an AVR. */
public enum Width {
    SHORT(16),
    INT(32),
    LONG(64);

    private final int bits;

    Width(int bits) {
        this.bits = bits;
    }

    public static Width holding(long min, long max) {
        return min == (short) min && max == (short) max ? SHORT : min == (int) min && max == (int) max ? INT : LONG;
    }

    public static Width of(Expression formula) {
        return holding(formula.min(), formula.max());
    }

    public Width or(Width other) {
        return compareTo(other) < 0 ? other : this;
    }

    public int bytes() {
        return bits / Byte.SIZE;
    }

    public String cType() {
        return "int" + bits + "_t";
    }
}
