package dev.oledsmith.font;

/** Where lines sit between the sides of their box. */
public enum Align {
    LEFT,
    CENTER,
    RIGHT
}
