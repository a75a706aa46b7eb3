package dev.oledsmith.emulator;

import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;

/** A controller's display settings. A new instance holds the values after a reset. */
final class Registers {
    private final Controller controller;

    boolean displayOn;
    boolean allOn;
    boolean inverse;
    boolean segmentsReversed;
    boolean locked;
    boolean pumpOn;
    boolean pumpWasSet;
    int contrast;

    private boolean scanReversed;
    private int rowsDriven = Controller.ROWS;
    private int displayOffset;
    private int startLine;
    private int comPins = 0x12;

    Registers(Controller controller) {
        this.controller = controller;
        this.contrast = controller.resetContrast();
        this.pumpOn = controller == Controller.SH1106;
    }

    /** Acts on the commands that change the picture and ignores the rest. */
    void execute(int opcode, int[] arguments) {
        boolean sh1106 = controller == Controller.SH1106;
        if ((opcode & 0xC0) == Opcode.START_LINE) {
            startLine = opcode & 0x3F;
        } else if (controller.pumpOff().filter(off -> off.opcode() == opcode).isPresent()) {
            pumpOn = (arguments[0] & (sh1106 ? 0x01 : 0x04)) != 0;
            pumpWasSet = true;
        } else if ((opcode & (sh1106 ? 0xF0 : 0xF7)) == Opcode.SCAN_FORWARD) {
            scanReversed = (opcode & 0x08) != 0;
        }
        switch (opcode) {
            case Opcode.CONTRAST -> contrast = arguments[0];
            case Opcode.SEGMENTS_FORWARD, Opcode.SEGMENTS_REVERSED ->
                segmentsReversed = opcode == Opcode.SEGMENTS_REVERSED;
            case Opcode.SHOW_RAM, Opcode.ALL_ON -> allOn = opcode == Opcode.ALL_ON;
            case Opcode.NORMAL, Opcode.INVERSE -> inverse = opcode == Opcode.INVERSE;
            case Opcode.DISPLAY_OFF, Opcode.DISPLAY_ON -> displayOn = opcode == Opcode.DISPLAY_ON;
            case Opcode.MULTIPLEX -> {
                // The SSD chips take no fewer than 16 rows.
                int rows = (arguments[0] & 0x3F) + 1;
                rowsDriven = rows >= 16 || sh1106 ? rows : rowsDriven;
            }
            case Opcode.DISPLAY_OFFSET -> displayOffset = arguments[0] & 0x3F;
            case Opcode.COM_PINS -> comPins = arguments[0];
            case Opcode.LOCK -> locked = controller == Controller.SSD1309 && (arguments[0] & 0x04) != 0;
            default -> {}
        }
    }

    /** Returns the pad of the chip that a logical COM line comes out on under an argument of command DA. */
    int padOf(int line, int pins) {
        int pad = (pins & 0x10) != 0 ? line / 2 + line % 2 * 32 : line;
        boolean sidesSwapped = (pins & 0x20) != 0 && controller != Controller.SH1106;
        return sidesSwapped ? pad ^ 32 : pad;
    }

    /** Returns the RAM row that a pad shows now, or -1 if it is not driven. */
    int ramRowOn(int pad) {
        int line = 0;
        while (padOf(line, comPins) != pad) {
            line++;
        }
        int scanRow = Math.floorMod(
                scanReversed ? rowsDriven - 1 + displayOffset - line : line + displayOffset, Controller.ROWS);
        return scanRow < rowsDriven ? (scanRow + startLine) % Controller.ROWS : -1;
    }
}
