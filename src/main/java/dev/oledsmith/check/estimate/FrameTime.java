package dev.oledsmith.check.estimate;

import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;

/** How long the driver's bytes take on the project's bus. The host's own time to draw and to feed the bus is not in it. */
public final class FrameTime {
    /** Arduino's Wire takes 32 bytes at a time, of which one is the control byte. */
    private static final int I2C_PAYLOAD = 31;

    /** Eight bits and the acknowledge. */
    private static final int I2C_CLOCKS_A_BYTE = 9;

    /** Start, address, control byte and stop. */
    private static final int I2C_CLOCKS_A_TRANSFER = 2 * I2C_CLOCKS_A_BYTE + 2;

    private final PanelSetup setup;
    private final Driver driver;
    private long clocks;

    public FrameTime(PanelSetup setup) {
        this.setup = setup;
        this.driver = new Driver(setup, new Counter());
    }

    /** Returns the milliseconds that a whole screen takes. */
    public static double whole(PanelSetup setup) {
        return new FrameTime(setup)
                .next(Bitmap.blank(setup.canvas().width(), setup.canvas().height()));
    }

    /** Returns the milliseconds to send what differs from the frame before; for the first frame, all of it. */
    public double next(Bitmap frame) {
        clocks = 0;
        driver.show(frame);
        return 1000.0 * clocks / setup.clockHz();
    }

    private final class Counter implements PanelBus {
        @Override
        public void write(boolean isData, byte[] bytes) {
            long transfers = (bytes.length + I2C_PAYLOAD - 1L) / I2C_PAYLOAD;
            clocks += setup.bus() == BusKind.SPI
                    ? (long) Byte.SIZE * bytes.length
                    : (long) I2C_CLOCKS_A_BYTE * bytes.length + I2C_CLOCKS_A_TRANSFER * transfers;
        }

        @Override
        public void delay(int milliseconds) {}

        @Override
        public void reset() {}

        @Override
        public void supply(boolean on) {}
    }
}
