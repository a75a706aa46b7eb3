package dev.oledsmith.panel;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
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
     * @param columnOffset the RAM column at the left edge when upright, which is how the profile's init leaves it
     * @param flippedColumnOffset the same when the chip turns the picture by 180 degrees
     * @param pageOffset the RAM page at the top when upright; only a transposed chip has one
     * @param comPins the argument of command DA that puts the rows in order; {@link #COMS_IN_SEQUENCE} without one
     */
    public record Wiring(int columnOffset, int flippedColumnOffset, int pageOffset, int comPins) {
        public static final int COMS_IN_SEQUENCE = 0x02;
    }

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
        Drive withInit(InitSequence other) {
            return new Drive(other, allLit, halfLit, luminance);
        }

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
        return controller.ram().columns() - width;
    }

    /** Returns the largest page offset. Where pages run along the commons, the init moves the picture instead. */
    public int sparePages() {
        return controller.ram().transposed() ? controller.ram().pages() - pages() : 0;
    }

    /** Returns how many of the chip's COM lines the glass has. */
    public int commons() {
        return controller.ram().transposed() ? width : height;
    }

    /** Returns the column offset that names the same glass once left and right are swapped. */
    public int oppositeOffset(int columnOffset) {
        return controller.ram().transposed() ? columnOffset : spareColumns() - columnOffset;
    }
}
