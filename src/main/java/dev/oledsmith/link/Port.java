package dev.oledsmith.link;

import dev.oledsmith.panel.PanelSetup;

/** An open byte stream to a bridge. One thread uses it; failures are {@link UserException}s. */
public interface Port extends AutoCloseable {
    String name();

    void write(byte[] bytes);

    /** Returns what has arrived, waiting about a tenth of a second if nothing has. */
    byte[] read();

    /** Says which panel is about to be driven. Only a virtual module can act on that. */
    default void expect(PanelSetup setup) {}

    @Override
    void close();
}
