package dev.oledsmith.panel;

import java.util.Optional;

/** The driver chips, and where their manuals differ. All have eight pages of RAM. */
public enum Controller {
    /** Includes the commands that the SSD1306B added, since modules do not say which they carry. */
    SSD1306(128, 0x7F),
    SSD1315(128, 0x7F),
    SSD1309(128, 0x7F),
    SH1106(132, 0x80);

    public static final int PAGES = 8;
    public static final int ROWS = 64;

    private final int columns;
    private final int resetContrast;

    Controller(int columns, int resetContrast) {
        this.columns = columns;
        this.resetContrast = resetContrast;
    }

    public int columns() {
        return columns;
    }

    public int resetContrast() {
        return resetContrast;
    }

    /** An opcode that the chip lacks takes none: libraries send SSD1306 commands to an SH1106, which skips each byte. */
    public int argumentCount(int opcode) {
        return switch (opcode) {
            case 0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
            case 0xAD -> this == SSD1309 ? 0 : 1;
            case 0x8D, 0x23, 0xD6 -> this == SSD1306 || this == SSD1315 ? 1 : 0;
            case 0xFD, 0xDC -> this == SSD1309 ? 1 : 0;
            default -> this == SH1106 ? 0 : windowOrScrollArguments(opcode);
        };
    }

    private int windowOrScrollArguments(int opcode) {
        return switch (opcode) {
            case 0x20 -> 1;
            case 0x21, 0x22, 0xA3 -> 2;
            case 0x26, 0x27, 0x2C, 0x2D -> this == SSD1309 ? 7 : 6;
            case 0x29, 0x2A -> this == SSD1306 ? 5 : 7;
            default -> 0;
        };
    }

    /** Returns the command that stops the charge pump; the SSD1309 has no pump. */
    public Optional<Command> pumpOff() {
        return switch (this) {
            case SSD1306, SSD1315 -> Optional.of(Command.of(Opcode.CHARGE_PUMP, 0x10));
            case SH1106 -> Optional.of(Command.of(Opcode.CONVERTER, 0x8A));
            case SSD1309 -> Optional.empty();
        };
    }
}
