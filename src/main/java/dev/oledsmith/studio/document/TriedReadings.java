package dev.oledsmith.studio.document;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.UserException;
import dev.oledsmith.runtime.State;
import dev.oledsmith.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps the readings that are being tried in step with the values that the design declares. */
final class TriedReadings {
    private TriedReadings() {}

    /** Follows an edit, or its undoing: a renamed value keeps its reading. */
    static State carried(State state, Map<String, Value> before, Map<String, Value> after) {
        List<String> oldNames = List.copyOf(before.keySet());
        List<String> newNames = List.copyOf(after.keySet());
        State carried = State.START.at(state.time());
        for (int i = 0; i < newNames.size(); i++) {
            String name = newNames.get(i);
            // A rename keeps the order of the values.
            boolean renamed = oldNames.size() == newNames.size()
                    && !before.containsKey(name)
                    && !after.containsKey(oldNames.get(i));
            Optional<Value> reading = Optional.ofNullable(state.values().get(renamed ? oldNames.get(i) : name))
                    .flatMap(tried -> fitted(tried, requireNonNull(after.get(name))));
            if (reading.isPresent()) {
                carried = carried.with(name, reading.get());
            }
        }
        return carried;
    }

    /** Returns nothing for a reading that no longer fits its value, or that is now the sample. */
    private static Optional<Value> fitted(Value reading, Value declared) {
        try {
            return reading.type() == declared.type()
                    ? Optional.of(declared.withSample(reading.sampleText())).filter(fit -> !fit.equals(declared))
                    : Optional.empty();
        } catch (UserException e) {
            return Optional.empty();
        }
    }
}
