package dev.oledsmith.runtime;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.program.MenuCursor;
import dev.oledsmith.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What changes while a design runs. It is no part of the document.
 *
 * @param values those that have been set, each with its present reading as its sample
 * @param time the milliseconds that animations have run for
 * @param unknown the values that show their placeholders
 * @param cursor that of the menu on the screen that is drawn
 * @param regions the bitmaps that firmware has supplied
 */
public record State(
        Map<String, Value> values, long time, Set<String> unknown, MenuCursor cursor, Map<String, Bitmap> regions) {
    /** Every value at its sample, and the clock at zero. */
    public static final State START = new State(Map.of(), 0);

    public State {
        values = Map.copyOf(values);
        unknown = Set.copyOf(unknown);
        regions = Map.copyOf(regions);
    }

    public State(Map<String, Value> values, long time) {
        this(values, time, Set.of(), MenuCursor.FIRST, Map.of());
    }

    public State at(long milliseconds) {
        return new State(values, milliseconds, unknown, cursor, regions);
    }

    public State with(String name, Value reading) {
        return with(name, reading, true);
    }

    /** Makes a value that has a placeholder unknown. */
    public State without(String name, Value declared) {
        return with(name, declared.cleared(), false);
    }

    public State with(String name, Value reading, boolean isKnown) {
        Map<String, Value> more = new HashMap<>(values);
        more.put(name, reading);
        Set<String> others = new HashSet<>(unknown);
        others.remove(name);
        if (!isKnown) {
            others.add(name);
        }
        return new State(more, time, others, cursor, regions);
    }

    public State withCursor(MenuCursor other) {
        return new State(values, time, unknown, other, regions);
    }

    public State withRegion(String name, Bitmap pixels) {
        Map<String, Bitmap> more = new HashMap<>(regions);
        more.put(name, pixels);
        return new State(values, time, unknown, cursor, more);
    }

    /** Returns a value as it stands. A reading is dropped once its value's type or range has been edited. */
    public Value current(String name, Value declared) {
        Value reading = values.get(name);
        return reading != null && declared.isLike(reading) ? reading : declared;
    }
}
