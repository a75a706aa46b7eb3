package dev.oledsmith.panel.controller;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page LCDs ST7565, ST7567 and UC1701. They must never get an SSD1306's commands: here 20 to 22 change the drive
 * voltage, 2E stops the follower, and A3 is the bias.
 */
final class St7565Family extends ControllerFamily {
    /** The ninth page is one row of icons. */
    private static final RamLayout RAM = new RamLayout(132, 9, 64, false, RamLayout.PageEnd.PAST_THE_END);

    private static final int HIGHEST_CONTRAST = 63;
    private static final double UC1701_MOST_VOLTS = 11.5;

    St7565Family(Controller chip) {
        super(chip);
    }

    @Override
    public RamLayout ram() {
        return RAM;
    }

    @Override
    public int argumentCount(int opcode) {
        return switch (opcode) {
            case 0x81, 0xAD, 0xF8 -> 1;
            case 0xFA -> chip == Controller.UC1701 ? 1 : 0;
            default -> 0;
        };
    }

    @Override
    String resetSettings() {
        return "24, 28, 40, 81 20, A0, A2, A4, A6, AC, C0, F8 00" + (chip == Controller.UC1701 ? ", FA 90" : "");
    }

    @Override
    String releases() {
        return "EE";
    }

    /** With the display off, "all on" starts the chip's own power saving. */
    @Override
    public Optional<Command> sleep(boolean onPump) {
        return Optional.of(Command.of(0xA5));
    }

    @Override
    public boolean isLcd() {
        return true;
    }

    /** The UC1701's manual gives VLCD as ratio x 1.68 V x (99 + contrast) / 162, and its limit. */
    @Override
    public int highestContrast(int driveVoltage) {
        double ratio = 3.77 + 0.625 * driveVoltage;
        return chip == Controller.UC1701
                ? Math.min(HIGHEST_CONTRAST, (int) (UC1701_MOST_VOLTS * 162 / (ratio * 1.68)) - 99)
                : HIGHEST_CONTRAST;
    }

    /** There is no display offset. */
    @Override
    public ChipSetting comOffset() {
        return ChipSetting.START_LINE;
    }

    @Override
    @Nullable
    CommandEffect decode(Command command) {
        int opcode = command.opcode();
        int argument = command.argument(0);
        int low = opcode & 7;
        if ((opcode & 0xF8) == 0x20) {
            return new CommandEffect(ChipSetting.DRIVE_VOLTAGE, low, "regulator ratio " + low);
        } else if ((opcode & 0xF8) == 0x28) {
            return new CommandEffect(
                    ChipSetting.POWER,
                    low,
                    "booster " + onOrOff(low & 4) + ", regulator " + onOrOff(low & 2) + ", follower "
                            + onOrOff(low & 1));
        } else if ((opcode & 0xF0) == 0xC0) {
            return scan(opcode);
        }
        int contrast = argument & HIGHEST_CONTRAST;
        return switch (opcode) {
            case 0x81 ->
                new CommandEffect(ChipSetting.CONTRAST, contrast, "contrast " + contrast)
                        .faultyIf(argument != contrast, "the " + chip + "'s contrast has 6 bits; send 0 to 63");
            case 0xA2, 0xA3 -> CommandEffect.ofSwitch(ChipSetting.BIAS, opcode == 0xA3, "bias 1/9", "bias 1/7");
            case 0xA4, 0xA5 ->
                CommandEffect.ofSwitch(ChipSetting.ALL_ON, opcode == 0xA5, "show RAM", "darken every pixel");
            case 0xAC, 0xAD ->
                CommandEffect.ofSwitch(ChipSetting.INDICATOR, opcode == 0xAD, "indicator off", "indicator on");
            case 0xE0, 0xEE -> readModifyWrite(opcode);
            case 0xE2 -> new CommandEffect(ChipSetting.RESET, 0, "reset");
            case 0xF8 -> CommandEffect.other("booster ratio");
            case 0xFA ->
                chip == Controller.UC1701 ? CommandEffect.other("temperature compensation and wrapping") : null;
            default -> super.decode(command);
        };
    }

    private static String onOrOff(int bit) {
        return bit != 0 ? "on" : "off";
    }
}
