package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Expression;
import dev.oledsmith.program.Readings;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.Collection;
import java.util.List;

/** The project's values, by name. */
public interface Values extends Readings {
    /** The name of the enum that chooses the language, in a project that has translations. */
    String LANGUAGE = "language";

    /** Returns a text in the language that is shown. */
    default String translated(String source) {
        return source;
    }

    /** Likewise for an option, a label or a placeholder, which has one line. */
    default String translatedLabel(String source) {
        return translated(source).replaceAll("[\\n\\t]", " ");
    }

    /** Takes a label or a picture for each language of the project's files, and returns those of the languages that can be chosen. */
    default <T> List<T> forLanguages(List<T> labels) {
        return labels;
    }

    /** Returns an enum's options as they are shown. The codes of languages are the same in all of them. */
    default List<String> shownOptions(String name) {
        List<String> options = value(name, ChoiceValue.class, "an enum").options();
        return name.equals(LANGUAGE)
                ? options
                : options.stream().map(this::translatedLabel).toList();
    }

    /** Lists them, to suggest one in place of an unknown name. */
    default Collection<String> valueNames() {
        return List.of();
    }

    default ValueSettings settings(String name) {
        return ValueSettings.NONE;
    }

    /** Returns a value of the kind that an element needs; {@code wanted} names that kind in the error. */
    default <V extends Value> V value(String name, Class<V> kind, String wanted) {
        Value value = value(name).orElseThrow(() -> Words.unknown("value", name, valueNames()));
        if (!kind.isInstance(value)) {
            throw new UserException(
                    "value " + Words.quoted(name) + " has the type " + Words.id(value.type()),
                    "Use " + wanted + " here.");
        }
        return kind.cast(value);
    }

    default Expression input(String name) {
        Scalar scalar = scalar(name);
        return scalar.range().span() == 0
                ? Expression.of(scalar.sample())
                : new Expression.Input(name, scalar.type(), scalar.range());
    }

    /** Returns 1 while a value is known, as one with no placeholder always is. */
    default Expression known(String name) {
        return settings(name).placeholder().isEmpty()
                ? Expression.of(1)
                : new Expression.Member(name, Expression.MemberKind.KNOWN, 0, 1).isTrue();
    }

    /** Compiles the {@code value} of a bar or the like. */
    default Expression level(String formula) {
        // In a build for one language, that value never changes, which is otherwise a mistake.
        return formula.strip().equals(LANGUAGE) && input(LANGUAGE).isConstant()
                ? input(LANGUAGE)
                : new Formula(formula).level(this);
    }

    default Scalar settable(String name) {
        Value value = value(name, Value.class, "");
        if (!value.isSettable()) {
            throw new UserException(
                    "value " + Words.quoted(name) + " has the type " + Words.id(value.type()),
                    "Use a number, a bool or an enum here.");
        }
        return (Scalar) value;
    }

    default Scalar scalar(String name) {
        return value(name, Scalar.class, "a number, a bool, an enum or a series");
    }
}
