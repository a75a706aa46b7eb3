package dev.oledsmith.value;

import dev.oledsmith.io.UserException;

/** Something that firmware will supply. Its sample stands in for it until then. */
public sealed interface Value permits Scalar, TextValue {
    ValueType type();

    /** Returns the sample the way it is typed. */
    String sampleText();

    /** Reads a new sample as the user typed it, refusing one that does not fit. */
    Value withSample(String typed);

    /** Tells whether two values differ in their samples at most. */
    default boolean isLike(Value other) {
        try {
            return withSample(other.sampleText()).equals(other);
        } catch (UserException e) {
            return false;
        }
    }

    /** Returns it as it is while it is not known: at its least, or empty. */
    default Value cleared() {
        return this instanceof Scalar scalar && isSettable()
                ? scalar.withSample(scalar.range().min())
                : withSample("");
    }

    /** Tells whether it is one number, which keys and actions can set. */
    default boolean isSettable() {
        return this instanceof NumberValue || this instanceof FlagValue || this instanceof ChoiceValue;
    }
}
