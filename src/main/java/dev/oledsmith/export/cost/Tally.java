package dev.oledsmith.export.cost;

import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import java.util.EnumMap;
import java.util.Map;

/** A sum of terms, each counted some times, and of what is known exactly. */
final class Tally {
    private static final double CPU_HZ = 16e6;
    private static final int I2C_CLOCKS_A_BYTE = 9;
    private static final int FASTEST_I2C_DIVIDER = 16;
    private static final int SLOWEST_SPI_DIVIDER = 128;

    final Map<Term, Double> counts = new EnumMap<>(Term.class);
    double exact;

    Tally(double exact) {
        this.exact = exact;
    }

    void add(Term term, double count) {
        counts.merge(term, count, Double::sum);
    }

    /** Counts a term once, however often it is asked for, as the linker does with code. */
    void link(Term term, boolean used) {
        if (used) {
            counts.put(term, 1.0);
        }
    }

    /** Counts sending some bytes, at the clock that an Uno makes of the project's. On I2C, {@code framing} more go with them. */
    void send(PanelSetup panel, int bytes, int framing) {
        int wanted = (int) Math.ceil(CPU_HZ / panel.clockHz());
        if (panel.bus() == BusKind.SPI) {
            int divider = Math.min(SLOWEST_SPI_DIVIDER, Integer.highestOneBit(2 * Math.max(2, wanted) - 1));
            exact += 1e6 / CPU_HZ * divider * Byte.SIZE * bytes;
            add(Term.SPI_BYTE, bytes);
        } else {
            exact += 1e6 / CPU_HZ * Math.max(FASTEST_I2C_DIVIDER, wanted) * I2C_CLOCKS_A_BYTE * (bytes + framing);
            add(Term.I2C_BYTE, bytes + framing);
        }
    }

    double total(UnoBuild build) {
        return exact
                + counts.entrySet().stream()
                        .mapToDouble(count -> count.getKey().rate(build) * count.getValue())
                        .sum();
    }
}
