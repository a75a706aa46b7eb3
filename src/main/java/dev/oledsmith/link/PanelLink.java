package dev.oledsmith.link;

import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import org.jspecify.annotations.Nullable;

/** A panel behind a bridge, driven from the calling thread. After a failure, close it and connect again. */
public final class PanelLink implements AutoCloseable {
    private final Port port;
    private final BridgeClient client;
    private final String board;

    private @Nullable Driver driver;
    private @Nullable PanelSetup driven;

    private PanelLink(Port port, BridgeClient client, String board) {
        this.port = port;
        this.client = client;
        this.board = board;
    }

    /** Greets the bridge on a port, and takes the port over even if that fails. */
    public static PanelLink connect(Port port) {
        try {
            var client = new BridgeClient(port);
            return new PanelLink(port, client, client.greet());
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    public String board() {
        return board;
    }

    /** Shows a frame, first powering the panel up if this is the first frame for the setup. */
    public void show(PanelSetup setup, Bitmap frame) {
        Driver current = driver;
        if (current == null || !setup.equals(driven)) {
            powerDown();
            port.expect(setup);
            client.configure(setup);
            current = new Driver(setup, new BridgeBus(client));
            current.powerUp();
            driver = current;
            driven = setup;
        }
        current.show(frame);
    }

    /** Fails if the bridge is gone or has been reset. */
    public void ping() {
        client.run(new byte[0], 0);
    }

    public void powerDown() {
        Driver current = driver;
        driver = null;
        if (current != null) {
            current.powerDown();
        }
    }

    /** Closes the port and leaves the picture up. */
    @Override
    public void close() {
        port.close();
    }
}
