package dev.oledsmith.device;

/** One thing to do on a panel's wires. */
public final class BusStep {
    public enum Verb {
        COMMANDS,
        DATA,
        /** Waits for {@code number} milliseconds. */
        DELAY,
        /** Resets the panel, if its pin is wired. */
        RESET,
        /** Switches the supply on if {@code number} is 1, and off if it is 0. */
        SUPPLY
    }

    public final Verb verb;
    public final byte[] bytes;
    public final int number;

    BusStep(Verb verb, byte[] bytes, int number) {
        this.verb = verb;
        this.bytes = bytes;
        this.number = number;
    }

    public boolean isWrite() {
        return verb == Verb.COMMANDS || verb == Verb.DATA;
    }
}
