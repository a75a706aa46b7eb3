package dev.oledsmith.studio.link;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.link.diagnosis.Diagnosis;
import dev.oledsmith.link.diagnosis.DisplayFault;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.serial.Port;
import dev.oledsmith.link.serial.SerialPorts;
import dev.oledsmith.link.session.DisplayContent;
import dev.oledsmith.link.session.LiveSession;
import dev.oledsmith.link.session.PanelLink;
import dev.oledsmith.link.session.Traffic;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The live link of one window: every change to the canvas, drafts included, goes to the module. */
public final class LiveModel {
    private static final String IDLE_KEY = "live.blankAfterSeconds";

    private final Editor editor;
    private final Services services;
    private final StringProperty port = new SimpleStringProperty("");
    private final ObjectProperty<LiveSession.@Nullable Status> status = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Traffic> traffic = new SimpleObjectProperty<>();
    private final ObjectProperty<VirtualModule.@Nullable Snapshot> virtualGlass = new SimpleObjectProperty<>();
    private final BooleanProperty inverted = new SimpleBooleanProperty();
    private final BooleanProperty flipped = new SimpleBooleanProperty();
    private final BooleanProperty diagnosing = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable TestPattern> pattern = new SimpleObjectProperty<>();
    /** Stopped sessions, by port. Each may still be powering its panel down. */
    private final Map<String, LiveSession> ending = new HashMap<>();

    private @Nullable LiveSession session;
    private @Nullable Bitmap played;
    private BiConsumer<Integer, Boolean> boardKey = (index, isDown) -> {};
    private IntConsumer boardTurn = detents -> {};
    private int connections;
    private long patternStep;

    public LiveModel(Editor editor, Services services) {
        this.editor = editor;
        this.services = services;
        editor.onShown(this::send);
        Stream.of(inverted, flipped, diagnosing, pattern)
                .forEach(choice -> choice.addListener((property, before, after) -> send()));
    }

    /** The port in use; empty when there is no link. */
    public ReadOnlyStringProperty port() {
        return port;
    }

    public ReadOnlyObjectProperty<LiveSession.@Nullable Status> status() {
        return status;
    }

    public ReadOnlyObjectProperty<@Nullable Traffic> traffic() {
        return traffic;
    }

    public ReadOnlyObjectProperty<VirtualModule.@Nullable Snapshot> virtualGlass() {
        return virtualGlass;
    }

    public BooleanProperty inverted() {
        return inverted;
    }

    public BooleanProperty flipped() {
        return flipped;
    }

    /** While this is set, the module shows the border pattern just as the project's setup drives it. */
    public BooleanProperty diagnosing() {
        return diagnosing;
    }

    /** What the module shows instead of the canvas. */
    public ObjectProperty<@Nullable TestPattern> pattern() {
        return pattern;
    }

    /** Gives the module a frame of play mode's; null, to return to the canvas. */
    public void showInsteadOfCanvas(@Nullable Bitmap frame) {
        played = frame;
        send();
    }

    /** Sets who hears of the board's keys, by their index among the project's, and of its encoder's detents. */
    public void setBoardKeys(BiConsumer<Integer, Boolean> key, IntConsumer turn) {
        boardKey = key;
        boardTurn = turn;
    }

    public void stepPattern() {
        patternStep++;
        send();
    }

    /** Changes the project's contrast. Calls join one undo step until the editor closes it. */
    public void setContrast(int contrast) {
        editor.applyRepeating(
                "Change contrast",
                state -> state.withPanel(
                        setup -> setup.withOverrides(setup.overrides().withContrast(contrast))));
    }

    /** Stores a fault's correction in the project, and returns whether it has one. */
    public boolean correct(DisplayFault fault) {
        PanelSetup corrected = fault.corrected();
        return corrected != null && editor.apply("Correct the display", state -> state.withPanel(setup -> corrected));
    }

    /** Returns how long a still picture stays up; 0 means for ever. */
    public int blankAfterSeconds() {
        return Math.max(0, (int) services.settings().number(IDLE_KEY, LiveSession.USUAL_IDLE_SECONDS));
    }

    public void setBlankAfterSeconds(int seconds) {
        services.settings().setNumber(IDLE_KEY, seconds);
        services.settings().save();
        send();
    }

