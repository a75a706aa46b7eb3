package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayoutEdits;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.pixel.Box;
import java.util.Optional;

/** Drags a side or a corner of the selection. Shift keeps the proportions, and Alt resizes about the centre. */
public final class ResizeGesture implements Gesture {
    private final GestureContext context;
    private final Handle.Side handle;
    private final CanvasPointer start;
    private final Optional<Integer> underneath;
    private final Box box;
    private final Snapper snapper;

    private boolean dragging;

    /** A click without a drag goes to the element {@code underneath} the handle. */
    public ResizeGesture(
            GestureContext context, Handle.Side handle, CanvasPointer start, Optional<Integer> underneath) {
        this.context = context;
        this.handle = handle;
        this.start = start;
        this.underneath = underneath;
        this.box = Elements.bounds(context.state().unlocked(), context.renderer());
        this.snapper = new Snapper(context);
    }

    @Override
    public String label() {
        return "Resize";
    }

    @Override
    public Draft moveTo(CanvasPointer pointer) {
        dragging |= pointer.distanceTo(start.x(), start.y()) >= 0.5;
        if (!dragging) {
            return new Draft(context.state());
        }
        int width = length(Axis.X, handle.sideX(), pointer);
        int height = length(Axis.Y, handle.sideY(), pointer);
        if (pointer.shift()) {
            double factor = Math.max(
                    handle.sideX() == 0 ? 0 : (double) width / box.width(),
                    handle.sideY() == 0 ? 0 : (double) height / box.height());
            width = Math.max(1, (int) Math.round(box.width() * factor));
            height = Math.max(1, (int) Math.round(box.height() * factor));
        }
        var target = new Box(
                position(Axis.X, handle.sideX(), width, pointer),
                position(Axis.Y, handle.sideY(), height, pointer),
                width,
                height);
        return new Draft(
                LayoutEdits.resize(context.state(), target, context.renderer()), snapper.hintsWithSize(target));
    }

    @Override
    public Optional<EditState> release(CanvasPointer pointer) {
        EditState resized = moveTo(pointer).state();
        return dragging ? Optional.of(resized) : new MoveGesture(context, start, underneath).release(start);
    }

    private int length(Axis axis, int side, CanvasPointer pointer) {
        int edge = side < 0 ? axis.start(box) : axis.end(box);
        int growth = side * snapper.edgeDistance(axis, edge, pointer.along(axis) - start.along(axis), pointer);
        return Math.max(1, axis.length(box) + (pointer.alt() ? 2 * growth : growth));
    }

    private int position(Axis axis, int side, int length, CanvasPointer pointer) {
        int spare = axis.length(box) - length;
        return axis.start(box) + (pointer.alt() || side == 0 ? Math.floorDiv(spare, 2) : side < 0 ? spare : 0);
    }
}
