package dev.oledsmith.panel;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one kind of panel; one data file.
 *
 * @param file where a user's profile came from; null for a built-in one
 * @param maxClockHz the buses that the panel has, each with its fastest clock
 * @param departures where the profile differs from the printed datasheet, and why
 * @param borrowed the values that the datasheet lacks, and where they come from
 */
public record Profile(
        String id,
        String name,
        @Nullable Path file,
        Controller controller,
        int width,
        int height,
        Wiring wiring,
        Glass glass,
        Map<BusKind, Integer> maxClockHz,
        int address,
        Map<Supply, Drive> supplies,
        @Nullable Current logicCurrent,
        @Nullable Current sleepCurrent,
        List<Lifetime> lifetime,
        List<String> departures,
        List<String> borrowed) {

    public Profile {
        maxClockHz = Collections.unmodifiableMap(new EnumMap<>(maxClockHz));
        supplies = Collections.unmodifiableMap(new EnumMap<>(supplies));
        lifetime = List.copyOf(lifetime);
        departures = List.copyOf(departures);
        borrowed = List.copyOf(borrowed);
    }

    /**
     * How the glass is bonded to the chip.
     *
     * @param columnOffset the RAM column at the left edge when upright, which is under commands A1 and C8
     * @param flippedColumnOffset the same under A0 and C0
     * @param comPins the argument of command DA that puts the rows in order
     */
    public record Wiring(int columnOffset, int flippedColumnOffset, int comPins) {}

    /** In milliamperes. */
    public record Current(double typical, double maximum) {}

    /**
     * How the panel runs on one supply.
     *
     * @param luminance in cd/m2, at the contrast that the init sets
     */
    public record Drive(
            InitSequence init,
            @Nullable Current allLit,
            @Nullable Current halfLit,
            @Nullable Integer luminance) {
        /** Returns a pixel's current and light at a contrast, as a multiple of those at the init's own. */
        public double relativeLight(int contrast) {
            return (double) contrast / Math.max(1, init.contrast());
        }
    }

    /** Hours to half brightness under a 50% checkerboard, from a starting luminance in cd/m2. */
    public record Lifetime(int luminance, int hours) {}

    public Drive drive(Supply supply) {
        return requireNonNull(supplies.get(supply));
    }

    Profile withFile(Path other) {
        return new Profile(
                id,
                name,
                other,
                controller,
                width,
                height,
                wiring,
                glass,
                maxClockHz,
                address,
                supplies,
                logicCurrent,
                sleepCurrent,
                lifetime,
                departures,
                borrowed);
    }

    /** Returns the millimetres from the first pixel's edge to the last one's. */
    public Glass.Millimetres activeArea() {
        return new Glass.Millimetres(
                (width - 1) * glass.pitch().width() + glass.pixel().width(),
                (height - 1) * glass.pitch().height() + glass.pixel().height());
    }

    public int pages() {
        return (height + 7) / 8;
    }

    /** Returns the columns of RAM that have no glass, which is the largest column offset. */
    public int spareColumns() {
        return controller.columns() - width;
    }
}
