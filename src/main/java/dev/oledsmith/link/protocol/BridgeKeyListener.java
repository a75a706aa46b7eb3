package dev.oledsmith.link.protocol;

/** Hears the keys and the encoder that are wired to a bridge. The bridge has debounced them. */
public interface BridgeKeyListener {
    /** The index counts the project's keys from 0. Each down is followed by its up, at the latest when the link fails. */
    default void key(int index, boolean isDown) {}

    /** Positive is clockwise. */
    default void turn(int detents) {}
}
