package dev.oledsmith.emulator;

import dev.oledsmith.io.Words;
import dev.oledsmith.panel.Addressing;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows what is wrong for a panel: in one command, in one data byte, and in the state that a trace leaves. */
final class TraceChecks {
    private final Emulator panel;
    private final PanelSetup setup;
    private final Controller chip;
    private boolean pumpRan;
    private boolean displayWasOn;
    private int pagesShown = -1;

    TraceChecks(Emulator panel) {
        this.panel = panel;
        this.setup = panel.setup();
        this.chip = setup.profile().controller();
    }

    /** To be asked before the command takes effect. */
    Optional<String> of(Command command) {
        noteState();
        pagesShown = -1;
        int opcode = command.opcode();
        if (CommandNames.name(chip, command).isEmpty()) {
            return Optional.of(foreign(opcode));
        }
        int first = command.arguments().stream().findFirst().orElse(0);
        boolean ssd = chip != Controller.SH1106;
        boolean paged = panel.ram().addressing() == Addressing.PAGE;
        return Optional.ofNullable(
                switch (opcode) {
                    case Opcode.ADDRESSING_MODE ->
                        (first & 3) == 3 ? "addressing mode 3 is invalid; use 0, 1 or 2" : null;
                    case Opcode.COLUMN_WINDOW, Opcode.PAGE_WINDOW ->
                        paged ? "a window is set in page mode, where it is not defined; send 20 00 first" : null;
                    case Opcode.MULTIPLEX ->
                        ssd && (first & 0x3F) < 15 ? "the " + chip + " ignores a multiplex of under 16 rows" : null;
                    case Opcode.COM_PINS -> (first & 0x0F) != 2 ? "the low nibble of DA's argument must be 2" : null;
                    case Registers.PHASES ->
                        first < 0x10 || (first & 0x0F) == 0 ? "a phase of 0 clocks is invalid in D9" : null;
                    case Opcode.CONVERTER ->
                        ssd && (first & 0xFE) == 0x8A
                                ? "AD 8A and AD 8B switch an SH1106's pump; the " + chip + " takes 8D"
                                : null;
                    case Scroll.RIGHT, Scroll.LEFT, Scroll.UP_RIGHT, Scroll.UP_LEFT -> ofScroll(command);
                    default -> null;
                });
    }

    /** Dark bytes may go anywhere, since clearing all of the RAM is good practice. */
    Optional<String> ofData(int column, int page, byte value) {
        if (panel.scroll().isRunning()) {
            return Optional.of("RAM is written during a scroll, which corrupts it; send 2E first");
        }
        if (value == 0) {
            return Optional.empty();
        }
        boolean reversed = panel.registers().segmentsReversed;
        // The remap is its own inverse, so it also gives a segment's column.
        int left = panel.ram().segmentOf(panel.segmentAt(0), reversed);
        int right = panel.ram().segmentOf(panel.segmentAt(setup.profile().width() - 1), reversed);
        if (column < Math.min(left, right) || column > Math.max(left, right)) {
            return Optional.of("pixels are written outside the glass, which shows columns " + Math.min(left, right)
                    + "-" + Math.max(left, right));
        }
        if (pagesShown < 0) {
            pagesShown = IntStream.of(panel.ramRows())
                    .filter(row -> row >= 0)
                    .reduce(0, (pages, row) -> pages | 1 << (row / 8));
        }
        return (pagesShown >> page & 1) != 0
                ? Optional.empty()
                : Optional.of("pixels are written outside the glass, to a page that it does not show");
    }

    List<String> atEnd() {
        noteState();
        Registers registers = panel.registers();
        List<String> faults = new ArrayList<>();
        panel.unfinished()
                .ifPresent(command -> faults.add("the trace ends inside " + command + ", which takes "
                        + Words.counted(chip.argumentCount(command.opcode()), "argument") + " on the " + chip));
        if (!displayWasOn) {
            faults.add("the display is never switched on; send AF");
        }
        if (setup.supply() == Supply.PUMP && !pumpRan && !registers.pumpOn && !registers.pumpWasStarted) {
            int opcode = chip.pumpOff().map(Command::opcode).orElse(Opcode.CHARGE_PUMP);
            faults.add("the charge pump is never enabled; send " + wanted(opcode, 0x8B));
        }
        Command multiplex = wanted(Opcode.MULTIPLEX, Controller.ROWS - 1);
        if (registers.rowsDriven != (multiplex.arguments().get(0) & 0x3F) + 1) {
            faults.add("the multiplex drives " + registers.rowsDriven + " rows, but the glass has "
                    + setup.profile().height() + "; send " + multiplex);
        }
        int pins = setup.wiring().comPins();
        if (registers.padOf(1, registers.comPins) != registers.padOf(1, pins)) {
            faults.add("the COM pins are set to " + Command.of(registers.comPins)
                    + ", which puts this glass's rows out of order; send " + Command.of(Opcode.COM_PINS, pins));
        }
        Command reference = wanted(Opcode.CONVERTER, 0);
        if (chip != Controller.SH1106 && reference.arguments().contains(0x30) && !registers.internalReference) {
            faults.add("this panel needs the internal reference current; send " + reference);
        }
        if ((registers.segmentsReversed != registers.scanReversed)
                != setup.overrides().mirrored()) {
            faults.add("the picture is mirrored; send A1 with C8, or A0 with C0");
        }
        int noise = panel.noise().litCount();
        if (panel.whyDark().isEmpty() && noise > 0) {
            faults.add("RAM that was never written shows as noise in " + Words.counted(noise, "pixel")
                    + "; clear it, and check the column offset");
        }
        return faults;
    }

    private void noteState() {
        // An SH1106 starts with its pump on, which is of no use if it is switched off before the display is on.
        Registers registers = panel.registers();
        pumpRan |= registers.pumpOn && registers.displayOn;
        displayWasOn |= registers.displayOn;
    }

    private Command wanted(int opcode, int fallback) {
        return setup.init().find(opcode).orElse(Command.of(opcode, fallback));
    }

    private String foreign(int opcode) {
        String byteName = Command.of(opcode).toString();
        return Stream.of(Controller.SSD1306, Controller.SH1106, Controller.SSD1309)
                .filter(other -> CommandNames.has(other, opcode))
                .findFirst()
                .map(other -> byteName + " is an " + other + " command, which the " + chip + " lacks"
                        + (other.argumentCount(opcode) > 0 ? "; it takes the arguments for commands" : ""))
                .orElse(byteName + " is not a command of the " + chip);
    }

    private @Nullable String ofScroll(Command command) {
        if (panel.scroll().isRunning()) {
            return "a scroll is set up while one runs, which corrupts RAM; send 2E first";
        }
        int count = command.arguments().size();
        int onSsd1306 = Controller.SSD1306.argumentCount(command.opcode());
        return count > onSsd1306 && command.arguments().get(onSsd1306) == Scroll.START
                ? Command.of(command.opcode()) + " takes " + count + " arguments on the " + chip + ", not " + onSsd1306
                        + ", so it has swallowed 2F"
                : null;
    }
}
