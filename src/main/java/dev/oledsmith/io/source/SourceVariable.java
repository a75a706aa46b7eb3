package dev.oledsmith.io.source;

import dev.oledsmith.io.UserException;
import java.util.List;

/**
 * A variable that is given a list, a struct or a string.
 *
 * @param type the elements' type with no qualifiers, such as {@code unsigned char} or {@code GFXfont}; empty in Python
 * @param name empty for a bare list of numbers
 * @param dimensions as declared, with 0 for one that is left out or not known
 * @param assumption the directive that it stands under, if a compiler given only this file would leave it out; else
 *     empty
 */
public record SourceVariable(
        String type,
        String name,
        List<Integer> dimensions,
        Aggregate value,
        int line,
        int lastLine,
        String assumption) {
    private static final int MOST_BYTES = 64 << 20;

    /** Returns bare lists as one. */
    public static SourceVariable joined(List<SourceVariable> lists) {
        SourceVariable first = lists.get(0);
        if (lists.size() == 1) {
            return first;
        }
        var all = new Aggregate(new MemoryBudget(), false);
        lists.forEach(list -> Operators.append(all, list.value));
        return new SourceVariable(
                "", "", List.of(), all, first.line, lists.get(lists.size() - 1).lastLine, first.assumption);
    }

    /** Returns an inner list as a variable of its own. */
    public SourceVariable part(int index, String partName) {
        return new SourceVariable(type, partName, List.of(), (Aggregate) value.get(index), line, lastLine, assumption);
    }

    /** Returns the bits of an element, or 0 where the type does not tell: a struct, an int, a list of Python. */
    public int elementBits() {
        return type.isEmpty() && value.isString() ? Byte.SIZE : TypeNames.bits(type);
    }

    /** Returns how many numbers {@link #numbers} gives. */
    public long length() {
        return flatten(value, 0, 0, (index, number) -> {});
    }

    /**
     * Returns the numbers as they lie in memory: nested lists run together, and short ones are filled with zeros to
     * their declared length. An item that is no number gives 0.
     */
    public int[] numbers() {
        int[] numbers = new int[checkedLength(Integer.BYTES)];
        flatten(value, 0, 0, (index, number) -> numbers[(int) index] = (int) number);
        return numbers;
    }

    /** Returns the low byte of each of the {@link #numbers}. */
    public byte[] bytes() {
        return bytes(1);
    }

    /** Returns the low bytes of each of the {@link #numbers}, the highest of them first. */
    public byte[] bytes(int each) {
        byte[] bytes = new byte[checkedLength(each) * each];
        flatten(value, 0, 0, (index, number) -> {
            for (int i = 0; i < each; i++) {
                bytes[(int) index * each + i] = (byte) (number >> (8 * (each - 1 - i)));
            }
        });
        return bytes;
    }

    /** Whether every item is a number from {@code lowest} to {@code highest}. */
    public boolean isWithin(long lowest, long highest) {
        boolean[] within = {value.isNumeric()};
        flatten(value, 0, 0, (index, number) -> within[0] &= number >= lowest && number <= highest);
        return within[0];
    }

    private int checkedLength(int bytesEach) {
        long length = length();
        if (length > MOST_BYTES / bytesEach) {
            throw new UserException(name + " is larger than the limit of " + (MOST_BYTES >> 20) + " MiB", "Split it.")
                    .at("line " + line);
        }
        return (int) length;
    }

    private interface NumberSink {
        void put(long index, long number);
    }

    /** Returns the index after the list. */
    private long flatten(Aggregate list, int level, long start, NumberSink sink) {
        long at = start;
        for (int i = 0; i < list.size(); i++) {
            if (list.other(i) instanceof Aggregate row) {
                at = flatten(row, level + 1, at, sink);
            } else {
                sink.put(at++, list.numberAt(i));
            }
        }
        if (level >= dimensions.size()) {
            return at;
        }
        long row = 1;
        for (int dimension : dimensions.subList(level + 1, dimensions.size())) {
            row = Math.min(row * Math.max(1, dimension), Integer.MAX_VALUE);
        }
        long rows = Math.max(dimensions.get(level), (at - start + row - 1) / row);
        return start + Math.min(rows * row, Math.max(at - start, Integer.MAX_VALUE));
    }
}
