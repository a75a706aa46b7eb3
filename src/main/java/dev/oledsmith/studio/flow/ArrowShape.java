package dev.oledsmith.studio.flow;

import dev.oledsmith.pixel.Point;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.QuadCurveTo;

/** An arrow through some corners, which are rounded. It takes the mouse a little way to either side. */
final class ArrowShape extends Group {
    private static final double ROUNDING = 6;
    private static final double HEAD_LENGTH = 9;
    private static final double HEAD_HALF_WIDTH = 4.5;

    ArrowShape(List<Point> corners) {
        List<Point2D> points = corners.stream()
                .map(corner -> new Point2D(corner.x(), corner.y()))
                .toList();
        Point2D tip = points.get(points.size() - 1);
        Point2D backwards = points.get(points.size() - 2).subtract(tip).normalize();
        Point2D neck = tip.add(backwards.multiply(HEAD_LENGTH));
        var side = new Point2D(backwards.getY(), -backwards.getX()).multiply(HEAD_HALF_WIDTH);

        var line = new Path(new MoveTo(points.get(0).getX(), points.get(0).getY()));
        for (int i = 1; i < points.size() - 1; i++) {
            Point2D corner = points.get(i);
            Point2D before = towards(corner, points.get(i - 1));
            Point2D after = towards(corner, points.get(i + 1));
            line.getElements().add(new LineTo(before.getX(), before.getY()));
            line.getElements().add(new QuadCurveTo(corner.getX(), corner.getY(), after.getX(), after.getY()));
        }
        line.getElements().add(new LineTo(neck.getX(), neck.getY()));
        var reach = new Path(line.getElements());
        var head = new Polygon(
                tip.getX(), tip.getY(),
                neck.add(side).getX(), neck.add(side).getY(),
                neck.subtract(side).getX(), neck.subtract(side).getY());
        getStyleClass().add("flow-arrow");
        reach.getStyleClass().add("arrow-reach");
        line.getStyleClass().add("arrow-line");
        head.getStyleClass().add("arrow-head");
        getChildren().addAll(reach, line, head);
    }

    private static Point2D towards(Point2D corner, Point2D other) {
        return corner.add(other.subtract(corner).normalize().multiply(Math.min(ROUNDING, corner.distance(other) / 2)));
    }
}
