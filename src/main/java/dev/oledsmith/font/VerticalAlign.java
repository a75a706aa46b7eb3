package dev.oledsmith.font;

/** Where text sits between the top and the bottom of its box. */
public enum VerticalAlign {
    TOP,
    MIDDLE,
    BOTTOM
}
