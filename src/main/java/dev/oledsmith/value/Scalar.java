package dev.oledsmith.value;

/** A value that is a whole number underneath, so that bars, conditions and the like can follow it. */
public sealed interface Scalar extends Value permits NumberValue, FlagValue, ChoiceValue, SeriesValue, ListValue {
    Range range();

    /** Returns the sample in the units of {@link #range}. */
    int sample();

    /** Takes a number inside {@link #range}. */
    Scalar withSample(int other);

    /** Reads what a condition compares it with, which may lie outside the range. */
    default int parse(String typed) {
        return range().parse(typed);
    }
}
