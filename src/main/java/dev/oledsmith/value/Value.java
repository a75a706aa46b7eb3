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
}
