package dev.oledsmith.panel;

/** Where the glass gets its drive voltage. */
public enum Supply {
    /** The controller's own charge pump. */
    PUMP,
    /** VCC from outside. */
    EXTERNAL
}
