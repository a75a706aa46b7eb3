package dev.oledsmith.panel.controller;

import dev.oledsmith.io.Words;
import org.jspecify.annotations.Nullable;

/** The commands that Solomon's and Sino Wealth's OLED chips share. */
abstract class OledFamily extends ControllerFamily {
    OledFamily(Controller chip) {
        super(chip);
    }

    @Override
    public int argumentCount(int opcode) {
        return switch (opcode) {
            case 0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
            default -> 0;
        };
    }

    @Override
    @Nullable
    CommandEffect decode(Command command) {
        int argument = command.argument(0);
        int line = argument % ram().commons();
        return switch (command.opcode()) {
            case 0xA8 -> new CommandEffect(ChipSetting.MULTIPLEX, line, "multiplex " + Words.counted(line + 1L, "row"));
            case 0xD3 -> new CommandEffect(ChipSetting.DISPLAY_OFFSET, line, "display offset " + line);
            case 0xD5 ->
                new CommandEffect(
                        ChipSetting.CLOCK,
                        argument,
                        "oscillator step " + (argument >> 4) + ", divided by " + ((argument & 0x0F) + 1));
            case 0xDA -> comPins(argument);
            case 0xDB -> new CommandEffect(ChipSetting.BIAS, argument, "deselect level");
            default -> super.decode(command);
        };
    }

    static CommandEffect comPins(int argument) {
        String order = (argument & 0x10) != 0 ? "alternating" : "in sequence";
        return new CommandEffect(
                        ChipSetting.COM_PINS,
                        argument & 0x30,
                        "COM pins " + order + ((argument & 0x20) != 0 ? ", sides swapped" : ""))
                .faultyIf((argument & 0x0F) != 2, "the low nibble of DA's argument must be 2");
    }

    /** The two makers put the phases in opposite nibbles of D9's argument. */
    static CommandEffect phases(int precharge, int discharge) {
        return new CommandEffect(
                        ChipSetting.PHASES,
                        precharge << 4 | discharge,
                        "pre-charge " + precharge + ", discharge " + discharge)
                .faultyIf(precharge == 0 || discharge == 0, "a phase of 0 clocks is invalid in D9");
    }

    static CommandEffect pump(boolean on) {
        return new CommandEffect(ChipSetting.POWER, REGULATORS + (on ? PUMP : 0), "charge pump " + (on ? "on" : "off"));
    }
}
