package dev.oledsmith.design.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A whole number that firmware will supply. The sample stands in for it until then. */
public record IntValue(int min, int max, int sample) {
    public IntValue {
        if (min >= max) {
            throw new UserException("min " + min + " is not below max " + max, "Widen the range.");
        }
        if (sample < min || sample > max) {
            throw new UserException(sample + " is out of range", "Use " + min + " to " + max + ".");
        }
    }

    public IntValue withSample(int other) {
        return new IntValue(min, max, other);
    }

    /** The sample moves into the new range if it has to. */
    public IntValue withRange(int newMin, int newMax) {
        return new IntValue(newMin, newMax, Math.max(newMin, Math.min(sample, newMax)));
    }

    /** Reads a new sample as the user typed it. */
    public IntValue withSample(String typed) {
        try {
            return withSample(Integer.parseInt(typed.strip()));
        } catch (NumberFormatException e) {
            throw new UserException(
                    Words.quoted(typed) + " is not a whole number in range", "Use " + min + " to " + max + ".");
        }
    }

    /** Returns every character that a number in the range can be written with. */
    public String characters() {
        return (long) max - min > 20
                ? (min < 0 ? "-" : "") + "0123456789"
                : IntStream.rangeClosed(min, max).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    /** Returns the sample's share of a length, rounded down. */
    public int shareOf(int length) {
        return (int) (length * ((long) sample - min) / ((long) max - min));
    }
}
