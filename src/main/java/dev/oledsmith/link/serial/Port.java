package dev.oledsmith.link.serial;

import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import java.time.Duration;

/** An open byte stream to a bridge. One thread uses it; failures are {@link UserException}s. */
public interface Port extends AutoCloseable {
    /** The rate at which a port opens. */
    int INITIAL_BAUD = 115_200;

    String name();

    /** Never waits. */
    void write(byte[] bytes);

    /** Returns what has arrived, waiting for so long at most if nothing has. */
    byte[] read(Duration patience);

    /** Returns whether the port took the rate. */
    default boolean setBaud(int baud) {
        return true;
    }

    /** Says which panel is about to be driven. Only a virtual module can act on that. */
    default void expect(PanelSetup setup) {}

    @Override
    void close();
}
