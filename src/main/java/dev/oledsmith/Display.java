package dev.oledsmith;

import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Drives one panel in the order that its datasheet asks for. Not thread-safe. */
public final class Display {
    private final Driver driver;

    Display(PanelSetup setup, Bus bus) {
        this.driver = new Driver(setup, new Wires(bus));
    }

    /** Resets and initialises the panel, clears it and turns it on. */
    public void powerUp() throws IOException {
        unwrapping(driver::powerUp);
    }

    /** Sends what differs from the last frame. After a failure, the next call sends the whole frame. */
    public void show(Frame frame) throws IOException {
        unwrapping(() -> driver.show(frame.pixels()));
    }

    /** Sets the brightness, from 0 to 255. */
    public void setContrast(int contrast) throws IOException {
        unwrapping(() -> driver.setContrast(contrast));
    }

    /** Turns the glass and its supply off. The picture is kept for {@link #wake}. */
    public void sleep() throws IOException {
        unwrapping(driver::sleep);
    }

    public void wake() throws IOException {
        unwrapping(driver::wake);
    }

    /** On return, the panel's logic supply may be removed. */
    public void powerDown() throws IOException {
        unwrapping(driver::powerDown);
    }

    private static void unwrapping(Runnable step) throws IOException {
        try {
            step.run();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private interface BusCall {
        void run() throws IOException;
    }

    private record Wires(Bus bus) implements PanelBus {
        /** With its control byte, a transfer fits the 32-byte buffers of Wire and SMBus. */
        private static final int LONGEST_TRANSFER = 31;

        @Override
        public void write(boolean isData, byte[] bytes) {
            for (int at = 0; at < bytes.length; at += LONGEST_TRANSFER) {
                byte[] part = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + LONGEST_TRANSFER));
                wrapping(() -> bus.write(isData, part));
            }
        }

        @Override
        public void delay(int milliseconds) {
            wrapping(() -> bus.delay(milliseconds));
        }

        @Override
        public void reset() {
            wrapping(bus::reset);
        }

        @Override
        public void supply(boolean on) {
            wrapping(() -> bus.supply(on));
        }

        private static void wrapping(BusCall call) {
            try {
                call.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
