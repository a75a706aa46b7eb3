package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.OptionalDouble;

/** What a design costs in flash and current. */
public final class Estimates {
    private Estimates() {}

    /** Returns the bytes of all screens as page arrays. */
    public static int screenBytes(Design design) {
        Profile profile = design.panel().profile();
        return design.screens().size() * Layout.PAGE.size(profile.width(), profile.height());
    }

    /**
     * Returns the typical current of the display supply in milliamperes; nothing where the datasheet gives none. The
     * part that lights pixels is taken as proportional to their number and to the contrast. A part that does not
     * depend on them is known only where the datasheet also has a half-lit figure, and is otherwise left out.
     */
    public static OptionalDouble milliamps(PanelSetup setup, Bitmap frame) {
        Profile.Drive drive = setup.profile().drive(setup.supply());
        Profile.Current allLit = drive.allLit();
        Profile.Current halfLit = drive.halfLit();
        if (allLit == null) {
            return OptionalDouble.empty();
        }
        double dark = halfLit == null ? 0 : Math.max(0, 2 * halfLit.typical() - allLit.typical());
        double litShare = (double) frame.litCount() / (frame.width() * frame.height());
        double contrast =
                (double) setup.init().contrast() / Math.max(1, drive.init().contrast());
        return OptionalDouble.of(dark + (allLit.typical() - dark) * litShare * contrast);
    }
}
