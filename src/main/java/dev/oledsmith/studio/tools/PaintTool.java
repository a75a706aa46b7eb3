package dev.oledsmith.studio.tools;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.PaintEdits;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.pixel.BrushStroke;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The pencil and the eraser. A stroke that starts on the selected image changes that image. */
final class PaintTool implements Tool {
    private final boolean draws;

    PaintTool(boolean draws) {
        this.draws = draws;
    }

    @Override
    public ToolInfo info() {
        return draws
                ? new ToolInfo(
                        "pencil",
                        "Pencil",
                        "pencil-outline",
                        List.of("B"),
                        "Right button erases; Shift draws straight. Select an image to touch it up.",
                        Set.of(Brush.Option.SIZE, Brush.Option.PATTERN))
                : new ToolInfo(
                        "eraser",
                        "Eraser",
                        "eraser",
                        List.of("E"),
                        "Shapes and text stay editable under what you erase.",
                        Set.of(Brush.Option.SIZE));
    }

    @Override
    public boolean staysChosen() {
        return true;
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        boolean lights = draws != start.secondary();
        EditState state = context.state();
        Point first = start.pixel();
        boolean onImage = state.only(Picture.class)
                .filter(picture -> context.renderer().hasImage(picture.image()))
                .filter(picture -> picture.bounds(context.renderer()).contains(first.x(), first.y()))
                .isPresent();
        List<Point> path = new ArrayList<>(List.of(first));
        return Gesture.of(onImage ? "Touch up image" : lights ? "Draw" : "Erase", pointer -> {
            if (pointer.shift()) {
                path.subList(1, path.size()).clear();
            }
            if (!pointer.pixel().equals(path.get(path.size() - 1))) {
                path.add(pointer.pixel());
            }
            Shape stroke = new BrushStroke(path, context.brush().size());
            stroke = lights && draws ? context.brush().pattern().applyTo(stroke) : stroke;
            if (onImage) {
                return new Draft(PaintEdits.touchUp(state, stroke, lights, context.renderer()));
            }
            return new Draft(
                    lights ? PaintEdits.draw(state, stroke) : PaintEdits.erase(state, stroke, context.renderer()));
        });
    }
}
