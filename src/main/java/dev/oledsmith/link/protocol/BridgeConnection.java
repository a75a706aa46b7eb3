package dev.oledsmith.link.protocol;

import dev.oledsmith.io.UserException;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The host's end of a bridge. It greets the bridge again whenever that was reset or has lost the thread. */
public final class BridgeConnection {
    /** Short, so that a reset is noticed soon. It doubles with each loss in a row, in case the bridge is only slow. */
    private static final Duration PATIENCE = Duration.ofMillis(350);

    private static final int MOST_LOSSES = 3;

    private final PacketChannel line;
    private final Handshake handshake;
    private final KeyReports keys;

    private Handshake.Negotiated bridge;
    private @Nullable PanelSetup panel;
    private boolean needsGreeting;
    private boolean answering = true;
    private int losses;
    private List<Integer> found = List.of();

    /** Greets the bridge. The clock counts nanoseconds. */
    public BridgeConnection(Port port, int fastestBaud, LongSupplier clock, BridgeKeyListener keyListener) {
        this.keys = new KeyReports(keyListener);
        this.line = new PacketChannel(port, clock);
        this.handshake = new Handshake(line, fastestBaud);
        this.bridge = handshake.agree(PATIENCE);
    }

    public String board() {
        return bridge.greeting().board();
    }

    /** Returns what the user should know of a link that works; most often nothing. */
    public String advice() {
        return bridge.greeting().isOld()
                ? "The bridge is too old for more than 115200 baud and for scanning the bus. " + HelloReply.UPLOAD
                : "";
    }

    public boolean hasKeys() {
        return bridge.greeting().hasKeys();
    }

    /** Has the bridge report its keys, if it has any. Asking again now and then makes up for a report that was lost. */
    public void watchKeys() {
        if (hasKeys()) {
            bridge.window().watchKeys(keys::accept);
        }
    }

    /** Lets go of the keys that are down, and closes the port. */
    public void close() {
        keys.forget();
        line.port().close();
    }

    public RequestWindow window() {
        return bridge.window();
    }

    public PacketChannel channel() {
        return line;
    }

    /** After a failure, tells whether the trouble lay beyond the bridge, so that the port is worth keeping open. */
    public boolean isAnswering() {
        return answering;
    }

    /** Returns the addresses that a scan found, if the last failure was that no panel answered. */
    public List<Integer> found() {
        return found;
    }

    /**
     * Takes a step, starting it again as often as that makes sense. What cannot be mended is a {@link UserException}.
     *
     * @param onLoss is run whenever the buses opened so far become useless, and the panel's state unknown
     */
    public void persist(Runnable step, Runnable onLoss) {
        answering = false;
        found = List.of();
        while (true) {
            try {
                if (bridge.window().isNoisy() && line.baud() > Protocol.BAUD) {
                    handshake.stayBelow(line.baud());
                    needsGreeting = true;
                    keys.forget();
                    onLoss.run();
                }
                if (needsGreeting) {
                    greet();
                    needsGreeting = false;
                }
                step.run();
                return;
            } catch (LinkFailure e) {
                needsGreeting = true;
                keys.forget();
                onLoss.run();
                if (e.status != LinkFailure.LOST) {
                    UserException failure = explain(e.status);
                    answering = true;
                    throw failure.at(line.port().name());
                }
                line.countRetry();
                if (++losses > MOST_LOSSES) {
                    throw handshake.stoppedAnswering();
                }
            }
        }
    }

    /** Configures the bridge for a panel. */
    public PanelBus openBus(PanelSetup setup) {
        if (!bridge.greeting().has(setup.bus())) {
            answering = true;
            throw new UserException(
                    line.port().name(),
                    "the bridge was built without " + setup.bus() + (hasKeys() ? ", or has a key on a pin of it" : ""),
                    "Write it again with `oledsmith bridge` and no --bus, set the pins in its bridge_pins file, and upload it.");
        }
        panel = setup;
        line.port().expect(setup);
        return BridgeBus.open(bridge, setup);
    }

    /** Waits for every reply, after which the losses so far no longer count. */
    public void settle() {
        bridge.window().drain();
        losses = 0;
        bridge.window().setPatience(PATIENCE);
    }

    private void greet() {
        bridge = handshake.agree(PATIENCE.multipliedBy(1L << losses));
    }

    private UserException explain(int status) {
        if (status != Protocol.NO_ACKNOWLEDGE || panel == null) {
            return BusErrors.refused(status);
        }
        PanelSetup setup = panel;
        if (bridge.greeting().isOld()) {
            return BusErrors.noPanel(setup.address(), ", and the bridge is too old to scan the bus");
        }
        try {
            greet();
            found = BridgeBus.open(bridge, setup).scan();
            return BusErrors.afterScan(setup.address(), found);
        } catch (LinkFailure e) {
            return BusErrors.noPanel(setup.address(), "");
        }
    }
}
