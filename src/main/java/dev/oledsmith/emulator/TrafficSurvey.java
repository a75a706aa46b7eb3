package dev.oledsmith.emulator;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.ControllerFamily;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.panel.controller.RamLayout;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How one chip takes a capture: what it makes of the commands, and where the picture goes. */
final class TrafficSurvey implements Emulator.Observer {
    /** A driver may send another chip's commands in its init, but one that does so between frames is being misread. */
    private static final int GRAVE = 5;

    private static final Set<ChipSetting> PASSING = EnumSet.of(
            ChipSetting.ALL_ON,
            ChipSetting.READ_MODIFY_WRITE,
            ChipSetting.SCROLLING,
            ChipSetting.SCROLL_SETUP,
            ChipSetting.SCROLL_ONCE,
            ChipSetting.SCROLL_AREA,
            ChipSetting.LOCK);

    private final Emulator panel;
    private final Controller chip;
    private final List<Command> init = new ArrayList<>();
    /** For each command that the chip lacks, the first chip that has it. */
    private final Set<Optional<Controller>> borrowedFrom = new HashSet<>();

    private final BitSet pages = new BitSet();
    private Box lit = Box.EMPTY;
    private boolean misread;
    private boolean overruns;
    private boolean hasWindows;
    private boolean started;

    /** The data that has gone to one page since the last command. */
    private Box run = Box.EMPTY;

    private boolean runIsLit;

    TrafficSurvey(Trace trace, PanelSetup setup) {
        this.panel = new Emulator(setup);
        this.chip = setup.profile().controller();
        panel.observe(this);
        trace.play(panel);
        endRun();
    }

    Controller chip() {
        return chip;
    }

    /** Returns how badly the capture suits the chip; 0 if nothing speaks against it. */
    int misfit() {
        return borrowedFrom.size() + (misread ? GRAVE : 0) + (overruns ? GRAVE : 0);
    }

    /** Returns the settings that held when the picture began, each once. */
    InitSequence init() {
        return InitSequence.of(chip, init).with(Addressing.PAGE);
    }

    boolean hasInit() {
        return init.size() > 2;
    }

    Supply supply() {
        Registers registers = panel.registers();
        return registers.isPumpOn() || registers.pumpWasStarted ? Supply.PUMP : Supply.EXTERNAL;
    }

    /** Returns the columns of the writes that held part of a picture. Those that only clear often go past the glass. */
    Box litWrites() {
        return lit;
    }

    BitSet pagesWritten() {
        return pages;
    }

    @Override
    public void command(Command command) {
        endRun();
        ControllerFamily family = chip.family();
        CommandEffect effect = family.effect(command).orElse(null);
        if (effect == null) {
            borrowedFrom.add(Controller.firstWith(command.opcode()));
            misread |= started;
            return;
        }
        ChipSetting setting = effect.setting();
        hasWindows |= setting == ChipSetting.COLUMN_WINDOW;
        boolean idle = setting == ChipSetting.OTHER
                && (effect.fault() != null || command.arguments().isEmpty());
        if (!started && !idle && !setting.movesThePointer() && !PASSING.contains(setting)) {
            init.removeIf(earlier -> family.setsTheSame(earlier, command));
            // The chip drops the bits that it has no use for.
            init.add(setting == ChipSetting.CONTRAST ? family.command(setting, effect.value()) : command);
        }
    }

    @Override
    public void data(int column, int page, byte value) {
        RamLayout ram = chip.ram();
        boolean goesOn = !run.isEmpty() && page == run.y() && column == run.right() % ram.columns();
        if (!run.isEmpty() && !(goesOn && (ram.transposed() || column > 0))) {
            overruns |= run.x() > 0 && !hasWindows && panel.registers().addressing() != Addressing.VERTICAL;
            endRun();
        }
        run = run.isEmpty()
                ? new Box(column, page, 1, 1)
                : new Box(run.x(), page, Math.min(run.width() + 1, ram.columns()), 1);
        runIsLit |= value != 0;
        started |= value != 0;
        pages.set(page);
    }

    private void endRun() {
        lit = runIsLit ? lit.union(run) : lit;
        run = Box.EMPTY;
        runIsLit = false;
    }
}
