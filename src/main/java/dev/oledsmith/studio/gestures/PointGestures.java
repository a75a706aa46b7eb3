package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Polygon;
import dev.oledsmith.pixel.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Edits the points of the selected line or polygon. */
public final class PointGestures {
    private static final int FEWEST_POLYGON_POINTS = 2;

    private PointGestures() {}

    /** Moves a point or inserts one. A double click or the right button removes a polygon's point. */
    public static Gesture drag(GestureContext context, Handle.Vertex handle, CanvasPointer start) {
        EditState state = context.state();
        Drawable drawable = state.only(Drawable.class).orElseThrow();
        List<Point> points = new ArrayList<>(drawable.points());
        Supplier<Draft> draft = () -> new Draft(state.changingDrawables(old -> old.withPoints(points)));
        int index = handle.index();
        if (handle.isNew()) {
            points.add(index, start.pixel());
        } else if ((start.clicks() > 1 || start.secondary())
                && drawable instanceof Polygon
                && points.size() > FEWEST_POLYGON_POINTS) {
            points.remove(index);
            return Gesture.of("Remove point", pointer -> draft.get());
        }
        Point original = points.get(index);
        Point neighbour = points.get(index == 0 ? points.size() - 1 : index - 1);
        return Gesture.of(handle.isNew() ? "Add point" : "Move point", pointer -> {
            boolean unmoved = pointer.pixel().equals(start.pixel());
            points.set(index, unmoved ? original : pointer.pixelFrom(neighbour));
            return unmoved && handle.isNew() ? new Draft(state) : draft.get();
        });
    }
}