    public void connect(String portName) {
        PanelSetup setup = editor.design().panel();
        connect(
                portName,
                shows -> portName.equals(VirtualModule.NAME)
                        ? new VirtualModule(setup, shows)
                        : SerialPorts.open(portName));
    }

    /** Links to any port. The function opens it, on the link's thread, given where a virtual module reports its glass. */
    public void connect(String portName, Function<Consumer<VirtualModule.Snapshot>, Port> open) {
        disconnect();
        LiveSession earlier = ending.remove(portName);
        var news = new SessionEvents();
        Supplier<Port> opener = () -> {
            if (earlier != null) {
                earlier.stopAndWait();
            }
            return open.apply(glass -> news.whileCurrent(() -> virtualGlass.set(glass)));
        };
        var started = new LiveSession(opener, PanelLink.FASTEST_BAUD, showing(), news);
        started.setBlankAfter(Duration.ofSeconds(blankAfterSeconds()));
        started.start();
        session = started;
        port.set(portName);
    }

    /** The panel is powered down in the background. */
    public void disconnect() {
        connections++;
        if (session != null) {
            session.stop();
            ending.put(port.get(), session);
            session = null;
        }
        port.set("");
        status.set(null);
        traffic.set(null);
        virtualGlass.set(null);
        inverted.set(false);
        flipped.set(false);
        pattern.set(null);
    }

    private void send() {
        if (session != null) {
            session.setBlankAfter(Duration.ofSeconds(blankAfterSeconds()));
            session.show(showing());
        }
    }

    private DisplayContent showing() {
        PanelSetup setup = editor.shown().design().panel();
        TestPattern chosen = pattern.get();
        return diagnosing.get()
                ? Diagnosis.pattern(setup)
                : new DisplayContent(
                        setup,
                        chosen == null ? frame(setup) : chosen.draw(setup.canvas(), patternStep),
                        inverted.get(),
                        flipped.get());
    }

    /** For a moment after the panel has changed, play mode's frame is still the old panel's. */
    private Bitmap frame(PanelSetup setup) {
        return played != null && played.bounds().equals(setup.canvas()) ? played : editor.shownFrame();
    }

    private void report(LiveSession.Status news) {
        LiveSession.Status before = status.get();
        status.set(news);
        if (news.state() == LiveSession.LinkState.RETRYING) {
            traffic.set(null);
            Stream<Notice.NoticeButton> offers = Stream.concat(
                    news.found().stream()
                            .filter(address ->
                                    address != editor.design().panel().address())
                            .limit(2)
                            .map(this::offerAddress),
                    Stream.of(new Notice.NoticeButton("Disconnect", this::disconnect)));
            services.notices().accept(new Notice(news.detail(), true, offers.toList()));
        } else if (!news.advice().isEmpty()
                && (before == null || before.advice().isEmpty())) {
            services.notices().accept(Notice.warning(news.advice()));
        } else if (before != null && before.state() == LiveSession.LinkState.RETRYING) {
            services.notices().accept(Notice.info("The link is up again."));
        }
    }

    private Notice.NoticeButton offerAddress(int address) {
        return new Notice.NoticeButton(
                "Use " + JsonWriter.hexByte(address),
                () -> editor.apply("Change address", state -> state.withPanel(setup -> setup.withAddress(address))));
    }

    /** Carries one session's news to the UI thread, for as long as that session is the window's. */
    private final class SessionEvents implements LiveSession.LinkListener {
        private final int connection = connections;

        @Override
        public void status(LiveSession.Status news) {
            whileCurrent(() -> report(news));
        }

        @Override
        public void traffic(Traffic news) {
            whileCurrent(() -> traffic.set(news));
        }

        @Override
        public void key(int index, boolean isDown) {
            // A key that is down as the link ends is let go after that.
            if (isDown) {
                whileCurrent(() -> boardKey.accept(index, true));
            } else {
                services.ui().execute(() -> boardKey.accept(index, false));
            }
        }

        @Override
        public void turn(int detents) {
            whileCurrent(() -> boardTurn.accept(detents));
        }

        void whileCurrent(Runnable update) {
            services.ui().execute(() -> {
                if (connection == connections) {
                    update.run();
                }
            });
        }
    }
}
