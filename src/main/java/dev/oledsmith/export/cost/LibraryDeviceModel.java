package dev.oledsmith.export.cost;

import dev.oledsmith.panel.BusKind;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;

/** A design with keys under U8g2 or Adafruit GFX: the driver draws each whole screen, and the library sends it. */
record LibraryDeviceModel(LibraryBuffer buffer, DriverModel driver, Renderer renderer) implements CostModel {
    @Override
    public int dataBytes() {
        return driver.dataBytes();
    }

    @Override
    public Tally flash() {
        Tally own = driver.flash();
        own.counts.remove(Term.SPI_CODE);
        var flash = new Tally(dataBytes());
        flash.add(Term.DRIVER_BYTE, own.total(UnoBuild.DRIVER) - dataBytes());
        flash.link(Term.DEVICE_CODE, true);
        flash.link(Term.SPI_CODE, buffer.panel().bus() == BusKind.SPI);
        flash.link(Term.SH110X_CODE, buffer.isSh110x());
        return flash;
    }

    @Override
    public Tally staticRam() {
        Tally ram = buffer.staticRam(driver.structBytes());
        ram.link(Term.FLOW_RAM, true);
        return ram;
    }

    @Override
    public int heap() {
        return buffer.heap();
    }

    /** The driver draws from a copy of its structure, and for Adafruit GFX into a page of its own. */
    @Override
    public Tally stack() {
        var stack = new Tally(driver.structBytes()
                + driver.drawingStack().total(UnoBuild.DRIVER)
                + (buffer.isGfx() ? buffer.panel().profile().width() : 0));
        stack.link(Term.DEVICE_STACK, true);
        return stack.total(buffer.build()) > driver.stack().total(UnoBuild.DRIVER)
                ? stack
                : new Tally(driver.stack().total(UnoBuild.DRIVER));
    }

    @Override
    public Tally redraw(int screen) {
        Tally time = buffer.send();
        int lit = renderer.render(renderer.design().screens().get(screen)).litCount();
        int calls = buffer.isGfx() ? buffer.panel().profile().pages() : buffer.passes();
        time.add(Term.DRIVER_TIME, driver.render(screen, calls).total(UnoBuild.DRIVER));
        // The driver has drawn it once already, to find that it changed.
        time.add(Term.DRIVER_TIME, driver.render(screen, 1).total(UnoBuild.DRIVER));
        time.add(Term.DEVICE_PIXEL, lit);
        time.add(Term.SH110X_PIXEL, buffer.isSh110x() ? lit : 0);
        return time;
    }

    @Override
    public Tally update(int screen, Box changed) {
        return redraw(screen);
    }
}
