package dev.oledsmith.studio.tools;

import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.List;
import java.util.Set;

/** Pans. That changes only the view, so the canvas does it, and the gesture here leaves the design alone. */
final class HandTool implements Tool {
    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "hand",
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
    public Gesture press(GestureContext context, CanvasPointer start) {
        return Gesture.of("Pan", pointer -> new Draft(context.state()));
    }
}
