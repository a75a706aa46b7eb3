package dev.oledsmith.emulator;

import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.panel.controller.ControllerFamily;
import java.util.EnumMap;
import java.util.Map;

/** A controller's settings. A new instance holds the values after a reset. */
final class Registers {
    private final ControllerFamily chip;
    private final Map<ChipSetting, Integer> values = new EnumMap<>(ChipSetting.class);

    /** Whether any command has set the power, and whether one has started the pump. */
    boolean pumpWasSet;

    boolean pumpWasStarted;

    Registers(Profile profile) {
        this.chip = profile.controller().family();
        // What holds on a chip that has no command for it. An LCD's duty is wired to suit its glass.
        values.put(ChipSetting.MULTIPLEX, profile.commons() - 1);
        values.put(ChipSetting.POWER, ControllerFamily.REGULATORS);
        values.put(ChipSetting.ADDRESSING, Addressing.PAGE.ordinal());
        chip.afterReset().forEach(command -> chip.effect(command).ifPresent(this::execute));
        pumpWasSet = false;
        pumpWasStarted = false;
    }

    void execute(CommandEffect effect) {
        values.put(effect.setting(), effect.value());
        if (effect.setting() == ChipSetting.POWER) {
            pumpWasSet = true;
            pumpWasStarted |= isPumpOn();
        }
    }

    int get(ChipSetting setting) {
        return values.getOrDefault(setting, 0);
    }

    boolean isOn(ChipSetting setting) {
        return get(setting) != 0;
    }

    boolean isPumpOn() {
        return (get(ChipSetting.POWER) & ControllerFamily.PUMP) != 0;
    }

    boolean areRegulatorsOn() {
        return (get(ChipSetting.POWER) & ControllerFamily.REGULATORS) == ControllerFamily.REGULATORS;
    }

    Addressing addressing() {
        return Addressing.values()[get(ChipSetting.ADDRESSING)];
    }

    int linesDriven() {
        return get(ChipSetting.MULTIPLEX) + 1;
    }

    double framesPerSecond() {
        int phases = get(ChipSetting.PHASES);
        int divider = (get(ChipSetting.CLOCK) & 0x0F) + 1;
        return chip.rowsPerSecond((phases >> 4) + (phases & 0x0F)) / (divider * linesDriven());
    }

    /** Returns the pad of the chip that a logical COM line comes out on under a value of {@link ChipSetting#COM_PINS}. */
    static int padOf(int line, int pins) {
        int pad = (pins & 0x10) != 0 ? line / 2 + line % 2 * 32 : line;
        return (pins & 0x20) != 0 ? pad ^ 32 : pad;
    }

    /** Returns the RAM row that a pad shows now, or the column on a transposed chip; -1 if it is not driven. */
    int addressOn(int pad, Scroll scroll) {
        int pins = get(ChipSetting.COM_PINS);
        int line = 0;
        while (padOf(line, pins) != pad) {
            line++;
        }
        int commons = chip.ram().commons();
        int offset = get(ChipSetting.DISPLAY_OFFSET);
        int scanRow = Math.floorMod(
                isOn(ChipSetting.SCAN_REVERSED) ? linesDriven() - 1 + offset - line : line + offset, commons);
        return scanRow < linesDriven() ? (scroll.moved(scanRow) + get(ChipSetting.START_LINE)) % commons : -1;
    }
}
