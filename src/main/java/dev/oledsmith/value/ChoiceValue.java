package dev.oledsmith.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.List;
import java.util.Set;

/** One of a list of options, which count from 0. Texts and menus show the options as they are written. */
public record ChoiceValue(List<String> options, int sample) implements Scalar {
    private static final int MOST_OPTIONS = 255;
    private static final int LONGEST_OPTION = 200;

    public ChoiceValue {
        options = options.stream().map(TextValue::oneLine).toList();
        if (options.isEmpty()
                || options.size() > MOST_OPTIONS
                || Set.copyOf(options).size() < options.size()) {
            throw wrongCount();
        }
        if (options.stream().anyMatch(option -> option.isBlank() || option.length() > LONGEST_OPTION)) {
            throw new UserException("an option is empty or too long", "Use 1 to " + LONGEST_OPTION + " characters.");
        }
        new Range(0, options.size() - 1, 0).require(sample);
    }

    /** Takes options that the user gave. Only the language value, cut down for an export, has a single one. */
    public static ChoiceValue of(List<String> options) {
        if (options.size() < 2) {
            throw wrongCount();
        }
        return new ChoiceValue(options, 0);
    }

    @Override
    public ValueType type() {
        return ValueType.ENUM;
    }

    @Override
    public Range range() {
        return new Range(0, options.size() - 1, 0);
    }

    @Override
    public String sampleText() {
        return options.get(sample);
    }

    @Override
    public ChoiceValue withSample(int other) {
        return new ChoiceValue(options, other);
    }

    @Override
    public ChoiceValue withSample(String typed) {
        return withSample(parse(typed));
    }

    /** Takes an option, or else its number. */
    @Override
    public int parse(String typed) {
        String wanted = TextValue.oneLine(typed);
        if (!options.contains(wanted) && wanted.matches("\\d{1,3}") && Integer.parseInt(wanted) < options.size()) {
            return Integer.parseInt(wanted);
        }
        return options.indexOf(Words.choose(options, option -> option, "option", wanted));
    }

    /** The sample stays on its option if that is still there, and otherwise near its place. */
    public ChoiceValue withOptions(List<String> others) {
        int kept = others.indexOf(sampleText());
        return of(others).withSample(kept >= 0 ? kept : Math.min(sample, others.size() - 1));
    }

    private static UserException wrongCount() {
        return new UserException(
                "an enumeration has 2 to " + MOST_OPTIONS + " options, all different", "Change the list.");
    }
}
