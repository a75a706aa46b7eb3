package dev.oledsmith.panel;

/** The wires to one panel. Calls take effect in order; an implementation may hold them back until {@link #flush}. */
public interface PanelBus {
    /** Sends RAM data or command bytes. A transfer may be split anywhere, as controllers keep their state across it. */
    void write(boolean isData, byte[] bytes);

    void delay(int milliseconds);

    /** Pulses the reset pin low for at least 10 microseconds, if it is wired. */
    void reset();

    /** Switches VCC or VBAT, if there is a switch. */
    void supply(boolean on);

    default void flush() {}
}
