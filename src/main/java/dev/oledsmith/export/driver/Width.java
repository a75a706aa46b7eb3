package dev.oledsmith.export.driver;

import dev.oledsmith.design.value.Formula;

/** The signed integers of generated code. C's {@code int} has only 16 bits on an AVR. */
enum Width {
    SHORT(16),
    INT(32),
    LONG(64);

    private final int bits;

    Width(int bits) {
        this.bits = bits;
    }

    static Width holding(long min, long max) {
        return min == (short) min && max == (short) max ? SHORT : min == (int) min && max == (int) max ? INT : LONG;
    }

    static Width of(Formula formula) {
        return holding(formula.min(), formula.max());
    }

    Width or(Width other) {
        return compareTo(other) < 0 ? other : this;
    }

    int bytes() {
        return bits / Byte.SIZE;
    }

    String cType() {
        return "int" + bits + "_t";
    }
}
