package dev.oledsmith.emulator;

import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.PixelTest;
import java.util.Arrays;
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
    private final Controller controller;
    private final DisplayRam ram;
    private final int[] arguments = new int[7];

    private Registers registers;
    private Scroll scroll;
    private @Nullable Observer observer;
    private boolean supplied = true;
    private int opcode = -1;
    private int argumentsRead;

    /** Is told of each command and data byte just before it takes effect. */
    interface Observer {
        void command(Command command);

        void data(int column, int page, byte value);
    }

    public Emulator(PanelSetup setup) {
        this.setup = setup;
        this.controller = setup.profile().controller();
        this.ram = new DisplayRam(controller);
        this.registers = new Registers(controller);
        this.scroll = new Scroll(controller, ram, registers);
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
        registers = new Registers(controller);
        scroll = new Scroll(controller, ram, registers);
        ram.reset();
        opcode = -1;
    }

    @Override
    public void supply(boolean on) {
        supplied = on;
    }

    public int contrast() {
        return registers.contrast;
    }

    /** Tells whether the traffic itself switched the charge pump off and never on, as an init for external VCC does. */
    public boolean pumpWasSwitchedOff() {
        return registers.pumpWasSet && !registers.pumpWasStarted;
    }

    /** Returns why nothing can light up, if that is so. */
    public Optional<String> whyDark() {
        if (!registers.displayOn) {
            return Optional.of("the display is off (command AF turns it on)");
        }
        if (setup.supply() == Supply.PUMP && !registers.pumpOn) {
            return Optional.of("the charge pump is off");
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
        return sampled((segment, row) -> registers.allOn || ram.isSet(segment, row) != registers.inverse);
    }

    /** Returns the pixels of the upright panel that show RAM which nothing was written to. */
    Bitmap noise() {
        return sampled((segment, row) -> !ram.wasWritten(segment, row));
    }

    /** Returns the RAM row that each row of the glass shows, or -1 for one that is not driven. */
    int[] ramRows() {
        int height = setup.profile().height();
        int pins = setup.wiring().comPins();
        return IntStream.range(0, height)
                .map(y -> registers.ramRowOn(registers.padOf(height - 1 - y, pins), scroll))
                .toArray();
    }

    /** Returns the segment that a column of the upright glass is bonded to. */
    int segmentAt(int x) {
        int column = setup.wiring().columnOffset() + x;
        return setup.overrides().mirrored() ? column : controller.columns() - 1 - column;
    }

    void pass(double milliseconds) {
        if (registers.displayOn) {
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
        return new Command(
                opcode, Arrays.stream(arguments, 0, argumentsRead).boxed().toList());
    }

    private Bitmap sampled(PixelTest bySegmentAndRow) {
        int[] rows = ramRows();
        int[] segments =
                IntStream.range(0, setup.profile().width()).map(this::segmentAt).toArray();
        return Bitmap.of(
                segments.length, rows.length, (x, y) -> rows[y] >= 0 && bySegmentAndRow.isLit(segments[x], rows[y]));
    }

    private void accept(boolean isData, byte value) {
        if (isData) {
            if (observer != null) {
                observer.data(ram.column(), ram.page(), value);
            }
            if (!registers.locked) {
                ram.write(value, registers.segmentsReversed);
            }
            return;
        }
        if (opcode < 0) {
            opcode = value & 0xFF;
            argumentsRead = 0;
        } else {
            arguments[argumentsRead++] = value & 0xFF;
        }
        if (argumentsRead == controller.argumentCount(opcode)) {
            if (observer != null) {
                observer.command(received());
            }
            if (!registers.locked || opcode == Opcode.LOCK) {
                registers.execute(opcode, arguments);
                ram.execute(opcode, arguments);
                scroll.execute(opcode, arguments);
            }
            opcode = -1;
        }
    }
}
