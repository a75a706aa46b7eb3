package dev.oledsmith.export.api;

import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.render.ProgramCompiler;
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
        List<String> behaviour = behaviour(renderer);
        if (!behaviour.isEmpty()) {
            caveats.add("this target leaves out the design's " + String.join(", ", behaviour)
                    + "; the targets c-driver, arduino, java-driver, u8g2, adafruit-gfx and micropython have them.");
        }
        return caveats;
    }

    /** Names what the design does that no picture can. */
    private static List<String> behaviour(Renderer renderer) {
        Program program = ProgramCompiler.compile(renderer);
        List<String> parts = new ArrayList<>();
        if (program.flow().isUsed()) {
            parts.add("keys and screen flow");
        }
        if (!program.flow().rows().isEmpty()) {
            parts.add("menu cursors (each stays on its first row)");
        }
        if (!StoredValue.of(program).isEmpty()) {
            parts.add("stored settings");
        }
        if (!program.regions().isEmpty()) {
            parts.add("firmware regions (they are blank)");
        }
        if (program.flipped().max() != 0) {
            parts.add("flipping");
        }
        return parts;
    }
}
