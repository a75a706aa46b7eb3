package dev.oledsmith.pixel;

/** What a shape does to the pixels that it covers. */
public enum Ink {
    ON,
    OFF,
    XOR
}
