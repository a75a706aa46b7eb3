package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Readings;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;

/** The project's values, by name. */
public interface Values extends Readings {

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

    default Expression.Input input(String name) {
        Scalar scalar = scalar(name);
        return new Expression.Input(name, scalar.type(), scalar.range());
    }

    default Scalar scalar(String name) {
        return value(name, Scalar.class, "a number, a bool, an enum or a series");
    }
}
