package dev.oledsmith.panel.controller;

import dev.oledsmith.pixel.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solomon's SSD1305: like the SSD1306, but with 132 columns, no pump, and settings for areas of colour. */
final class Ssd1305Family extends Ssd1306Family {
    private static final RamLayout RAM = new RamLayout(132, 8, 64, false, RamLayout.PageEnd.TO_THE_COLUMN_LAST_SET);
    /** The last code is invalid. */
    private static final List<Integer> FRAMES_BY_CODE = List.of(6, 32, 64, 128, 3, 4, 2, 2);

    Ssd1305Family(Controller chip) {
        super(chip);
    }

    @Override
    public RamLayout ram() {
        return RAM;
    }

    @Override
    public int argumentCount(int opcode) {
        return switch (opcode) {
            case 0x23, 0x2C, 0x2D, 0x8D, 0xD6 -> 0;
            case 0x82, 0xD8 -> 1;
            case 0xAB -> 3;
            case 0x26, 0x27, 0x91, 0x92, 0x93 -> 4;
            case 0x29, 0x2A -> 5;
            default -> super.argumentCount(opcode);
        };
    }

    @Override
    String resetSettings() {
        return "20 02, 40, 81 80, 82 80, 91 31 3F 3F 3F, A0, A4, A6, A8 3F, AD 8E, C0, D3 00, D5 70, D8 00, D9 22, DA 12, DB 34";
    }

    @Override
    String releases() {
        return "2E, EE";
    }

    @Override
    public boolean overscans() {
        return true;
    }

    /** The pulse width is taken as it is after a reset. */
    @Override
    public double rowsPerSecond(int phaseClocks) {
        return 360_000.0 / (phaseClocks + 50);
    }

    @Override
    public ScrollStep scrollStep(Command command) {
        int opcode = command.opcode();
        int columns = command.argument(0) & 7;
        return new ScrollStep(
                Box.ofEdges(0, command.argument(1) & 7, RAM.columns(), (command.argument(3) & 7) + 1),
                opcode == 0x26 || opcode == 0x29 ? columns : -columns,
                command.argument(4) & 0x3F,
                FRAMES_BY_CODE.get(command.argument(2) & 7));
    }

    @Override
    @Nullable
    CommandEffect decode(Command command) {
        int first = command.argument(0);
        return switch (command.opcode()) {
            case 0x82 -> CommandEffect.other("brightness of the colour banks " + first);
            case 0x91 -> CommandEffect.other("pulse widths");
            case 0x92, 0x93 -> CommandEffect.other("colours of the banks of page " + (command.opcode() - 0x92));
            case 0xAB -> CommandEffect.other("settings for dimming");
            case 0xAC -> new CommandEffect(ChipSetting.DISPLAY_ON, 2, "display on, dimmed");
            case 0xAD ->
                CommandEffect.other("master configuration")
                        .faultyIf(first != 0x8E, "the SSD1305 has no pump, and AD always takes 8E");
            case 0xD8 ->
                CommandEffect.other(((first & 0x30) != 0 ? "area colour" : "monochrome")
                        + ((first & 0x05) != 0 ? ", low power" : ""));
            case 0xE0, 0xEE -> readModifyWrite(command.opcode());
            default -> super.decode(command);
        };
    }
}
