package dev.oledsmith.panel;

import dev.oledsmith.device.BusStep;
import dev.oledsmith.device.PanelProtocol;
import dev.oledsmith.device.UpdatePlanner;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import java.util.List;

/** Drives one panel over a bus, for the live link and the facade. Not thread-safe. */
public final class Driver {
    /** Small enough that an edit which comes right after a refresh does not wait long on a slow link. */
    private static final int REFRESH_COLUMNS = 64;

    private final PanelSetup setup;
    private final PanelBus bus;
    private final InitSequence init;
    private final PanelProtocol panel;

    private boolean inverted;
    private int refreshes;

    public Driver(PanelSetup setup, PanelBus bus) {
        this.setup = setup;
        this.bus = bus;
        // The chip can turn the picture by 180 degrees. A quarter turn is done here, and 270 is both.
        boolean flipped = setup.rotation().degrees() >= 180;
        this.init = flipped ? setup.init().flipped() : setup.init();
        this.panel = new PanelProtocol(
                new UpdatePlanner(init.addressing() != Addressing.PAGE, setup.bus() == BusKind.I2C),
                setup.profile().width(),
                flipped ? setup.wiring().flippedColumnOffset() : setup.wiring().columnOffset(),
                Integer.MAX_VALUE);
    }

    /** Reset, display off, init, clear all RAM, supply on, wait, display on. */
    public void powerUp() {
        panel.reset();
        panel.commands(Command.encode(init.commands()));
        panel.clear(setup.profile().controller().columns(), setup.profile().pages());
        panel.lightUp();
        send();
    }

    /** Sends what differs from the last frame; after a bus failure, all of it. The frame is as drawn, unrotated. */
    public void show(Bitmap frame) {
        if (!frame.bounds().equals(setup.canvas())) {
            throw new IllegalArgumentException("The frame is " + frame.width() + "x" + frame.height() + ", not "
                    + setup.canvas().width() + "x" + setup.canvas().height());
        }
        panel.show(Layout.PAGE.pack(frame.rotated(setup.rotation().swapsAxes() ? Rotation.QUARTER : Rotation.NONE)));
        send();
    }

    /**
     * Hands a lit panel over to the driver returned, with no reset and no blink.
     *
     * @param other a setup that this one {@linkplain PanelSetup#canRetuneTo can retune to}
     * @param invert whether the controller swaps lit and dark
     */
    public Driver retuned(PanelSetup other, boolean invert) {
        var next = new Driver(other, bus);
        next.inverted = invert;
        // The remap acts on later writes only, so a turned picture is sent whole.
        if (other.rotation() == setup.rotation()) {
            next.panel.assume(panel.shown());
        }
        next.panel.commands(Command.encode(next.init.settings(invert)));
        next.send();
        return next;
    }

    /**
     * Sends again a little of what the lit panel should hold, in case noise changed it. Successive calls go round the
     * picture and then the settings.
     */
    public void refresh() {
        int width = setup.profile().width();
        int perPage = (width + REFRESH_COLUMNS - 1) / REFRESH_COLUMNS;
        int page = refreshes / perPage;
        if (page < panel.shown().length / width) {
            int left = refreshes++ % perPage * REFRESH_COLUMNS;
            panel.resend(page, left, Math.min(left + REFRESH_COLUMNS, width));
        } else {
            refreshes = 0;
            panel.commands(Command.encode(init.settings(inverted)));
            panel.commands(Opcode.DISPLAY_ON);
        }
        send();
    }

    public void setContrast(int contrast) {
        panel.commands(Command.encode(List.of(Command.of(Opcode.CONTRAST, contrast))));
        send();
    }

    /** Display off, pump off, supply off. RAM keeps the picture. */
    public void sleep() {
        panel.sleep(Command.encode(setup.pumpOff().stream().toList()));
        send();
    }

    /** Pump on, supply on, wait, display on. */
    public void wake() {
        // The SH1106 starts with its converter on, so an init sequence need not mention it.
        int usual = setup.profile().controller() == Controller.SH1106 ? 0x8B : 0x14;
        panel.commands(Command.encode(setup.pumpOff().stream()
                .map(off -> init.find(off.opcode()).orElse(Command.of(off.opcode(), usual)))
                .toList()));
        panel.lightUp();
        send();
    }

    /** Sleeps, then waits for the glass to discharge. On return the logic supply may be removed. */
    public void powerDown() {
        sleep();
        panel.settle();
        panel.assume();
        send();
    }

    private void send() {
        try {
            for (BusStep step : panel.steps()) {
                switch (step.verb) {
                    case COMMANDS, DATA -> bus.write(step.verb == BusStep.Verb.DATA, step.bytes);
                    case DELAY -> bus.delay(step.number);
                    case RESET -> bus.reset();
                    case SUPPLY -> bus.supply(step.number != 0);
                }
            }
            bus.flush();
        } catch (RuntimeException e) {
            panel.assume();
            throw e;
        } finally {
            panel.steps().clear();
        }
    }
}
