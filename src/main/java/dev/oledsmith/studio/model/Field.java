package dev.oledsmith.studio.model;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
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
        Input input,
        List<String> choices,
        Function<EditState, Optional<String>> read,
        BiFunction<EditState, String, EditState> write) {

    /** The control that suits it. */
    public enum Input {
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
            Input input,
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

    /** Reads a whole number, in decimal or as 0x3C. */
    public static int number(String typed) {
        String text = Words.lower(typed.strip()).replace('−', '-');
        try {
            return text.startsWith("0x") ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new UserException(Words.quoted(typed) + " is not a whole number", "Type digits only.");
        }
    }
}
