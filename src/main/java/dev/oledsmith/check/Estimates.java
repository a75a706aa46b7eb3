package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Layout;

/** What a design costs in flash and current. */
public final class Estimates {
    private Estimates() {}

    /** Returns the bytes of all screens as page arrays. */
    public static int screenBytes(Design design) {
        Profile profile = design.panel().profile();
        return design.screens().size() * Layout.PAGE.size(profile.width(), profile.height());
    }

    /** Returns each screen's share of the time on show. */
    static double[] shares(Design design) {
        return design.screens().stream()
                .mapToDouble(screen -> 1.0 / design.screens().size())
                .toArray();
    }
}
