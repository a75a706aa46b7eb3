package dev.oledsmith.studio.tools;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Polygon;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.gestures.Brush;
import dev.oledsmith.studio.gestures.CanvasPointer;
import dev.oledsmith.studio.gestures.Draft;
import dev.oledsmith.studio.gestures.Gesture;
import dev.oledsmith.studio.gestures.GestureContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Draws a polygon, a click for each point. */
final class PolygonTool implements Tool {
    @Override
    public ToolInfo info() {
        return new ToolInfo(
                "polygon",
                "Polygon",
                "vector-polygon",
                List.of("P"),
                "Click each point. Click the first or the last one again to finish.",
                Set.of(Brush.Option.FILLED, Brush.Option.PATTERN));
    }

    @Override
    public Gesture press(GestureContext context, CanvasPointer start) {
        List<Point> points = new ArrayList<>(List.of(start.pixel()));
        return new Gesture() {
            @Override
            public String label() {
                return "Add polygon";
            }

            @Override
            public Draft moveTo(CanvasPointer pointer) {
                List<Point> sofar = new ArrayList<>(points);
                sofar.add(pointer.pixelFrom(last()));
                return new Draft(context.state().adding(Polygon.through(sofar, false)));
            }

            @Override
            public Optional<EditState> release(CanvasPointer pointer) {
                Point point = pointer.pixelFrom(last());
                Point first = points.get(0);
                boolean closes = points.size() > 2
                        && pointer.distanceTo(first.x() + 0.5, first.y() + 0.5) <= Math.max(0.5, context.reach());
                if (closes || (points.size() > 1 && (point.equals(last()) || pointer.clicks() > 1))) {
                    return Optional.of(context.state().adding(context.brush().styled(Polygon.through(points, true))));
                }
                if (!point.equals(last())) {
                    points.add(point);
                }
                return Optional.empty();
            }

            private Point last() {
                return points.get(points.size() - 1);
            }
        };
    }
}
