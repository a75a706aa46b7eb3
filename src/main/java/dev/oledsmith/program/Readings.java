package dev.oledsmith.program;

import dev.oledsmith.value.Value;
import java.util.Optional;

/** What a running program reads: its values as they stand, and its clock. */
public interface Readings {
    /** For what depends on nothing. */
    Readings NONE = new Readings() {
        @Override
        public Optional<Value> value(String name) {
            return Optional.empty();
        }

        @Override
        public long time() {
            return 0;
        }
    };

    /** Returns a value with its present reading as its sample. */
    Optional<Value> value(String name);

    /** Returns the milliseconds that animations have run for. */
    long time();

    default Value reading(String name) {
        return value(name).orElseThrow();
    }
}
