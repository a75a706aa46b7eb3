package dev.oledsmith.studio.tools;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.paint.PaintEdits;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.BrushStroke;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The pencil and the eraser. A stroke that starts on the selected image changes that image. */
public final class PaintTool implements Tool {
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
                        "Right button erases; Shift draws straight.",
                        Set.of(Brush.Option.SIZE, Brush.Option.PATTERN, Brush.Option.MIRROR))
                : new ToolInfo(
                        "eraser",
                        "Eraser",
                        "eraser",
                        List.of("E"),
                        "Shapes and text stay editable under what you erase.",
                        Set.of(Brush.Option.SIZE, Brush.Option.MIRROR));
    }

    @Override
    public boolean staysChosen() {
        return true;
    }

    @Override
    public boolean usesRightButton() {
        return true;
    }

    /** Returns the box in whose middle a stroke from a pixel is mirrored: the image that it would change, or the panel. */
    public static Box mirrorBox(EditState state, Renderer renderer, Point start) {
        return imageAt(state, renderer, start).orElse(state.design().panel().canvas());
    }

    private static Optional<Box> imageAt(EditState state, Renderer renderer, Point start) {
        return state.only(Picture.class)
                .filter(picture -> renderer.hasImage(picture.image()))
                .map(picture -> picture.bounds(renderer))
                .filter(box -> box.contains(start.x(), start.y()));
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        boolean lights = draws != start.secondary();
        EditState state = context.state();
        Point first = start.pixel();
        boolean onImage = imageAt(state, context.renderer(), first).isPresent();
        Box mirrorBox = mirrorBox(state, context.renderer(), first);
        List<Point> path = new ArrayList<>(List.of(first));
        return Gesture.of(onImage ? "Touch up image" : lights ? "Draw" : "Erase", pointer -> {
            if (pointer.shift()) {
                path.subList(1, path.size()).clear();
            }
            if (!pointer.pixel().equals(path.get(path.size() - 1))) {
                path.add(pointer.pixel());
            }
            Shape stroke = context.brush()
                    .mirror()
                    .applyTo(new BrushStroke(path, context.brush().size()), mirrorBox);
            stroke = lights && draws ? context.brush().pattern().applyTo(stroke) : stroke;
            if (onImage) {
                return new Draft(PaintEdits.touchUp(state, stroke, lights, context.renderer()));
            }
            return new Draft(
                    lights ? PaintEdits.draw(state, stroke) : PaintEdits.erase(state, stroke, context.renderer()));
        });
    }
}
