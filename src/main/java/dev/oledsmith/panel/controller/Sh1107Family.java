package dev.oledsmith.panel.controller;

import org.jspecify.annotations.Nullable;

/** Sino Wealth's SH1107: like the SH1106, but with 16 pages, which run along the segments. */
final class Sh1107Family extends Sh1106Family {
    private static final RamLayout RAM = new RamLayout(128, 16, 128, true, RamLayout.PageEnd.TO_COLUMN_ZERO);

    Sh1107Family(Controller chip) {
        super(chip);
    }

    @Override
    public RamLayout ram() {
        return RAM;
    }

    @Override
    public int argumentCount(int opcode) {
        return switch (opcode) {
            case 0xDA -> 0;
            case 0xDC -> 1;
            default -> super.argumentCount(opcode);
        };
    }

    @Override
    String resetSettings() {
        return "20, 81 80, A0, A4, A6, A8 7F, AD 81, C0, D3 00, D5 50, D9 22, DB 35, DC 00";
    }

    @Override
    public boolean overscans() {
        return true;
    }

    @Override
    @Nullable
    CommandEffect decode(Command command) {
        int opcode = command.opcode();
        return switch (opcode) {
            case 0x20 -> Addressing.PAGE.effect();
            case 0x21 -> Addressing.VERTICAL.effect();
            case 0xDC -> startLine(command.argument(0) & 0x7F);
            default -> (opcode >= 0x30 && opcode < 0x80) || opcode == 0xDA ? null : super.decode(command);
        };
    }
}
