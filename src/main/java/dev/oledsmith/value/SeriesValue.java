package dev.oledsmith.value;

import dev.oledsmith.io.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last {@code length} readings of a number, oldest first. Where one number is needed, it is the newest. */
public record SeriesValue(Range range, int length, List<Integer> samples) implements Scalar {
    public static final int LONGEST = 255;

    public SeriesValue {
        samples = List.copyOf(samples);
        if (length < 2 || length > LONGEST) {
            throw new UserException("a series cannot have a length of " + length, "Use 2 to " + LONGEST + ".");
        }
        if (samples.size() > length) {
            throw new UserException(
                    samples.size() + " samples do not fit a series of " + length, "Give fewer, or raise its length.");
        }
        samples.forEach(range::require);
    }

    @Override
    public ValueType type() {
        return ValueType.SERIES;
    }

    /** Returns the newest sample; with none, the minimum. */
    @Override
    public int sample() {
        return samples.isEmpty() ? range.min() : samples.get(samples.size() - 1);
    }

    @Override
    public String sampleText() {
        return samples.stream().map(range::text).collect(Collectors.joining(", "));
    }

    /** Adds a reading, which pushes the oldest out of a full series. */
    @Override
    public SeriesValue withSample(int other) {
        List<Integer> longer = new ArrayList<>(samples);
        longer.add(other);
        return new SeriesValue(range, length, newest(longer, length));
    }

    /** Replaces all samples by a list such as {@code 1, 2, 3}. */
    @Override
    public SeriesValue withSample(String typed) {
        Stream<String> numbers =
                Pattern.compile("[\\s,;]+").splitAsStream(typed).filter(word -> !word.isEmpty());
        return new SeriesValue(range, length, numbers.map(range::parse).toList());
    }

    public SeriesValue withRange(Range other) {
        return new SeriesValue(
                other,
                length,
                samples.stream().map(sample -> other.nearest(sample, range)).toList());
    }

    public SeriesValue withLength(int other) {
        return new SeriesValue(range, other, newest(samples, Math.max(0, other)));
    }

    private static List<Integer> newest(List<Integer> all, int count) {
        return all.subList(Math.max(0, all.size() - count), all.size());
    }
}
