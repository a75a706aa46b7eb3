package dev.oledsmith.export;

import java.util.ArrayList;
import java.util.List;
import dev.oledsmith.render.Renderer;
import java.util.Set;
/** Says what a target that writes only pictures leaves out. */
public final class Frozen {
    private Frozen() {}

    public static List<String> caveats(Renderer renderer) {
        List<String> caveats = new ArrayList<>();
        if (renderer.design().screens().stream().anyMatch(screen -> renderer.nextChange(screen) != Long.MAX_VALUE)) {
            caveats.add("screens show each animation's first frame; `image --format packed-c` writes a player.");
        }
        Set<String> values = renderer.design().library().values().keySet();
        if (!values.isEmpty()) {
            caveats.add("these are pictures, with each value at its sample: " + String.join(", ", values) + ".");
        }
        return caveats;
    }
}
