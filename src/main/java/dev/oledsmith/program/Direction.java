package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;

/** The way in which a bar grows. */
public enum Direction {
    RIGHT,
    LEFT,
    UP,
    DOWN;

    public boolean isLevel() {
        return this == RIGHT || this == LEFT;
    }

    public int lengthOf(Box box) {
        return isLevel() ? box.width() : box.height();
    }
}
