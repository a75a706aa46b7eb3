package dev.oledsmith.runtime;

import dev.oledsmith.value.Value;
import java.util.HashMap;
import java.util.Map;

/**
 * What changes while a design runs. It is no part of the document.
 *
 * @param values those that have been set, each with its present reading as its sample
 * @param time the milliseconds that animations have run for
 */
public record State(Map<String, Value> values, long time) {
    /** Every value at its sample, and the clock at zero. */
    public static final State START = new State(Map.of(), 0);

    public State {
        values = Map.copyOf(values);
    }

    public State at(long milliseconds) {
        return new State(values, milliseconds);
    }

    public State with(String name, Value reading) {
        Map<String, Value> more = new HashMap<>(values);
        more.put(name, reading);
        return new State(more, time);
    }

    /** Returns a value as it stands. A reading is dropped once its value's type or range has been edited. */
    public Value current(String name, Value declared) {
        Value reading = values.get(name);
        return reading != null && declared.isLike(reading) ? reading : declared;
    }
}
