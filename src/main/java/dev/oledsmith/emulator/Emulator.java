package dev.oledsmith.emulator;

import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Placement;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.panel.controller.ControllerFamily;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.PixelTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A panel in software. It knows how its glass is bonded, but not what init it should get, so a wrong init looks wrong.
 * Fade and zoom commands are parsed and have no effect. Not thread-safe.
 */
public final class Emulator implements PanelBus {
    private static final int CONTROL_ONE_BYTE = 0x80;
    private static final int CONTROL_DATA = 0x40;

    private final PanelSetup setup;
    private final ControllerFamily chip;
    private final DisplayRam ram;
    private final int[] segments;
    private final int[] pads;
    private final List<Integer> arguments = new ArrayList<>();

    private Registers registers;
    private Scroll scroll;
    private @Nullable Observer observer;
    private boolean supplied = true;
    private int opcode = -1;

    /** Is told of each command and data byte just before it takes effect. */
    interface Observer {
        void command(Command command);

        void data(int column, int page, byte value);
    }

    public Emulator(PanelSetup setup) {
        this.setup = setup;
        this.chip = setup.profile().controller().family();
        this.ram = new DisplayRam(chip.ram());
        this.registers = new Registers(setup.profile());
        this.scroll = new Scroll(chip, ram, registers);
        Placement bonding = setup.bonding();
        int pins = bonding.init()
                .with(ChipSetting.COM_PINS, setup.wiring().comPins())
                .value(ChipSetting.COM_PINS);
        this.segments = bonding.segments();
        this.pads = IntStream.of(bonding.comLines())
                .map(line -> Registers.padOf(line, pins))
                .toArray();
    }

    /** Takes SPI bytes, or the payload of an I2C transfer. A command may be split across calls. */
    @Override
    public void write(boolean isData, byte[] bytes) {
        for (byte value : bytes) {
            accept(isData, value);
        }
    }

    /** Takes one I2C write, address byte first, and returns whether the panel acknowledged it. */
    public boolean transferI2c(byte[] transfer) {
        if (transfer.length == 0 || (transfer[0] & 0xFF) != setup.address() << 1) {
            return false;
        }
        int at = 1;
        while (at < transfer.length) {
            int control = transfer[at++];
            int end = (control & CONTROL_ONE_BYTE) != 0 ? Math.min(at + 1, transfer.length) : transfer.length;
            while (at < end) {
                accept((control & CONTROL_DATA) != 0, transfer[at++]);
            }
        }
        return true;
    }

    /** Time moves nothing but a hardware scroll. */
    @Override
    public void delay(int milliseconds) {
        pass(milliseconds);
    }

    @Override
    public void reset() {
        registers = new Registers(setup.profile());
        scroll = new Scroll(chip, ram, registers);
        ram.reset();
        opcode = -1;
    }

    @Override
    public void supply(boolean on) {
        supplied = on;
    }

    public int contrast() {
        return registers.get(ChipSetting.CONTRAST);
    }

    /** Tells whether the traffic itself switched the charge pump off and never on, as an init for external VCC does. */
    public boolean pumpWasSwitchedOff() {
        return registers.pumpWasSet && !registers.pumpWasStarted;
    }

    /** Returns why nothing can light up, if that is so. */
    public Optional<String> whyDark() {
        if (!registers.isOn(ChipSetting.DISPLAY_ON)) {
            return Optional.of("the display is off (command AF turns it on)");
        }
        if (setup.supply() == Supply.PUMP && !registers.isPumpOn()) {
            return Optional.of("the charge pump is off");
        }
        if (!registers.areRegulatorsOn()) {
            return Optional.of("the regulator or the follower is off (command 2F turns them on)");
        }
        return supplied ? Optional.empty() : Optional.of("the supply is switched off");
    }

    /** Returns what the upright panel shows. */
    public Bitmap glass() {
        int width = setup.profile().width();
        int height = setup.profile().height();
        if (whyDark().isPresent()) {
            return Bitmap.blank(width, height);
        }
        boolean allOn = registers.isOn(ChipSetting.ALL_ON);
        boolean inverse = registers.isOn(ChipSetting.INVERSE);
        return sampled((cell, row) -> allOn || ram.isSet(cell, row) != inverse);
    }

    /** Returns the pixels of the upright panel that show RAM which nothing was written to. */
    Bitmap noise() {
        return sampled((cell, row) -> !ram.wasWritten(cell, row));
    }

    /** Returns the RAM row that each row of the glass shows, or -1 for one that is not driven. */
    int[] ramRows() {
        if (!chip.ram().transposed()) {
            return onCommons();
        }
        boolean reversed = registers.isOn(ChipSetting.SEGMENTS_REVERSED);
        return IntStream.of(segments)
                .map(segment -> reversed ? chip.ram().rows() - 1 - segment : segment)
                .toArray();
    }

    /** Returns the {@linkplain DisplayRam#cellOf cell} that each column of the glass shows, or -1 for one that is not driven. */
    int[] ramCells() {
        return chip.ram().transposed() ? onCommons() : segments.clone();
    }

    void pass(double milliseconds) {
        if (registers.isOn(ChipSetting.DISPLAY_ON)) {
            scroll.pass(milliseconds);
        }
    }

    void observe(Observer other) {
        observer = other;
    }

    PanelSetup setup() {
        return setup;
    }

    Registers registers() {
        return registers;
    }

    DisplayRam ram() {
        return ram;
    }

    Scroll scroll() {
        return scroll;
    }

    /** Returns as much as has come of a command that still waits for arguments. */
    Optional<Command> unfinished() {
        return opcode < 0 ? Optional.empty() : Optional.of(received());
    }

    private Command received() {
        return new Command(opcode, arguments);
    }

    private int[] onCommons() {
        return IntStream.of(pads).map(pad -> registers.addressOn(pad, scroll)).toArray();
    }

    private Bitmap sampled(PixelTest byCellAndRow) {
        int[] rows = ramRows();
        int[] cells = ramCells();
        return Bitmap.of(
                cells.length,
                rows.length,
                (x, y) -> cells[x] >= 0 && rows[y] >= 0 && byCellAndRow.isLit(cells[x], rows[y]));
    }

    private void accept(boolean isData, byte value) {
        if (isData) {
            if (observer != null) {
                observer.data(ram.column(), ram.page(), value);
            }
            if (!registers.isOn(ChipSetting.LOCK)) {
                ram.write(value, registers);
            }
            return;
        }
        if (opcode < 0) {
            opcode = value & 0xFF;
            arguments.clear();
        } else {
            arguments.add(value & 0xFF);
        }
        if (arguments.size() == chip.argumentCount(opcode)) {
            Command command = received();
            if (observer != null) {
                observer.command(command);
            }
            chip.effect(command).ifPresent(effect -> execute(command, effect));
            opcode = -1;
        }
    }

    private void execute(Command command, CommandEffect effect) {
        if (effect.setting() == ChipSetting.RESET) {
            reset();
        } else if (!registers.isOn(ChipSetting.LOCK) || effect.setting() == ChipSetting.LOCK) {
            registers.execute(effect);
            ram.execute(command, effect);
            scroll.execute(command, effect);
        }
    }
}
