package dev.oledsmith.link;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A panel behind a bridge, driven from the calling thread. When the bridge is reset or loses the thread, the link
 * starts again from the init and a whole frame by itself. What it cannot mend is a {@link UserException}.
 */
public final class PanelLink implements AutoCloseable {
    public static final int SLOWEST_BAUD = Protocol.BAUD;
    public static final int FASTEST_BAUD = 1_000_000;

    /** Short, so that a reset is noticed soon. It doubles with each loss in a row, in case the bridge is only slow. */
    private static final Duration PATIENCE = Duration.ofMillis(350);

    private static final int MOST_LOSSES = 3;

    private final PacketChannel line;
    private final Handshake handshake;

    private Handshake.Agreement bridge;
    private boolean needsGreeting;
    private boolean answering = true;
    private int losses;
    private List<Integer> found = List.of();

    private @Nullable DisplayContent wanted;
    private boolean wantedDark;
    private @Nullable Lit lit;
    private boolean knownDark;

    private record Lit(Driver driver, DisplayContent showing) {}

    private PanelLink(PacketChannel line, int fastestBaud) {
        this.line = line;
        this.handshake = new Handshake(line, fastestBaud);
        this.bridge = handshake.agree(PATIENCE);
    }

    /** Greets the bridge on a port, and takes the port over even if that fails. */
    public static PanelLink connect(Port port, int fastestBaud) {
        long start = System.nanoTime();
        return connect(port, fastestBaud, () -> System.nanoTime() - start);
    }

