package dev.oledsmith.panel;

/** First bytes of the controller commands. Where a range is given, the operand is added to the opcode. */
public final class Opcode {
    /** 00-0F. */
    public static final int COLUMN_LOW = 0x00;
    /** 10-1F. */
    public static final int COLUMN_HIGH = 0x10;

    public static final int ADDRESSING_MODE = 0x20;
    public static final int COLUMN_WINDOW = 0x21;
    public static final int PAGE_WINDOW = 0x22;
    /** 40-7F. */
    public static final int START_LINE = 0x40;

    public static final int CONTRAST = 0x81;
    public static final int CHARGE_PUMP = 0x8D;
    public static final int SEGMENTS_FORWARD = 0xA0;
    public static final int SEGMENTS_REVERSED = 0xA1;
    public static final int SHOW_RAM = 0xA4;
    public static final int ALL_ON = 0xA5;
    public static final int NORMAL = 0xA6;
    public static final int INVERSE = 0xA7;
    public static final int MULTIPLEX = 0xA8;
    /** The DC-DC converter on the SH1106. The SSD chips use the same byte to choose their reference current. */
    public static final int CONVERTER = 0xAD;

    public static final int DISPLAY_OFF = 0xAE;
    public static final int DISPLAY_ON = 0xAF;
    /** B0-B7. */
    public static final int PAGE = 0xB0;

    public static final int SCAN_FORWARD = 0xC0;
    public static final int SCAN_REVERSED = 0xC8;
    public static final int DISPLAY_OFFSET = 0xD3;
    public static final int COM_PINS = 0xDA;
    /** SH1106 only. */
    public static final int BEGIN_MODIFY = 0xE0;
    /** SH1106 only. */
    public static final int END_MODIFY = 0xEE;
    /** SSD1309 only. */
    public static final int LOCK = 0xFD;

    private Opcode() {}
}
