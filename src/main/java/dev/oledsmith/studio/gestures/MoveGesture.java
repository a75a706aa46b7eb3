package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.pixel.Box;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A press on an element or inside the selection: a click selects, and a drag moves. */
public final class MoveGesture implements Gesture {
    private final GestureContext context;
    private final CanvasPointer start;
    private final EditState clicked;
    private final EditState grabbed;
    private final Box box;
    private final Snapper snapper;

    private boolean dragging;
    private boolean copying;

    public MoveGesture(GestureContext context, CanvasPointer start, Optional<Integer> hit) {
        this.context = context;
        this.start = start;
        EditState state = context.state();
        this.clicked = hit.map(
                        index -> state.selecting(start.shift() ? toggled(state.selection(), index) : List.of(index)))
                .orElse(state);
        // What is selected can be dragged even where something else lies in front of it.
        boolean holdsSelection = hit.map(state.selection()::contains).orElse(true)
                || (!start.shift() && HitTest.touchesSelection(context, start));
        this.grabbed = holdsSelection ? state : clicked;
        this.box = Elements.bounds(grabbed.unlocked(), context.renderer());
        this.snapper = new Snapper(context.with(grabbed));
    }

    @Override
    public String label() {
        return copying ? "Duplicate" : "Move";
    }

    @Override
    public Draft moveTo(CanvasPointer pointer) {
        dragging |= pointer.distanceTo(start.x(), start.y()) >= Math.max(0.5, context.reach() / 2);
        if (!dragging) {
            return new Draft(grabbed);
        }
        double draggedX = pointer.x() - start.x();
        double draggedY = pointer.y() - start.y();
        boolean level = Math.abs(draggedX) >= Math.abs(draggedY);
        int dx = pointer.shift() && !level ? 0 : snapper.distance(Axis.X, box, draggedX, pointer);
        int dy = pointer.shift() && level ? 0 : snapper.distance(Axis.Y, box, draggedY, pointer);
        copying = pointer.alt();
        EditState moving = copying ? LayerEdits.duplicate(grabbed, 0) : grabbed;
        return new Draft(LayoutEdits.move(moving, dx, dy), snapper.hintsFor(box.moved(dx, dy)));
    }

    @Override
    public Optional<EditState> release(CanvasPointer pointer) {
        EditState moved = moveTo(pointer).state();
        return Optional.of(dragging ? moved : clicked);
    }

    private static List<Integer> toggled(List<Integer> selection, int index) {
        return selection.contains(index)
                ? selection.stream().filter(other -> other != index).toList()
                : Stream.concat(selection.stream(), Stream.of(index)).toList();
    }
}
