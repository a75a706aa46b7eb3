package dev.oledsmith.panel;

import dev.oledsmith.device.BusStep;
import dev.oledsmith.device.PanelProtocol;
import dev.oledsmith.device.UpdatePlanner;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.ControllerFamily;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import java.util.List;
import java.util.Objects;

/** Drives one panel over a bus, for the live link and the facade. Not thread-safe. */
public final class Driver {
    /** Small enough that an edit which comes right after a refresh does not wait long on a slow link. */
    private static final int REFRESH_COLUMNS = 64;

    private final PanelSetup setup;
    private final PanelBus bus;
    private final ControllerFamily chip;
    private final InitSequence init;
    private final PanelProtocol panel;

    private boolean inverted;
    private int refreshes;

    public Driver(PanelSetup setup, PanelBus bus) {
        this.setup = setup;
        this.bus = bus;
        this.chip = setup.profile().controller().family();
        Placement placement = setup.asMounted();
        this.init = placement.init();
        this.panel = new PanelProtocol(
                new UpdatePlanner(init.addressing() != Addressing.PAGE, setup.bus() == BusKind.I2C),
                setup.profile().width(),
                placement.columnOffset(),
                placement.pageOffset(),
                Integer.MAX_VALUE);
    }

    /** Reset, recovery for want of a reset wire, display off, init, clear all RAM, supply on, wait, display on. */
    public void powerUp() {
        panel.reset();
        panel.commands(Command.encode(chip.recovery()));
        panel.commands(Command.encode(init.completed().commands()));
        panel.clear(chip.ram().columns(), chip.ram().pages(), setup.profile().pages());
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
        next.panel.commands(next.settings());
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
            panel.commands(settings());
            panel.commands(PanelProtocol.DISPLAY_ON);
        }
        send();
    }

    /** A contrast above the chip's highest gives that. */
    public void setContrast(int contrast) {
        int safe = Math.min(Objects.checkIndex(contrast, 256), init.highestContrast());
        panel.commands(Command.encode(List.of(chip.command(ChipSetting.CONTRAST, safe))));
        send();
    }

    /** Display off, pump off, supply off. RAM keeps the picture. */
    public void sleep() {
        panel.sleep(Command.encode(setup.sleepCommand().stream().toList()));
        send();
    }

    /** Pump on, supply on, wait, display on. */
    public void wake() {
        panel.commands(Command.encode(
                setup.sleepCommand().flatMap(init::undoing).stream().toList()));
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

    /** Returns the commands that may be sent again to a lit panel. */
    private byte[] settings() {
        return Command.encode((inverted ? init.toggled(ChipSetting.INVERSE) : init)
                .fromAnyState().stream()
                        .filter(command -> !chip.needsDisplayOff(chip.settingOf(command)))
                        .toList());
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
