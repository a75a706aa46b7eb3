package dev.oledsmith.export.source;

import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.Range;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;

/** Lets a template ask what kind of value it is declaring. */
public interface ValueKinds {
    Value value();

    default boolean isNumber() {
        return value() instanceof NumberValue || value() instanceof ChoiceValue;
    }

    default boolean isFlag() {
        return value() instanceof FlagValue;
    }

    default boolean isSeries() {
        return value() instanceof SeriesValue;
    }

    default boolean isList() {
        return value() instanceof ListValue;
    }

    default boolean isText() {
        return value() instanceof TextValue;
    }

    default Range range() {
        return ((Scalar) value()).range();
    }
}
