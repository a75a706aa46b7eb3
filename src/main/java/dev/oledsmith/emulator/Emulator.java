package dev.oledsmith.emulator;

import dev.oledsmith.panel.Bus;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.Opcode;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Bitmap;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A panel in software. It knows how its glass is bonded, but not what init it should get, so a wrong init looks wrong.
 * Scroll, fade and zoom commands are parsed and have no effect. Not thread-safe.
 */
public final class Emulator implements Bus {
    private static final int CONTROL_ONE_BYTE = 0x80;
    private static final int CONTROL_DATA = 0x40;

    private final PanelSetup setup;
    private final Controller controller;
    private final DisplayRam ram;
    private final int[] arguments = new int[7];

    private Registers registers;
    private boolean supplied = true;
    private int opcode = -1;
    private int argumentsRead;

    public Emulator(PanelSetup setup) {
        this.setup = setup;
        this.controller = setup.profile().controller();
        this.ram = new DisplayRam(controller);
        this.registers = new Registers(controller);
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

    /** Nothing in the model depends on time. */
    @Override
    public void delay(int milliseconds) {}

    @Override
    public void reset() {
        registers = new Registers(controller);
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

    /** Tells whether the traffic itself switched the charge pump off, as an init for external VCC does. */
    public boolean pumpWasSwitchedOff() {
        return registers.pumpWasSet && !registers.pumpOn;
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
        Profile.Wiring wiring = setup.wiring();
        int leftSegment = controller.columns() - 1 - wiring.columnOffset();
        int[] ramRows = IntStream.range(0, height)
                .map(y -> registers.ramRowOn(registers.padOf(height - 1 - y, wiring.comPins())))
                .toArray();
        return Bitmap.of(
                width,
                height,
                (x, y) -> ramRows[y] >= 0
                        && (registers.allOn || ram.isSet(leftSegment - x, ramRows[y]) != registers.inverse));
    }

    private void accept(boolean isData, byte value) {
        if (isData) {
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
            if (!registers.locked || opcode == Opcode.LOCK) {
                registers.execute(opcode, arguments);
                ram.execute(opcode, arguments);
            }
            opcode = -1;
        }
    }
}
