package dev.oledsmith.panel;

import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.controller.InitSequence;
import org.jspecify.annotations.Nullable;

/**
 * A project's corrections to its panel profile; null leaves the profile's value.
 *
 * @param mirrored whether the glass is bonded to the same segments as the profile's, but right to left
 * @param clockHz the bus clock, which may be above the panel's limit
 * @param comOffset the display offset, or an LCD's start line, that puts the picture on the glass
 */
public record Overrides(
        @Nullable Integer columnOffset,
        @Nullable Integer flippedColumnOffset,
        @Nullable Integer comPins,
        @Nullable Integer contrast,
        @Nullable InitSequence init,
        boolean mirrored,
        @Nullable Integer clockHz,
        @Nullable Integer comOffset) {
    public static final Overrides NONE = new Overrides(null, null, null, null, null);

    public Overrides {
        if (contrast != null && (contrast < 0 || contrast > 255)) {
            throw new UserException("a contrast of " + contrast + " is out of range", "Use 0 to 255.");
        }
        if (clockHz != null && (clockHz < 1000 || clockHz > 100_000_000)) {
            throw new UserException("a bus clock of " + clockHz + " Hz is out of range", "Use 1000 to 100000000.");
        }
    }

    public Overrides(
            @Nullable Integer columnOffset,
            @Nullable Integer flippedColumnOffset,
            @Nullable Integer comPins,
            @Nullable Integer contrast,
            @Nullable InitSequence init) {
        this(columnOffset, flippedColumnOffset, comPins, contrast, init, false, null, null);
    }

    public Overrides withColumnOffset(@Nullable Integer other) {
        return new Overrides(other, flippedColumnOffset, comPins, contrast, init, mirrored, clockHz, comOffset);
    }

    public Overrides withContrast(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, other, init, mirrored, clockHz, comOffset);
    }

    public Overrides withFlippedColumnOffset(@Nullable Integer other) {
        return new Overrides(columnOffset, other, comPins, contrast, init, mirrored, clockHz, comOffset);
    }

    public Overrides withComPins(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, other, contrast, init, mirrored, clockHz, comOffset);
    }

    public Overrides withInit(@Nullable InitSequence other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, contrast, other, mirrored, clockHz, comOffset);
    }

    public Overrides withMirrored(boolean other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, contrast, init, other, clockHz, comOffset);
    }

    public Overrides withClockHz(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, contrast, init, mirrored, other, comOffset);
    }

    public Overrides withComOffset(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, contrast, init, mirrored, clockHz, other);
    }
}
