package dev.oledsmith.value;

import dev.oledsmith.io.UserException;
import java.util.Optional;

/**
 * How a device treats a value. Readings are kept as they were typed, so that they outlive an edit of the value's range.
 *
 * @param initial what firmware starts with, in place of the sample
 * @param placeholder what texts show while the value is not known, which it is at the start
 * @param step what one key press adds in a menu, in place of the last place
 * @param stored whether it is among the saved settings
 */
public record ValueSettings(
        Optional<String> initial, Optional<String> placeholder, Optional<String> step, boolean stored) {
    public static final ValueSettings NONE =
            new ValueSettings(Optional.empty(), Optional.empty(), Optional.empty(), false);

    public ValueSettings {
        placeholder = placeholder.map(TextValue::oneLine);
        if (placeholder.filter(text -> text.length() > TextValue.LONGEST).isPresent()) {
            throw new UserException("the placeholder is too long", "Use at most " + TextValue.LONGEST + " characters.");
        }
    }

    public ValueSettings withInitial(Optional<String> other) {
        return new ValueSettings(other, placeholder, step, stored);
    }

    public ValueSettings withPlaceholder(Optional<String> other) {
        return new ValueSettings(initial, other, step, stored);
    }

    public ValueSettings withStep(Optional<String> other) {
        return new ValueSettings(initial, placeholder, other, stored);
    }

    public ValueSettings withStored(boolean other) {
        return new ValueSettings(initial, placeholder, step, other);
    }

    /** Returns the reading that firmware starts with. */
    public Value start(Value declared) {
        return initial.map(declared::withSample).orElseGet(() -> placeholder.isEmpty() ? declared : declared.cleared());
    }

    /** Returns the step in the units of a range. */
    public int stepIn(Range range) {
        return (int) Math.min(step.map(range::parse).orElse(1), range.span());
    }

    /** Fails if one of them does not suit the value. */
    public void require(Value value) {
        try {
            start(value);
        } catch (UserException e) {
            throw e.at("initial");
        }
        if (step.isPresent() && !(value instanceof NumberValue number && stepIn(number.range()) > 0)) {
            throw new UserException("a step is above 0, and only a number has one", "Change it, or leave it out.");
        } else if (stored && !value.isSettable()) {
            throw new UserException("only a number, a bool or an enum can be stored", "Leave \"stored\" out.");
        } else if (value instanceof ListValue && !equals(NONE)) {
            throw new UserException("a list is empty until firmware supplies it", "Leave out initial and placeholder.");
        } else if (stored && placeholder.isPresent()) {
            throw new UserException("a stored value is always known", "Leave out \"stored\" or \"placeholder\".");
        }
    }
}
