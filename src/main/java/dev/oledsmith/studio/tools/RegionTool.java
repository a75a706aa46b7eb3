package dev.oledsmith.studio.tools;

import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.List;
import java.util.Set;

/** Selects and moves a rectangle of an image's or a painted layer's pixels. */
final class RegionTool implements Tool {
    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "select-pixels",
                "Select Pixels",
                "selection",
                List.of("M"),
                "Drag over an image or painted pixels. Ctrl+drag copies; right-click for more.",
                Set.of());
    }

    @Override
    public boolean staysChosen() {
        return true;
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        return context.regions().press(start);
    }
}
