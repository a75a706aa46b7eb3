package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows what is wrong for a panel: in one command, in one data byte, and in the state that a trace leaves. */
final class TraceChecks {
    private final Emulator panel;
    private final PanelSetup setup;
    private final Controller chip;
    private final InitSequence wanted;
    private boolean pumpRan;
    private boolean displayWasOn;
    /** Columns and pages, worked out when data first follows a command. */
    private @Nullable ShownRam shown;

    private record ShownRam(BitSet columns, BitSet pages) {}

    TraceChecks(Emulator panel) {
        this.panel = panel;
        this.setup = panel.setup();
        this.chip = setup.profile().controller();
        this.wanted = setup.init();
    }

    /** To be asked before the command takes effect. */
    Optional<String> of(Command command) {
        noteState();
        shown = null;
        Optional<CommandEffect> effect = chip.family().effect(command);
        if (effect.isEmpty()) {
            return Optional.of(foreign(command.opcode()));
        }
        ChipSetting setting = effect.get().setting();
        boolean paged = panel.registers().addressing() == Addressing.PAGE;
        if (paged && (setting == ChipSetting.COLUMN_WINDOW || setting == ChipSetting.PAGE_WINDOW)) {
            return Optional.of("a window is set in page mode, where it is not defined; send 20 00 first");
        }
        if (setting == ChipSetting.SCROLL_SETUP && panel.scroll().isRunning()) {
            return Optional.of("a scroll is set up while one runs, which corrupts RAM; send 2E first");
        }
        return effect.map(CommandEffect::fault);
    }

    /** Dark bytes may go anywhere, since clearing all of the RAM is good practice. */
    Optional<String> ofData(int column, int page, byte value) {
        if (panel.scroll().isRunning()) {
            return Optional.of("RAM is written during a scroll, which corrupts it; send 2E first");
        }
        if (value == 0) {
            return Optional.empty();
        }
        if (shown == null) {
            shown = shownRam();
        }
        BitSet columns = shown.columns();
        if (!columns.get(column)) {
            int first = columns.nextSetBit(0);
            boolean inOneRun = first >= 0 && columns.nextClearBit(first) == columns.length();
            return Optional.of("pixels are written outside the glass, "
                    + (inOneRun
                            ? "which shows columns " + first + "-" + (columns.length() - 1)
                            : "to a column that it does not show"));
        }
        return shown.pages().get(page)
                ? Optional.empty()
                : Optional.of("pixels are written outside the glass, to a page that it does not show");
    }

    List<String> atEnd() {
        noteState();
        List<String> faults = new ArrayList<>();
        panel.unfinished()
                .ifPresent(command -> faults.add("the trace ends inside " + command + ", which takes "
                        + Words.counted(chip.family().argumentCount(command.opcode()), "argument") + " on the "
                        + chip));
        if (!displayWasOn) {
            faults.add("the display is never switched on; send AF");
        }
        checkPower(faults);
        checkScan(faults);
        int noise = panel.noise().litCount();
        if (panel.whyDark().isEmpty() && noise > 0) {
            faults.add("RAM that was never written shows as noise in " + Words.counted(noise, "pixel")
                    + "; clear it, and check the column offset");
        }
        return faults;
    }

    private void checkPower(List<String> faults) {
        Registers registers = panel.registers();
        if (setup.supply() == Supply.PUMP && !pumpRan && !registers.isPumpOn() && !registers.pumpWasStarted) {
            faults.add("the charge pump is never enabled" + cure(ChipSetting.POWER));
        } else if (registers.isOn(ChipSetting.DISPLAY_ON) && !registers.areRegulatorsOn()) {
            faults.add("the regulator or the follower is left off, as an SSD1306's 2E leaves it"
                    + cure(ChipSetting.POWER));
        }
        int highest = chip.family().highestContrast(registers.get(ChipSetting.DRIVE_VOLTAGE));
        if (panel.contrast() > highest) {
            faults.add("the drive voltage is past the " + chip
                    + "'s limit; with this regulator ratio, keep the contrast to " + highest);
        }
        if (wanted.value(ChipSetting.INTERNAL_REFERENCE) != 0 && !registers.isOn(ChipSetting.INTERNAL_REFERENCE)) {
            faults.add("this panel needs the internal reference current" + cure(ChipSetting.INTERNAL_REFERENCE));
        }
    }

    private void checkScan(List<String> faults) {
        Registers registers = panel.registers();
        int lines = setup.profile().commons();
        boolean usual = registers.linesDriven() == wanted.value(ChipSetting.MULTIPLEX) + 1
                || (chip.family().overscans() && registers.linesDriven() >= lines);
        if (!usual && chip.family().has(ChipSetting.MULTIPLEX)) {
            faults.add("the multiplex drives " + registers.linesDriven()
                    + (chip.ram().transposed() ? " columns" : " rows") + ", but the glass has " + lines
                    + cure(ChipSetting.MULTIPLEX));
        }
        InitSequence bonded =
                setup.bonding().init().with(ChipSetting.COM_PINS, setup.wiring().comPins());
        int pins = registers.get(ChipSetting.COM_PINS);
        if (pins != bonded.value(ChipSetting.COM_PINS)) {
            faults.add("the COM pins are set to " + Command.of(pins | Profile.Wiring.COMS_IN_SEQUENCE)
                    + ", which puts this glass's rows out of order; send "
                    + bonded.find(ChipSetting.COM_PINS).orElseThrow());
        }
        boolean segmentsDiffer =
                registers.get(ChipSetting.SEGMENTS_REVERSED) != bonded.value(ChipSetting.SEGMENTS_REVERSED);
        if (segmentsDiffer != (registers.get(ChipSetting.SCAN_REVERSED) != bonded.value(ChipSetting.SCAN_REVERSED))) {
            faults.add("the picture is mirrored; send " + bonded.directions() + ", or "
                    + bonded.toggled(ChipSetting.SEGMENTS_REVERSED)
                            .toggled(ChipSetting.SCAN_REVERSED)
                            .directions());
        }
    }

    private ShownRam shownRam() {
        var ram = new ShownRam(new BitSet(), new BitSet());
        IntStream.of(panel.ramCells())
                .filter(cell -> cell >= 0)
                .forEach(cell -> ram.columns().set(panel.ram().cellOf(cell, panel.registers())));
        IntStream.of(panel.ramRows())
                .filter(row -> row >= 0)
                .forEach(row -> ram.pages().set(row / 8));
        return ram;
    }

    private void noteState() {
        // An SH1106 starts with its pump on, which is of no use if it is switched off before the display is on.
        boolean displayOn = panel.registers().isOn(ChipSetting.DISPLAY_ON);
        pumpRan |= displayOn && panel.registers().isPumpOn();
        displayWasOn |= displayOn;
    }

    private String cure(ChipSetting setting) {
        return wanted.find(setting).map(command -> "; send " + command).orElse("");
    }

    private String foreign(int opcode) {
        String byteName = Command.of(opcode).toString();
        return Controller.firstWith(opcode)
                .map(other -> byteName + " is " + (other.name().startsWith("U") ? "a " : "an ") + other
                        + " command, which the " + chip + " lacks"
                        + (other.family().argumentCount(opcode) > 0 ? "; it takes the arguments for commands" : ""))
                .orElse(byteName + " is not a command of the " + chip);
    }
}
