package dev.oledsmith.check.estimate;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The current that a panel draws, scaled from its datasheet's figures. */
public final class Power {
    private Power() {}

    /**
     * Returns the current of the display supply; nothing where the datasheet gives none, or for an LCD. The part that lights pixels
     * is taken as proportional to their number and to the contrast. A part that does not depend on them is known only
     * where the datasheet also has a half-lit figure, and is otherwise left out.
     */
    public static Optional<Profile.Current> display(PanelSetup setup, double litShare) {
        Profile.Drive drive = setup.profile().drive(setup.supply());
        Profile.Current halfLit = drive.halfLit();
        return Optional.ofNullable(drive.allLit())
                .filter(allLit -> !setup.profile().controller().isLcd())
                .map(allLit -> {
                    double light = litShare * drive.relativeLight(setup.init().contrast());
                    ToDoubleFunction<ToDoubleFunction<Profile.Current>> scaled = drawable -> {
                        double full = drawable.applyAsDouble(allLit);
                        double dark = halfLit == null
                                ? 0
                                : Math.max(0, Math.min(full, 2 * drawable.applyAsDouble(halfLit) - full));
                        return dark + (full - dark) * light;
                    };
                    return new Profile.Current(
                            scaled.applyAsDouble(Profile.Current::typical),
                            scaled.applyAsDouble(Profile.Current::maximum));
                });
    }

    public static double litShare(Bitmap frame) {
        return (double) frame.litCount() / (frame.width() * frame.height());
    }

    /** Returns the mean current of display and logic, for a panel that is on for a share of the time and else asleep. */
    static Profile.Current mean(Profile profile, Profile.Current display, double onShare) {
        var none = new Profile.Current(0, 0);
        Profile.Current logic = Objects.requireNonNullElse(profile.logicCurrent(), none);
        Profile.Current sleep = Objects.requireNonNullElse(profile.sleepCurrent(), none);
        return new Profile.Current(
                onShare * (display.typical() + logic.typical()) + (1 - onShare) * sleep.typical(),
                onShare * (display.maximum() + logic.maximum()) + (1 - onShare) * sleep.maximum());
    }
}
