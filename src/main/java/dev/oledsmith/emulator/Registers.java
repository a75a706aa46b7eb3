package dev.oledsmith.emulator;

import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;

/** A controller's display settings. A new instance holds the values after a reset. */
final class Registers {
    static final int CLOCK = 0xD5;
    static final int PHASES = 0xD9;

    private final Controller controller;

    boolean displayOn;
    boolean allOn;
    boolean inverse;
    boolean segmentsReversed;
    boolean locked;
    boolean pumpOn;
    boolean pumpWasSet;
    boolean pumpWasStarted;
    boolean scanReversed;
    boolean internalReference;
    int contrast;
    int startLine;
    int rowsDriven = Controller.ROWS;
    int comPins = 0x12;

    private int displayOffset;
    private int clockDivider = 1;
    private int phaseClocks = 4;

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
            pumpWasStarted |= pumpOn;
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
            case Opcode.CONVERTER ->
                internalReference = !sh1106 && controller != Controller.SSD1309 && (arguments[0] & 0x10) != 0;
            case CLOCK -> clockDivider = (arguments[0] & 0x0F) + 1;
            case PHASES -> phaseClocks = (arguments[0] >> 4) + (arguments[0] & 0x0F);
            case Opcode.LOCK -> locked = controller == Controller.SSD1309 && (arguments[0] & 0x04) != 0;
            default -> {}
        }
    }

    /** The manuals give the oscillator's frequency for its reset step only, so that is taken for every step. */
    double framesPerSecond() {
        double rowsPerSecond = switch (controller) {
            case SSD1306 -> 370_000.0 / (phaseClocks + 50);
            case SSD1315 -> 688_000.0 / (phaseClocks + 99);
            case SSD1309 -> 450_000.0 / (phaseClocks + 65);
            case SH1106 -> 360_000.0 / (phaseClocks + 50);
        };
        return rowsPerSecond / (clockDivider * rowsDriven);
    }

    /** Returns the pad of the chip that a logical COM line comes out on under an argument of command DA. */
    int padOf(int line, int pins) {
        int pad = (pins & 0x10) != 0 ? line / 2 + line % 2 * 32 : line;
        boolean sidesSwapped = (pins & 0x20) != 0 && controller != Controller.SH1106;
        return sidesSwapped ? pad ^ 32 : pad;
    }

    /** Returns the RAM row that a pad shows now, or -1 if it is not driven. */
    int ramRowOn(int pad, Scroll scroll) {
        int line = 0;
        while (padOf(line, comPins) != pad) {
            line++;
        }
        int scanRow = Math.floorMod(
                scanReversed ? rowsDriven - 1 + displayOffset - line : line + displayOffset, Controller.ROWS);
        return scanRow < rowsDriven ? (scroll.moved(scanRow) + startLine) % Controller.ROWS : -1;
    }
}
