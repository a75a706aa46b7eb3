package dev.oledsmith.studio.tools;

import dev.oledsmith.design.element.Line;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.List;
import java.util.Set;

/** Draws a line. */
final class LineTool implements Tool {
    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "line",
                "Line",
                "vector-line",
                List.of("L"),
                "Drag. Shift keeps it level, upright or diagonal.",
                Set.of());
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        Point from = start.pixel();
        return Gesture.of(
                "Add line", pointer -> new Draft(context.state().adding(Line.between(from, pointer.pixelFrom(from)))));
    }
}
