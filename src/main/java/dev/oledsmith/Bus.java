package dev.oledsmith;

import java.io.IOException;
import java.io.InterruptedIOException;

/** The wires to one panel. */
@FunctionalInterface
public interface Bus {
    /**
     * Sends one transfer of at most 31 bytes. On I2C, put the control byte in front: 0x40 for data and 0x00 for commands.
     * On SPI, set the D/C pin high for data and low for commands.
     */
    void write(boolean isData, byte[] bytes) throws IOException;

    default void delay(int milliseconds) throws IOException {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for the panel");
        }
    }

    /** Pulses the reset pin low for at least 10 microseconds. Leave it out if the pin is not wired. */
    default void reset() throws IOException {}

    /** Switches VCC or VBAT. Leave it out if there is no switch. */
    default void supply(boolean on) throws IOException {}
}
