package dev.oledsmith.design.edit;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.pixel.Box;

/** One of the two directions, so that geometry is written once for both. */
public enum Axis {
    X,
    Y;

    public int start(Box box) {
        return this == X ? box.x() : box.y();
    }

    public int length(Box box) {
        return this == X ? box.width() : box.height();
    }

    public int end(Box box) {
        return start(box) + length(box);
    }

    public Axis other() {
        return this == X ? Y : X;
    }

    Element moved(Element element, int distance) {
        return this == X ? element.moved(distance, 0) : element.moved(0, distance);
    }
}
