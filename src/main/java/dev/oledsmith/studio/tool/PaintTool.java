package dev.oledsmith.studio.tool;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.PaintEdits;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.pixel.BrushStroke;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Shape;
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
    public Face face() {
        return draws
                ? new Face(
                        "Pencil",
                        "pencil-outline",
                        List.of("B"),
                        "Right button erases; Shift draws straight. Select an image to touch it up.",
                        Set.of(Brush.Option.SIZE, Brush.Option.PATTERN))
                : new Face(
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
    public Gesture press(Workbench bench, Pointer start) {
        boolean lights = draws != start.secondary();
        EditState state = bench.state();
        Point first = start.pixel();
        boolean onImage = state.only(Picture.class)
                .filter(picture -> bench.renderer().hasImage(picture.image()))
                .filter(picture -> picture.bounds(bench.renderer()).contains(first.x(), first.y()))
                .isPresent();
        List<Point> path = new ArrayList<>(List.of(first));
        return Gesture.of(onImage ? "Touch up image" : lights ? "Draw" : "Erase", pointer -> {
            if (pointer.shift()) {
                path.subList(1, path.size()).clear();
            }
            if (!pointer.pixel().equals(path.get(path.size() - 1))) {
                path.add(pointer.pixel());
            }
            Shape stroke = new BrushStroke(path, bench.brush().size());
            stroke = lights && draws ? bench.brush().pattern().applyTo(stroke) : stroke;
            if (onImage) {
                return new Draft(PaintEdits.touchUp(state, stroke, lights, bench.renderer()));
            }
            return new Draft(
                    lights ? PaintEdits.draw(state, stroke) : PaintEdits.erase(state, stroke, bench.renderer()));
        });
    }
}
