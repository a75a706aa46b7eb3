package dev.oledsmith.studio.inspector;

import dev.oledsmith.design.edit.EditState;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One editable setting in the inspector. Values are text, the way they are typed or listed.
 *
 * @param read gives nothing where the selected elements differ
 */
public record Field(
        String key,
        String label,
        ControlType input,
        List<String> choices,
        Function<EditState, Optional<String>> read,
        BiFunction<EditState, String, EditState> write) {

    /** The control that suits it. */
    public enum ControlType {
        NUMBER,
        /** A number whose empty form means automatic. */
        OPTIONAL_NUMBER,
        LINE,
        /** A line whose empty form means always. */
        CONDITION,
        PARAGRAPH,
        FLAG,
        CHOICE,
        FONT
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

    Field offering(List<String> offered) {
        return new Field(key, label, input, offered, read, write);
    }
}