    static PanelLink connect(Port port, int fastestBaud, LongSupplier clock) {
        try {
            return new PanelLink(new PacketChannel(port, clock), fastestBaud);
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    public String board() {
        return bridge.greeting().board();
    }

    /** Returns what the user should know of a link that works; most often nothing. */
    public String advice() {
        return bridge.greeting().isOld()
                ? "The bridge is too old for more than 115200 baud and for scanning the bus. " + Greeting.UPLOAD
                : "";
    }

    /** Shows a picture, and returns what that took once it is on the glass. */
    public Traffic show(DisplayContent picture) {
        var meter = new Meter();
        long start = line.now();
        int bytes = send(picture);
        persist(() -> bridge.window().drain());
        meter.count(bytes, start, line.now());
        return meter.read(line);
    }

    /** Powers the panel down in order. The next picture powers it up again. */
    public void powerDown() {
        wantedDark = true;
        persist(() -> {});
    }

    /** Closes the port and leaves the picture up. */
    @Override
    public void close() {
        line.port().close();
    }

    /** Sends a picture with no wait for the last replies, and returns how many bytes that put on the line. */
    int send(DisplayContent picture) {
        long before = line.bytesSent();
        wanted = picture;
        wantedDark = false;
        persist(() -> {});
        return (int) (line.bytesSent() - before);
    }

    /** Keeps the panel for this picture powered down. */
    void blank(DisplayContent picture) {
        wanted = picture;
        powerDown();
    }

    /** Tells whether the picture is on the glass, or on its way there. */
    boolean isShowing(DisplayContent picture) {
        return !needsGreeting && lit != null && lit.showing().equals(picture);
    }

    /** Sends a part of the picture again, or a ping while the panel is dark. Either shows up a reset or an unplug. */
    void refresh() {
        persist(() -> {
            if (lit != null) {
                lit.driver().refresh();
            } else {
                bridge.window().submit(Protocol.RUN, new byte[0], Duration.ZERO);
            }
        });
    }

    void listen(Duration longest) {
        persist(() -> bridge.window().listen(longest));
    }

    RequestWindow window() {
        return bridge.window();
    }

    PacketChannel line() {
        return line;
    }

    /** After a failure, tells whether the trouble lay beyond the bridge, so that the port is worth keeping open. */
    boolean isAnswering() {
        return answering;
    }

    /** Returns the addresses that a scan found, if the last failure was that no panel answered. */
    List<Integer> found() {
        return found;
    }

    /** Brings the panel to what is wanted and takes a step, starting again as often as that makes sense. */
    private void persist(Runnable step) {
        answering = false;
        found = List.of();
        while (true) {
            try {
                if (bridge.window().isNoisy() && line.baud() > Protocol.BAUD) {
                    handshake.stayBelow(line.baud());
                    needsGreeting = true;
                }
                greetIfNeeded();
                if (wanted != null) {
                    catchUp(wanted);
                }
                step.run();
                return;
            } catch (LinkFailure e) {
                needsGreeting = true;
                if (e.status != LinkFailure.LOST) {
                    throw explain(e.status);
                }
                line.countRetry();
                if (++losses > MOST_LOSSES) {
                    throw handshake.stoppedAnswering();
                }
            }
        }
    }

    private void greetIfNeeded() {
        if (needsGreeting) {
            lit = null;
            knownDark = false;
            bridge = handshake.agree(PATIENCE.multipliedBy(1L << losses));
            needsGreeting = false;
        }
    }

    private void catchUp(DisplayContent picture) {
        Lit before = lit;
        if (before != null && !wantedDark && before.showing().setup().canRetuneTo(picture.setup())) {
            lit = new Lit(update(before, picture), picture);
        } else if (before != null || !wantedDark || !knownDark) {
            lit = null;
            if (before != null || wantedDark) {
                (before != null ? before.driver() : driverFor(picture)).powerDown();
            }
            Lit after = wantedDark ? null : new Lit(powerUp(picture), picture);
            bridge.window().drain();
            lit = after;
            knownDark = wantedDark;
            losses = 0;
            bridge.window().setPatience(PATIENCE);
        }
    }

    private Driver update(Lit before, DisplayContent picture) {
        if (before.showing().equals(picture)) {
            return before.driver();
        }
        Driver driver = before.driver();
        if (!before.showing().isTunedAs(picture)) {
            line.port().expect(picture.setup());
            driver = driver.retuned(picture.driven(), picture.inverted());
        }
        driver.show(picture.frame());
        return driver;
    }

    private Driver powerUp(DisplayContent picture) {
        Driver driver = driverFor(picture);
        driver.powerUp();
        // A panel with no reset pin keeps what an earlier session set, such as inversion, where the init is silent.
        driver = driver.retuned(picture.driven(), picture.inverted());
        driver.show(picture.frame());
        return driver;
    }

    private Driver driverFor(DisplayContent picture) {
        BusKind bus = picture.setup().bus();
        if (!bridge.greeting().has(bus)) {
            answering = true;
            throw failure(
                    "the bridge was built without " + bus,
                    "Write it again with `oledsmith bridge` and no --bus, set the pins in its bridge_pins file, and upload it.");
        }
        line.port().expect(picture.setup());
        return new Driver(picture.driven(), BridgeBus.open(bridge, picture.setup()));
    }

    private UserException explain(int status) {
        UserException failure = switch (status) {
            case Protocol.NO_ACKNOWLEDGE -> noPanel(requireNonNull(wanted).setup());
            case Protocol.BUS_FAULT ->
                failure("the I2C bus is stuck", "Check the panel's power, SDA and SCL for shorts, and their pull-ups.");
            default -> failure("the bridge refused a request with status " + status, Greeting.UPLOAD);
        };
        answering = true;
        return failure;
    }

    private UserException noPanel(PanelSetup setup) {
        String problem = "no panel answers at I2C address " + JsonWriter.hexByte(setup.address());
        String guess = "Check power, SDA and SCL, or set the project's address to "
                + JsonWriter.hexByte(setup.address() ^ 1) + ".";
        if (bridge.greeting().isOld()) {
            return failure(problem + ", and the bridge is too old to scan the bus", guess);
        }
        try {
            greetIfNeeded();
            needsGreeting = true;
            found = BridgeBus.open(bridge, setup).scan();
        } catch (LinkFailure e) {
            return failure(problem, guess);
        }
        if (found.isEmpty()) {
            return failure(
                    problem + ", and a scan found nothing",
                    "Check the panel's power and reset pin, and that SDA and SCL are not swapped.");
        }
        if (found.contains(setup.address())) {
            return failure(
                    "the panel at I2C address " + JsonWriter.hexByte(setup.address()) + " answers only now and then",
                    "Check the wires and the pull-ups, or lower the project's bus clock.");
        }
        String list = found.stream().map(JsonWriter::hexByte).collect(Collectors.joining(", "));
        return failure(
                problem + ", but a scan found " + list,
                "Set the project's address to "
                        + (found.size() == 1 ? list + " if that is the panel." : "the panel's."));
    }

    private UserException failure(String problem, String cure) {
        return new UserException(line.port().name(), problem, cure);
    }
}
