package dev.oledsmith.panel.controller;

/** What a command acts on, whatever its opcode is on a chip. A switch has the values 0 and 1. */
public enum ChipSetting {
    COLUMN_LOW,
    COLUMN_HIGH,
    PAGE,
    /** The ordinal of an {@link Addressing}. */
    ADDRESSING,
    COLUMN_WINDOW,
    PAGE_WINDOW,
    READ_MODIFY_WRITE,

    DISPLAY_ON,
    ALL_ON,
    INVERSE,
    SEGMENTS_REVERSED,
    SCAN_REVERSED,
    START_LINE,
    DISPLAY_OFFSET,
    /** The COM lines that are driven, less one. */
    MULTIPLEX,
    COM_PINS,
    FADE,
    ZOOM,

    CONTRAST,
    /** The sum of {@link ControllerFamily#PUMP} and {@link ControllerFamily#REGULATORS}, each where it is on. */
    POWER,
    DRIVE_VOLTAGE,
    BIAS,
    INTERNAL_REFERENCE,
    CLOCK,
    PHASES,
    INDICATOR,

    SCROLL_SETUP,
    SCROLL_ONCE,
    SCROLL_AREA,
    SCROLLING,

    LOCK,
    RESET,
    /** Something that only its own opcode sets, and that does not move the picture. */
    OTHER;

    /** Tells whether it says where the next data goes. */
    public boolean movesThePointer() {
        return this == COLUMN_LOW
                || this == COLUMN_HIGH
                || this == PAGE
                || this == COLUMN_WINDOW
                || this == PAGE_WINDOW;
    }
}
