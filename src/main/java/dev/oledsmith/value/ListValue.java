package dev.oledsmith.value;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.List;

/**
 * Lines of text that firmware supplies one at a time, such as files or networks. As a number it is the chosen one, from 0.
 *
 * @param item the length and the characters of each
 */
public record ListValue(TextValue item, List<String> samples, int sample) implements Scalar {
    public static final int MOST_ITEMS = 9999;

    public ListValue {
        if (samples.size() > MOST_ITEMS) {
            throw new UserException("a list has at most " + Words.counted(MOST_ITEMS, "item"), "Give fewer.");
        }
        item = new TextValue(item.length(), item.characters(), "");
        samples = samples.stream().map(item::withSample).map(TextValue::sample).toList();
    }

    @Override
    public ValueType type() {
        return ValueType.LIST;
    }

    @Override
    public Range range() {
        return new Range(0, MOST_ITEMS - 1, 0);
    }

    @Override
    public String sampleText() {
        return String.join("|", samples);
    }

    @Override
    public ListValue withSample(int chosen) {
        return new ListValue(item, samples, chosen);
    }

    /** Takes items such as {@code one|two}. */
    @Override
    public ListValue withSample(String typed) {
        return withItems(typed.isEmpty() ? List.of() : List.of(typed.split("\\|", -1)));
    }

    public ListValue withItems(List<String> others) {
        return new ListValue(item, others, sample);
    }

    /** Returns an item; past the last, nothing. */
    public String itemAt(long index) {
        return index < samples.size() ? samples.get((int) index) : "";
    }

    @Override
    public boolean isLike(Value other) {
        return other instanceof ListValue list && item.equals(list.item);
    }
}
