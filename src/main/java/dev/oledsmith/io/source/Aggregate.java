package dev.oledsmith.io.source;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A list in braces, a list, tuple or dict of Python, the arguments of a call, or the bytes of a string with no closing
 * zero. An item that is a byte takes one byte of memory.
 */
public final class Aggregate implements Initialiser {
    private final PackedNumbers numbers;
    private final boolean string;

    /** The items that are no numbers, by index. It ends after the last of them. */
    private final List<@Nullable Initialiser> others = new ArrayList<>();

    private final List<String> labels = new ArrayList<>();
    private final MemoryBudget budget;

    Aggregate(MemoryBudget budget, boolean string) {
        budget.spend(MemoryBudget.OBJECT);
        this.budget = budget;
        this.string = string;
        this.numbers = new PackedNumbers(budget);
    }

    public int size() {
        return numbers.size();
    }

    /** Past the end there are zeros, as after a short initialiser. */
    public Initialiser get(int index) {
        Initialiser other = other(index);
        return other != null ? other : new Numeral(numberAt(index));
    }

    /** Returns an item's number with no object made; 0 if it is no number, or past the end. */
    public long numberAt(int index) {
        return index < size() ? numbers.get(index) : 0;
    }

    public List<Initialiser> items() {
        return new AbstractList<>() {
            @Override
            public Initialiser get(int index) {
                return Aggregate.this.get(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return numbers.size();
            }
        };
    }

    /**
     * Returns an item's designator without its first dot ({@code header.w}), its keyword, or its key in a dict; empty
     * if it has none.
     */
    public String label(int index) {
        return index < labels.size() ? labels.get(index) : "";
    }

    /** Returns the item with this label. {@code header.w} finds {@code .header = {.w = 1}} too. */
    public Optional<Initialiser> field(String name) {
        int index = labels.lastIndexOf(name);
        int dot = name.indexOf('.');
        if (index < 0 && dot > 0 && field(name.substring(0, dot)).orElse(null) instanceof Aggregate inner) {
            return inner.field(name.substring(dot + 1));
        }
        return index < 0 ? Optional.empty() : Optional.of(get(index));
    }

    /** Returns a struct's field by its name, or else the unlabelled item at its position, or else zero. */
    public Initialiser field(String name, int position) {
        return field(name).orElseGet(() -> label(position).isEmpty() ? get(position) : new Numeral(0));
    }

    /** Whether it was written as a string or a bytes literal. */
    public boolean isString() {
        return string;
    }

    /** Whether there are only numbers in it, at every depth. */
    public boolean isNumeric() {
        return others.stream().allMatch(item -> item == null || (item instanceof Aggregate row && row.isNumeric()));
    }

    /** Returns the low byte of each item; see {@link SourceVariable#bytes} for nested lists. */
    public byte[] bytes() {
        byte[] bytes = new byte[size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) numbers.get(i);
        }
        return bytes;
    }

    /** Returns the bytes as UTF-8. */
    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Initialiser item : others) {
            if (item != null) {
                names.addAll(item.names());
            }
        }
        return names;
    }

    @Nullable
    Initialiser other(int index) {
        return index < others.size() ? others.get(index) : null;
    }

    /** Returns how many items there are, at every depth. */
    long weight() {
        return size()
                + others.stream()
                        .mapToLong(item -> item instanceof Aggregate row ? row.weight() : 0)
                        .sum();
    }

    void add(long number) {
        numbers.add(number);
    }

    /** Items that are passed over are zeros, or empty lists beside a list. */
    void set(int index, String label, Initialiser item) {
        while (size() < index) {
            set(size(), "", item instanceof Aggregate ? new Aggregate(budget, false) : new Numeral(0));
        }
        if (index == size()) {
            numbers.add(0);
        }
        numbers.set(index, item instanceof Numeral numeral ? numeral.value() : 0);
        if (!(item instanceof Numeral) || index < others.size()) {
            budget.spend(
                    (item instanceof Aggregate ? 0 : MemoryBudget.OBJECT) + 6L * Math.max(1, index - others.size()));
            others.addAll(Collections.nCopies(Math.max(0, index + 1 - others.size()), null));
            others.set(index, item instanceof Numeral ? null : item);
        }
        if (!label.isEmpty()) {
            budget.spend(12L * Math.max(1, index - labels.size()));
            labels.addAll(Collections.nCopies(Math.max(0, index + 1 - labels.size()), ""));
            labels.set(index, label.intern());
        }
    }
}
