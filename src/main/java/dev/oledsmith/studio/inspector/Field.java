package dev.oledsmith.studio.inspector;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.value.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One editable setting in the inspector. Values are text, the way they are typed or listed.
 *
 * @param range the numbers that the arrows and scrubbing keep to
 * @param read gives nothing where the selected elements differ
 */
public record Field(
        String key,
        String label,
        ControlType input,
        List<String> choices,
        Range range,
        Function<EditState, Optional<String>> read,
        BiFunction<EditState, String, EditState> write) {
    private static final Range COORDINATES = new Range(-Property.FARTHEST, Property.FARTHEST, 0);

    /** The control that suits it. */
    public enum ControlType {
        NUMBER,
        /** A number whose empty form means automatic, or none. */
        OPTIONAL_NUMBER,
        LINE,
        /** A line whose empty form means always. */
        CONDITION,
        /** A value, picked from a list, or an expression. */
        FORMULA,
        /** A button to where a menu's rows are edited. */
        ROWS,
        /** Lines that may show values. */
        WORDING,
        PARAGRAPH,
        FLAG,
        /** One of the project's names. */
        NAME,
        /** One of some fixed words. */
        CHOICE,
        FONT
    }

    Field(
            String key,
            String label,
            ControlType input,
            List<String> choices,
            Function<EditState, Optional<String>> read,
            BiFunction<EditState, String, EditState> write) {
        this(key, label, input, choices, COORDINATES, read, write);
    }

    static Field of(
            String key,
            String label,
            ControlType input,
            Function<EditState, Object> read,
            BiFunction<EditState, String, EditState> write) {
        return new Field(
                key,
                label,
                input,
                List.of(),
                state -> Optional.of(read.apply(state).toString()),
                write);
    }

    boolean isNumber() {
        return input == ControlType.NUMBER || input == ControlType.OPTIONAL_NUMBER;
    }

    Field offering(List<String> offered) {
        return new Field(key, label, input, offered, range, read, write);
    }

    Field within(int min, int max) {
        return new Field(key, label, input, choices, new Range(min, max, 0), read, write);
    }
}
