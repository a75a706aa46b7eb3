package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Polygon;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A spot on the selection that can be dragged, at a position in panel coordinates. */
public sealed interface Handle {
    double x();

    double y();

    /** A corner or a side of the box. Each of {@code sideX} and {@code sideY} is -1, 0 or 1: start, neither, end. */
    record Side(double x, double y, int sideX, int sideY) implements Handle {}

    /** A point of a line or a polygon; or, if {@code isNew}, the middle of an edge, where dragging inserts one. */
    record Vertex(double x, double y, int index, boolean isNew) implements Handle {}

    /** Returns the selection's handles. Those of a box lie just outside it, so that they hide none of its pixels. */
    static List<Handle> of(EditState state, Resources resources, double reach) {
        Optional<Drawable> only = state.only(Drawable.class);
        if (state.unlocked().isEmpty() || state.only(Instance.class).isPresent()) {
            return List.of();
        }
        if (only.isPresent() && !only.get().points().isEmpty()) {
            return vertices(only.get(), reach);
        }
        Box box = Elements.bounds(state.unlocked(), resources);
        List<Handle> handles = new ArrayList<>();
        for (int sideY = -1; sideY <= 1; sideY++) {
            for (int sideX = -1; sideX <= 1; sideX++) {
                boolean cramped = (sideX == 0 && box.width() < 3 * reach) || (sideY == 0 && box.height() < 3 * reach);
                if ((sideX != 0 || sideY != 0) && !cramped) {
                    handles.add(new Side(
                            box.x() + box.width() * (sideX + 1) / 2.0 + sideX * reach * 0.7,
                            box.y() + box.height() * (sideY + 1) / 2.0 + sideY * reach * 0.7,
                            sideX,
                            sideY));
                }
            }
        }
        return handles;
    }

    /** Returns the handle under the pointer. A box can also be taken anywhere just outside its sides. */
    static Optional<Handle> at(GestureContext context, CanvasPointer pointer) {
        List<Handle> handles = of(context.state(), context.renderer(), context.reach());
        if (handles.isEmpty() || handles.get(0) instanceof Vertex) {
            return handles.stream()
                    .filter(handle -> pointer.distanceTo(handle.x(), handle.y()) <= Math.max(0.5, context.reach()))
                    .min(Comparator.comparingDouble(handle -> pointer.distanceTo(handle.x(), handle.y())));
        }
        Box box = Elements.bounds(context.state().unlocked(), context.renderer());
        double beyondX = beyond(Axis.X, box, pointer);
        double beyondY = beyond(Axis.Y, box, pointer);
        double distance = Math.max(Math.abs(beyondX), Math.abs(beyondY));
        return distance > 0 && distance <= 1.5 * context.reach()
                ? Optional.of(
                        new Side(pointer.x(), pointer.y(), (int) Math.signum(beyondX), (int) Math.signum(beyondY)))
                : Optional.empty();
    }

    private static double beyond(Axis axis, Box box, CanvasPointer pointer) {
        double at = pointer.along(axis);
        return at - Math.max(axis.start(box), Math.min(at, axis.end(box)));
    }

    private static List<Handle> vertices(Drawable drawable, double reach) {
        List<Point> points = drawable.points();
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point next = points.get((i + 1) % points.size());
            handles.add(new Vertex(point.x() + 0.5, point.y() + 0.5, i, false));
            if (drawable instanceof Polygon polygon
                    && (i + 1 < points.size() || polygon.closed())
                    && Math.hypot(next.x() - point.x(), next.y() - point.y()) > 6 * reach) {
                handles.add(
                        new Vertex((point.x() + next.x() + 1) / 2.0, (point.y() + next.y() + 1) / 2.0, i + 1, true));
            }
        }
        return handles;
    }
}
