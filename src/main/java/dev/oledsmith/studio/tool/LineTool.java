package dev.oledsmith.studio.tool;

import dev.oledsmith.design.element.Line;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.pixel.Point;
import java.util.List;
import java.util.Set;

/** Draws a line. */
final class LineTool implements Tool {
    @Override
    public Face face() {
        return new Face(
                "Line", "vector-line", List.of("L"), "Drag. Shift keeps it level, upright or diagonal.", Set.of());
    }

    @Override
    public Gesture press(Workbench bench, Pointer start) {
        Point from = start.pixel();
        return Gesture.of(
                "Add line", pointer -> new Draft(bench.state().adding(Line.between(from, pointer.pixelFrom(from)))));
    }
}
