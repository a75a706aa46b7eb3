package dev.oledsmith.panel.controller;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sino Wealth's SH1106: 132 columns, page mode only, and a DC-DC converter that is on after a reset. */
class Sh1106Family extends OledFamily {
    private static final RamLayout RAM = new RamLayout(132, 8, 64, false, RamLayout.PageEnd.PAST_THE_END);
    private static final List<String> PUMP_VOLTS = List.of("6.4", "7.4", "8", "9");

    Sh1106Family(Controller chip) {
        super(chip);
    }

    @Override
    public RamLayout ram() {
        return RAM;
    }

    @Override
    public int argumentCount(int opcode) {
        return opcode == 0xAD ? 1 : super.argumentCount(opcode);
    }

    @Override
    String resetSettings() {
        return "32, 40, 81 80, A0, A4, A6, A8 3F, AD 8B, C0, D3 00, D5 50, D9 22, DA 12, DB 35";
    }

    @Override
    String releases() {
        return "EE";
    }

    @Override
    public Optional<Command> sleep(boolean onPump) {
        return onPump ? Optional.of(Command.of(0xAD, 0x8A)) : Optional.empty();
    }

    @Override
    public boolean needsDisplayOff(ChipSetting setting) {
        return setting == ChipSetting.POWER;
    }

    @Override
    @Nullable
    CommandEffect decode(Command command) {
        int opcode = command.opcode();
        int argument = command.argument(0);
        if ((opcode & 0xF0) == 0xC0) {
            return scan(opcode);
        }
        return switch (opcode) {
            case 0x30, 0x31, 0x32, 0x33 ->
                new CommandEffect(
                        ChipSetting.DRIVE_VOLTAGE, opcode & 3, "pump voltage " + PUMP_VOLTS.get(opcode & 3) + " V");
            case 0xAD -> pump((argument & 1) != 0);
            case 0xD9 -> phases(argument & 0x0F, argument >> 4);
            // It cannot swap the sides.
            case 0xDA -> comPins(argument & ~0x20);
            case 0xE0, 0xEE -> readModifyWrite(opcode);
            default -> super.decode(command);
        };
    }
}
