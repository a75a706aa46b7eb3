package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;

/** A drawable that fills the box that it is given. */
interface Boxed extends Drawable {
    int x();

    int y();

    int width();

    int height();

    default Box box() {
        return new Box(x(), y(), width(), height());
    }

    @Override
    default Box bounds(Resources resources) {
        return box();
    }
}
