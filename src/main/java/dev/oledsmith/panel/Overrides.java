package dev.oledsmith.panel;

import dev.oledsmith.io.UserException;
import org.jspecify.annotations.Nullable;

/**
 * A project's corrections to its panel profile; null leaves the profile's value.
 *
 * @param mirrored whether the glass is bonded to the same segments as the profile's, but right to left
 */
public record Overrides(
        @Nullable Integer columnOffset,
        @Nullable Integer flippedColumnOffset,
        @Nullable Integer comPins,
        @Nullable Integer contrast,
        @Nullable InitSequence init,
        boolean mirrored) {
    public static final Overrides NONE = new Overrides(null, null, null, null, null);

    public Overrides {
        if (contrast != null && (contrast < 0 || contrast > 255)) {
            throw new UserException("a contrast of " + contrast + " is out of range", "Use 0 to 255.");
        }
    }

    public Overrides(
            @Nullable Integer columnOffset,
            @Nullable Integer flippedColumnOffset,
            @Nullable Integer comPins,
            @Nullable Integer contrast,
            @Nullable InitSequence init) {
        this(columnOffset, flippedColumnOffset, comPins, contrast, init, false);
    }

    public Overrides withColumnOffset(@Nullable Integer other) {
        return new Overrides(other, flippedColumnOffset, comPins, contrast, init, mirrored);
    }

    public Overrides withContrast(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, other, init, mirrored);
    }

    public Overrides withFlippedColumnOffset(@Nullable Integer other) {
        return new Overrides(columnOffset, other, comPins, contrast, init, mirrored);
    }

    public Overrides withComPins(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, other, contrast, init, mirrored);
    }

    public Overrides withInit(@Nullable InitSequence other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, contrast, other, mirrored);
    }

    public Overrides withMirrored(boolean other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, contrast, init, other);
    }
}
