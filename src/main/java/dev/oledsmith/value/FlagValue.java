package dev.oledsmith.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.List;

/** True or false, which count as 1 and 0. */
public record FlagValue(boolean on) implements Scalar {
    private static final List<String> SPELLINGS = List.of("false", "true", "off", "on", "no", "yes", "0", "1");

    @Override
    public ValueType type() {
        return ValueType.BOOL;
    }

    @Override
    public Range range() {
        return new Range(0, 1, 0);
    }

    @Override
    public int sample() {
        return on ? 1 : 0;
    }

    @Override
    public String sampleText() {
        return Boolean.toString(on);
    }

    @Override
    public FlagValue withSample(int other) {
        return new FlagValue(other != 0);
    }

    @Override
    public FlagValue withSample(String typed) {
        return withSample(parse(typed));
    }

    @Override
    public int parse(String typed) {
        int index = SPELLINGS.indexOf(Words.lower(typed.strip()));
        if (index < 0) {
            throw new UserException(Words.quoted(typed) + " is neither true nor false", "Write true or false.");
        }
        return index % 2;
    }
}
