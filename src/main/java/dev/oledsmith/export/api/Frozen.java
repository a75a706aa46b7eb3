package dev.oledsmith.export.api;

import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Says what a target cannot keep live. */
public final class Frozen {
    private Frozen() {}

    /** For a target that writes only pictures. */
    public static List<String> caveats(Renderer renderer) {
        List<String> caveats = new ArrayList<>();
        if (renderer.design().screens().stream().anyMatch(screen -> renderer.nextChange(screen) != Long.MAX_VALUE)) {
            caveats.add("animations and marquees stand still at their start; the targets c-driver and u8g2 play them.");
        }
        Set<String> values = renderer.design().library().values().keySet();
        if (!values.isEmpty()) {
            caveats.add("these are pictures, with each value at its sample: " + String.join(", ", values) + ".");
        }
        return caveats;
    }
}
