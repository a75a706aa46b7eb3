package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import java.util.Optional;

/** The project's values, by name. */
@FunctionalInterface
public interface Values {
    Optional<Value> value(String name);

    /** Returns a value of the kind that an element needs; {@code wanted} names that kind in the error. */
    default <V extends Value> V value(String name, Class<V> kind, String wanted) {
        Value value =
                value(name).orElseThrow(() -> new UserException("unknown value " + Words.quoted(name), "Add it."));
        if (!kind.isInstance(value)) {
            throw new UserException(
                    "value " + Words.quoted(name) + " has the type " + Words.id(value.type()),
                    "Use " + wanted + " here.");
        }
        return kind.cast(value);
    }

    default Formula.Input input(String name) {
        return new Formula.Input(name, value(name, Scalar.class, "a number, a bool, an enum or a series"));
    }
}
