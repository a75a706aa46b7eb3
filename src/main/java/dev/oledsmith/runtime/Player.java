package dev.oledsmith.runtime;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.device.FlowTables;
import dev.oledsmith.device.Navigator;
import dev.oledsmith.device.SettingsCodec;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.MenuCursor;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.Readings;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Runs a program as its firmware would, with the {@link Navigator} that the Java driver ships. A list starts with its
 * samples, as though firmware had supplied them. Not thread-safe.
 */
public final class Player {
    private final Program program;
    private final Flow flow;
    private final List<String> names;
    private final Navigator navigator;
    private final SettingsCodec settings;
    private final Interpreter logic = new Interpreter();
    private State state;
    private byte[] saved;
    private IntConsumer watcher = action -> {};

    public Player(Program program) {
        this.program = program;
        flow = program.flow();
        names = List.copyOf(program.values().keySet());
        state = new State(program.values(), 0);
        for (String name : names) {
            state = state.with(
                    name, reading(name), program.settingsOf(name).placeholder().isEmpty());
        }
        navigator = new Navigator(
                new FlowTables(flow.menuKeyTable(), flow.triggerTable(), flow.menuTable(), flow.rowTable()), logic);
        settings = new SettingsCodec(StoredValue.table(program));
        saved = settings.save(logic);
    }

    public Program program() {
        return program;
    }

    /** Returns the index of the screen that is on show. */
    public int screenIndex() {
        return navigator.screen();
    }

    public String screen() {
        return program.screens().get(navigator.screen()).name();
    }

    /** Returns what that screen is drawn from. */
    public State state() {
        return state.withCursor(
                new MenuCursor(navigator.row(), navigator.item(), navigator.isEditing(), navigator.draft()));
    }

    /** Returns a value with its present reading as its sample. */
    public Value reading(String name) {
        return requireNonNull(state.values().get(Words.choose(names, known -> known, "value", name)));
    }

    public void key(String key, boolean isDown) {
        navigator.key(flow.keys().indexOf(Words.choose(flow.keys(), known -> known, "key", key)), isDown);
    }

    /** Presses a key and lets it go. */
    public void press(String key) {
        key(key, true);
        key(key, false);
    }

    public void turn(int detents) {
        navigator.turn(detents);
    }

    public void tick(long milliseconds) {
        state = state.at((state.time() + milliseconds) & Integer.MAX_VALUE);
        navigator.tick(milliseconds);
    }

    /** Returns the milliseconds until a held key or an idle trigger next acts. */
    public long untilDue() {
        return navigator.untilDue();
    }

    /** Shows a screen, as the action {@code go} does. */
    public void show(int screen) {
        navigator.go(screen);
        navigator.settle();
    }

    /** Takes a value that differs from the program's in its sample at most. */
    public void set(String name, Value reading) {
        state = state.with(name, reading);
        navigator.settle();
    }

    /** Sets a value as the user typed it. Its placeholder makes it unknown. */
    public void set(String name, String typed) {
        preset(name, typed);
        navigator.settle();
    }

    /** Sets a value likewise, but leaves its triggers to the next call, so that several can change at once. */
    public Player preset(String name, String typed) {
        String exact = Words.choose(names, known -> known, "value", name);
        state = program.settingsOf(exact).placeholder().equals(Optional.of(typed))
                ? state.without(exact, reading(exact))
                : state.with(exact, reading(exact).withSample(typed));
        return this;
    }

    /** Takes a reading likewise. */
    public void preset(String name, Value reading) {
        state = state.with(name, reading);
    }

    /** Makes a value that has a placeholder unknown, and empties a series. */
    public void clear(String name) {
        state = state.with(
                name,
                reading(name).cleared(),
                program.settingsOf(name).placeholder().isEmpty());
        navigator.settle();
    }

    public void fill(String region, Bitmap pixels) {
        state = state.withRegion(region, pixels);
    }

    /** Tells whether a stored value differs from what was last saved or loaded, or from its start. */
    public boolean settingsChanged() {
        return !Arrays.equals(saved, settings.save(logic));
    }

    public byte[] save() {
        saved = settings.save(logic);
        return saved.clone();
    }

    /** Returns false for blank or damaged bytes, which change nothing. */
    public boolean load(byte[] bytes) {
        boolean understood = settings.load(bytes, logic);
        if (understood) {
            saved = settings.save(logic);
            navigator.settle();
        }
        return understood;
    }

    /** Tells of each action, by its index, just before it runs. */
    public void watchActions(IntConsumer listener) {
        watcher = listener;
    }

    /** Takes the oldest event that is waiting. */
    public Optional<String> nextEvent() {
        return Optional.of(navigator.nextEvent()).filter(event -> event >= 0).map(flow.events()::get);
    }

    private final class Interpreter implements Navigator.Logic, Readings {
        @Override
        public Optional<Value> value(String name) {
            return Optional.ofNullable(state.values().get(name));
        }

        @Override
        public long time() {
            return state.time();
        }

        @Override
        public boolean isKnown(String name) {
            return !state.unknown().contains(name);
        }

        @Override
        public int get(int value) {
            return scalar(value).sample();
        }

        @Override
        public void set(int value, int number) {
            state = state.with(names.get(value), scalar(value).withSample(number));
        }

        @Override
        public int count(int row) {
            return (int) flow.rows().get(row).count().evaluate(this);
        }

        @Override
        public boolean holds(int condition) {
            return flow.conditions().get(condition).evaluate(this) != 0;
        }

        @Override
        public void act(int action) {
            watcher.accept(action);
            for (Flow.Instruction step : flow.actions().get(action)) {
                switch (step.kind()) {
                    case OPEN -> navigator.open(step.target());
                    case GO -> navigator.go(step.target());
                    case BACK -> navigator.back();
                    case EMIT -> navigator.emit(step.target());
                    case SET -> set(step.target(), (int) step.number().evaluate(this));
                }
            }
        }

        @Override
        public void moved() {
            // The picture is drawn afresh from the state whenever it is asked for.
        }

        private Scalar scalar(int value) {
            return (Scalar) reading(names.get(value));
        }
    }
}
