package dev.oledsmith.design.flow;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.program.Flow;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What a whole device has besides its screens.
 *
 * @param keys empty for {@link Flow#MENU_KEYS}
 * @param flip while it holds the picture is turned by 180 degrees; never, if it is empty
 * @param invert the same for lit and dark changing places
 */
public record Controls(List<String> keys, Condition flip, Condition invert) {
    public static final Controls USUAL = new Controls(List.of(), Condition.ALWAYS, Condition.ALWAYS);
    public static final int MOST_KEYS = 32;

    public Controls {
        keys = List.copyOf(keys);
        if (keys.size() > MOST_KEYS || Set.copyOf(keys).size() < keys.size()) {
            throw new UserException("a device has up to " + MOST_KEYS + " keys, all different", "Change the list.");
        }
        for (String key : keys) {
            if (!key.matches("[^\\s:\\p{Cc}]{1,200}")) {
                throw new UserException(
                        Words.quoted(key) + " cannot name a key",
                        "Use one word of up to 200 characters, with no colon.");
            }
        }
    }

    /** Lists the device's keys. */
    public List<String> allKeys() {
        return keys.isEmpty() ? Flow.MENU_KEYS : keys;
    }

    public Controls withKeys(List<String> others) {
        return new Controls(others, flip, invert);
    }

    public Controls withFormulas(UnaryOperator<Formula> change) {
        return new Controls(keys, flip.withFormula(change), invert.withFormula(change));
    }
}
