package dev.oledsmith.studio.tool;

import dev.oledsmith.export.font.Face;
import java.util.List;
import java.util.Set;

/** Pans. That changes only the view, so the canvas does it, and the gesture here leaves the design alone. */
final class HandTool implements Tool {
    @Override
    public Face face() {
        return new Face(
                "Hand",
                "hand-back-right-outline",
                List.of("H"),
                "Drag or use the arrows. With any tool: Space and drag.",
                Set.of());
    }

    @Override
    public boolean staysChosen() {
        return true;
    }

    @Override
    public Gesture press(Workbench bench, Pointer start) {
        return Gesture.of("Pan", pointer -> new Draft(bench.state()));
    }
}
