package dev.oledsmith.studio.play;

import dev.oledsmith.design.Screen;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.runtime.State;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.link.LiveModel;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Runs the design as its firmware will. It reads the document and never writes it. UI thread only. */
public final class PlayModel {
    /** A longer pause is the designer's, not the user's, and must not turn a press into a long one. */
    private static final int LONGEST_TICK = 100;

    private static final int MOST_LOGGED = 500;

    private final Editor editor;
    private final LiveModel live;
    private final Consumer<Notice> notices;
    private final LongSupplier clock;
    private final PlayRecording recording;
    private final ObjectProperty<@Nullable Player> player = new SimpleObjectProperty<>();
    private final ObservableList<PlayEvent> log = FXCollections.observableArrayList();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Set<String> down = new LinkedHashSet<>();
    private Renderer renderer;
    private int firstScreen;
    private long lastTick;
    private long played;
    private @Nullable PlayedFrame shown;

    /** An event for the firmware, or else a change of screen. */
    public record PlayEvent(long milliseconds, String name, boolean emitted) {}

    private record PlayedFrame(int screen, State state, Bitmap frame, long until) {}

    /** The clock counts milliseconds. */
    public PlayModel(Editor editor, LiveModel live, Services services, Jobs jobs, LongSupplier clock) {
        this.editor = editor;
        this.live = live;
        this.notices = services.notices();
        this.clock = clock;
        renderer = editor.savedRenderer();
        recording = new PlayRecording(services, jobs);
        live.setBoardKeys(this::boardKey, this::turn);
        editor.onDesignChanged(this::followDesign);
    }

    /** What runs; null while nothing does. Each start makes another. */
    public ReadOnlyObjectProperty<@Nullable Player> player() {
        return player;
    }

    public boolean isPlaying() {
        return player.get() != null;
    }

    /** Starts as at power-on, but on any screen. A design that has errors gives a notice instead. */
    public void start(int screen) {
        editor.settle();
        Renderer next = editor.savedRenderer();
        try {
            Player started = new Player(ProgramCompiler.compile(next));
            firstScreen = Math.min(screen, next.design().screens().size() - 1);
            if (firstScreen > 0) {
                started.show(firstScreen);
            }
            renderer = next;
            lastTick = clock.getAsLong();
            shown = null;
            down.clear();
            log.clear();
            player.set(started);
            publish(started);
        } catch (UserException e) {
            stop();
            notices.accept(Notice.warning("This cannot be played yet: " + e.getMessage()));
        }
    }

    public void restart() {
        start(firstScreen);
    }

    /** A recording is offered for saving. */
    public void stop() {
        player.set(null);
        live.showInsteadOfCanvas(null);
        recording.finish(played);
    }

    /** Calls the listener whenever the frame, a value or a key has changed. */
    public void onChanged(Runnable listener) {
        listeners.add(listener);
    }

    /** Returns the design that runs, in its present state. */
    public Renderer renderer() {
        return shown == null ? renderer : renderer.withState(shown.state());
    }

    public Bitmap frame() {
        return shown == null ? Bitmap.EMPTY : shown.frame();
    }

    public ObservableList<PlayEvent> log() {
        return log;
    }

    public ReadOnlyBooleanProperty recording() {
        return recording.running();
    }

    public void toggleRecording() {
        if (recording.running().get()) {
            recording.finish(played);
        } else if (isPlaying()) {
            recording.begin(renderer.design(), frame(), played);
        }
    }

    public boolean isDown(String key) {
        return down.contains(key);
    }

    /** The repeats of a keyboard change nothing: the device makes its own. */
    public void key(String key, boolean isDown) {
        if (isPlaying() && (isDown ? down.add(key) : down.remove(key))) {
            act(running -> running.key(key, isDown));
            listeners.forEach(Runnable::run);
        }
    }

    public void releaseKeys() {
        List.copyOf(down).forEach(key -> key(key, false));
    }

    public void turn(int detents) {
        act(running -> running.turn(detents));
    }

    /** Lets the time since the last call pass. Call it every few milliseconds. */
    public void tick() {
        act(running -> {});
    }

    /** Lets more time pass at once, to reach an idle trigger. */
    public void skip(int milliseconds) {
        act(running -> running.tick(milliseconds));
    }

    /** Sets a value as firmware would. A reading that does not fit is refused with a notice. */
    public void set(String name, UnaryOperator<Value> change) {
        try {
            act(running -> running.set(name, change.apply(running.reading(name))));
        } catch (UserException e) {
            notices.accept(Notice.of(e));
        }
    }

    public void clear(String name) {
        act(running -> running.clear(name));
    }

    public void fill(DrawRegion region, Bitmap pixels) {
        act(running -> running.fill(
                region.name(),
                pixels.cropped(
                        new Box(0, 0, region.reach().width(), region.reach().height()))));
    }

    private void boardKey(int index, boolean isDown) {
        List<String> keys = renderer.design().controls().allKeys();
        if (index < keys.size()) {
            key(keys.get(index), isDown);
        }
    }

    private void act(Consumer<Player> action) {
        Player running = player.get();
        if (running != null) {
            long now = clock.getAsLong();
            long elapsed = Math.min(LONGEST_TICK, now - lastTick);
            lastTick = now;
            played += elapsed;
            running.tick(elapsed);
            action.accept(running);
            publish(running);
        }
    }

    private void publish(Player running) {
        State state = running.state();
        PlayedFrame before = shown;
        for (Optional<String> event = running.nextEvent(); event.isPresent(); event = running.nextEvent()) {
            note(new PlayEvent(state.time(), event.get(), true));
        }
        if (before == null || before.screen() != running.screenIndex()) {
            note(new PlayEvent(state.time(), running.screen(), false));
        } else if (state.time() < before.until()
                && state.at(0).equals(before.state().at(0))) {
            return;
        }
        Renderer now = renderer.withState(state);
        Screen screen = renderer.design().screens().get(running.screenIndex());
        Bitmap frame = now.render(screen);
        shown = new PlayedFrame(running.screenIndex(), state, frame, now.nextChange(screen));
        live.showInsteadOfCanvas(frame);
        listeners.forEach(Runnable::run);
        recording.add(frame, played);
    }

    private void note(PlayEvent event) {
        log.remove(0, Math.max(0, log.size() + 1 - MOST_LOGGED));
        log.add(event);
    }

    /** The file may be reloaded meanwhile, and the live link's controls change the panel, which needs no new start. */
    private void followDesign() {
        if (!isPlaying()) {
            return;
        }
        Renderer next = editor.savedRenderer();
        PanelSetup panel = next.design().panel();
        if (!panel.canvas().equals(renderer.design().panel().canvas())) {
            recording.finish(played);
            restart();
        } else if (next.equals(renderer.withDesign(renderer.design().withPanel(panel)))) {
            renderer = next;
            listeners.forEach(Runnable::run);
        } else {
            restart();
        }
    }
}
