package dev.oledsmith.panel;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives one panel over a bus, in the order that the datasheets ask for. Not thread-safe. */
public final class Driver {
    /** The datasheets' wait between switching the supply and switching the display, both ways. */
    private static final int SETTLE_MILLISECONDS = 100;

    /** Small enough that an edit which comes right after a refresh does not wait long on a slow link. */
    private static final int REFRESH_COLUMNS = 64;

    private final PanelSetup setup;
    private final PanelBus bus;
    private final Controller controller;
    private final InitSequence init;
    private final Addressing addressing;
    private final Rotation turnInSoftware;
    private final int columnOffset;
    private final UpdatePlanner planner;

    /** What the panel's RAM holds, or null while that is unknown. */
    private byte @Nullable [] shown;

    private boolean inverted;
    private int refreshes;

    public Driver(PanelSetup setup, PanelBus bus) {
        this.setup = setup;
        this.bus = bus;
        this.controller = setup.profile().controller();
        // The chip can turn the picture by 180 degrees. A quarter turn is done here, and 270 is both.
        boolean flipped = setup.rotation().degrees() >= 180;
        this.init = flipped ? setup.init().flipped() : setup.init();
        this.addressing = init.addressing();
        this.turnInSoftware = setup.rotation().swapsAxes() ? Rotation.QUARTER : Rotation.NONE;
        this.columnOffset =
                flipped ? setup.wiring().flippedColumnOffset() : setup.wiring().columnOffset();
        this.planner = new UpdatePlanner(setup.profile().width(), addressing, setup.bus());
    }

    /** Reset, display off, init, clear all RAM, supply on, wait, display on. */
    public void powerUp() {
        shown = null;
        bus.reset();
        send(init.commands());
        // RAM is undefined at power-on, and the parts without glass come into view with a wrong offset or a scroll.
        var ram = new UpdatePlanner(controller.columns(), addressing, setup.bus());
        for (Box region : ram.plan(null, new byte[controller.columns() * Controller.PAGES])) {
            write(region, new byte[region.width() * region.height()]);
        }
        lightUp();
        shown = new byte[setup.profile().width() * setup.profile().pages()];
    }

    /** Sends what differs from the last frame; after a bus failure, all of it. The frame is as drawn, unrotated. */
    public void show(Bitmap frame) {
        if (!frame.bounds().equals(setup.canvas())) {
            throw new IllegalArgumentException("The frame is " + frame.width() + "x" + frame.height() + ", not "
                    + setup.canvas().width() + "x" + setup.canvas().height());
        }
        byte[] pages = Layout.PAGE.pack(frame.rotated(turnInSoftware));
        List<Box> regions = planner.plan(shown, pages);
        shown = null;
        regions.forEach(region -> writePart(pages, region));
        bus.flush();
        shown = pages;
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
        next.shown = other.rotation() == setup.rotation() ? shown : null;
        next.send(next.init.settings(invert));
        bus.flush();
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
        if (page < setup.profile().pages() && shown != null) {
            int left = refreshes++ % perPage * REFRESH_COLUMNS;
            writePart(shown, new Box(left, page, Math.min(REFRESH_COLUMNS, width - left), 1));
        } else {
            refreshes = 0;
            send(init.settings(inverted));
            send(List.of(Command.of(Opcode.DISPLAY_ON)));
        }
        bus.flush();
    }

    public void setContrast(int contrast) {
        send(List.of(Command.of(Opcode.CONTRAST, contrast)));
        bus.flush();
    }

    /** Display off, pump off, supply off. RAM keeps the picture. */
    public void sleep() {
        send(List.of(Command.of(Opcode.DISPLAY_OFF)));
        setup.pumpOff().ifPresent(off -> send(List.of(off)));
        bus.supply(false);
        bus.flush();
    }

    /** Pump on, supply on, wait, display on. */
    public void wake() {
        // The SH1106 starts with its converter on, so an init sequence need not mention it.
        setup.pumpOff()
                .map(off -> init.find(off.opcode())
                        .orElse(Command.of(off.opcode(), controller == Controller.SH1106 ? 0x8B : 0x14)))
                .ifPresent(on -> send(List.of(on)));
        lightUp();
    }

    /** Sleeps, then waits for the glass to discharge. On return the logic supply may be removed. */
    public void powerDown() {
        sleep();
        bus.delay(SETTLE_MILLISECONDS);
        bus.flush();
        shown = null;
    }

    private void lightUp() {
        bus.supply(true);
        bus.delay(SETTLE_MILLISECONDS);
        send(List.of(Command.of(Opcode.DISPLAY_ON)));
        bus.flush();
    }

    private void writePart(byte[] pages, Box region) {
        var data = new ByteArrayOutputStream();
        for (int page = region.y(); page < region.bottom(); page++) {
            data.write(pages, page * setup.profile().width() + region.x(), region.width());
        }
        write(region.moved(columnOffset, 0), data.toByteArray());
    }

    /** Positions in the style of the mode that init chose; the manuals do not allow mixing the two. */
    private void write(Box ram, byte[] data) {
        if (addressing == Addressing.PAGE) {
            send(List.of(
                    Command.of(Opcode.PAGE + ram.y()),
                    Command.of(Opcode.COLUMN_LOW + (ram.x() & 0x0F)),
                    Command.of(Opcode.COLUMN_HIGH + (ram.x() >> 4))));
        } else {
            send(List.of(
                    Command.of(Opcode.COLUMN_WINDOW, ram.x(), ram.right() - 1),
                    Command.of(Opcode.PAGE_WINDOW, ram.y(), ram.bottom() - 1)));
        }
        bus.write(true, data);
    }

    private void send(List<Command> commands) {
        bus.write(false, Command.encode(commands));
    }
}
