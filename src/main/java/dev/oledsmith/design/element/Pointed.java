package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;

/** A drawable that is given by its points. */
interface Pointed extends Drawable {
    @Override
    default Box bounds(Resources resources) {
        return Box.around(points());
    }

    @Override
    default Drawable moved(int dx, int dy) {
        return withPoints(points().stream().map(point -> point.moved(dx, dy)).toList());
    }

    @Override
    default Drawable resized(Box target, Resources resources) {
        Box old = bounds(resources);
        return withPoints(points().stream()
                .map(point -> new Point(
                        target.x() + Elements.scaled(point.x() - old.x(), old.width() - 1, target.width() - 1),
                        target.y() + Elements.scaled(point.y() - old.y(), old.height() - 1, target.height() - 1)))
                .toList());
    }
}
