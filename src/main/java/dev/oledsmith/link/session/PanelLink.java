package dev.oledsmith.link.session;

import dev.oledsmith.io.UserException;
import dev.oledsmith.link.protocol.BridgeConnection;
import dev.oledsmith.link.protocol.BridgeKeyListener;
import dev.oledsmith.link.serial.Port;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A panel behind a bridge, driven from the calling thread. When the bridge is reset or loses the thread, the link
 * starts again from the init and a whole frame by itself. What it cannot mend is a {@link UserException}.
 */
public final class PanelLink implements AutoCloseable {
    public static final int SLOWEST_BAUD = Port.INITIAL_BAUD;
    public static final int FASTEST_BAUD = 1_000_000;

    private final BridgeConnection bridge;
    private final RemotePanel panel;

    private @Nullable DisplayContent wanted;
    private boolean wantedDark;

    private PanelLink(BridgeConnection bridge) {
        this.bridge = bridge;
        this.panel = new RemotePanel(bridge);
    }

    /** Greets the bridge on a port, and takes the port over even if that fails. */
    public static PanelLink connect(Port port, int fastestBaud) {
        long start = System.nanoTime();
        return connect(port, fastestBaud, () -> System.nanoTime() - start, new BridgeKeyListener() {});
    }

    static PanelLink connect(Port port, int fastestBaud, LongSupplier clock, BridgeKeyListener keys) {
        try {
            return new PanelLink(new BridgeConnection(port, fastestBaud, clock, keys));
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    public String board() {
        return bridge.board();
    }

    /** Returns what the user should know of a link that works; most often nothing. */
    public String advice() {
        return bridge.advice();
    }

    /** Shows a picture, and returns what that took once it is on the glass. */
    public Traffic show(DisplayContent picture) {
        var meter = new TrafficMeter();
        long start = bridge.channel().now();
        int bytes = send(picture);
        persist(() -> bridge.window().drain());
        meter.count(bytes, start, bridge.channel().now());
        return meter.read(bridge.channel());
    }

    /** Powers the panel down in order. The next picture powers it up again. */
    public void powerDown() {
        wantedDark = true;
        persist(() -> {});
    }

    /** Closes the port and leaves the picture up. */
    @Override
    public void close() {
        bridge.close();
    }

    /** Sends a picture with no wait for the last replies, and returns how many bytes that put on the line. */
    int send(DisplayContent picture) {
        long before = bridge.channel().bytesSent();
        wanted = picture;
        wantedDark = false;
        persist(() -> {});
        return (int) (bridge.channel().bytesSent() - before);
    }

    /** Keeps the panel for this picture powered down. */
    void blank(DisplayContent picture) {
        wanted = picture;
        powerDown();
    }

    /** Tells whether the picture is on the glass, or on its way there. */
    boolean isShowing(DisplayContent picture) {
        return panel.isShowing(picture);
    }

    /** Makes some traffic, which shows up a reset or an unplug, and keeps the keys' reports coming. */
    void refresh() {
        persist(() -> {
            bridge.watchKeys();
            panel.refresh();
        });
    }

    void listen(Duration longest) {
        persist(() -> bridge.window().listen(longest));
    }

    BridgeConnection bridge() {
        return bridge;
    }

    /** Brings the panel to what is wanted, then takes a step. */
    private void persist(Runnable step) {
        bridge.persist(
                () -> {
                    if (wanted != null) {
                        panel.catchUp(wanted, wantedDark);
                    }
                    step.run();
                },
                panel::forget);
    }
}
