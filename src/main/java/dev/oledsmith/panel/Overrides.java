package dev.oledsmith.panel;

import dev.oledsmith.io.UserException;
import org.jspecify.annotations.Nullable;

/** A project's corrections to its panel profile; null leaves the profile's value. */
public record Overrides(
        @Nullable Integer columnOffset,
        @Nullable Integer flippedColumnOffset,
        @Nullable Integer comPins,
        @Nullable Integer contrast,
        @Nullable InitSequence init) {
    public static final Overrides NONE = new Overrides(null, null, null, null, null);

    public Overrides {
        if (contrast != null && (contrast < 0 || contrast > 255)) {
            throw new UserException("a contrast of " + contrast + " is out of range", "Use 0 to 255.");
        }
    }

    public Overrides withColumnOffset(@Nullable Integer other) {
        return new Overrides(other, flippedColumnOffset, comPins, contrast, init);
    }

    public Overrides withContrast(@Nullable Integer other) {
        return new Overrides(columnOffset, flippedColumnOffset, comPins, other, init);
    }
}
