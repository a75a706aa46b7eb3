package dev.oledsmith.design.value;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** A text with its values in their formats. Only a literal part holds line breaks, and those are newlines. */
public record Phrase(List<Part> parts) {
    public Phrase {
        parts = List.copyOf(parts);
    }

    public String now() {
        return parts.stream().map(Part::now).collect(Collectors.joining());
    }

    public boolean isFixed() {
        return parts.stream().allMatch(Part.Literal.class::isInstance);
    }

    /** Returns every character that it can show. */
    public BitSet characters() {
        var all = new BitSet();
        parts.stream().flatMapToInt(Part::characters).forEach(all::set);
        return all;
    }

    /** Returns a form that none is wider than, given the width of each character. */
    public String widest(IntUnaryOperator advance) {
        return parts.stream().map(part -> part.widest(advance)).collect(Collectors.joining());
    }

    /** Returns the most characters that it can have. */
    public int longest() {
        return (int) widest(character -> 1).codePoints().count();
    }
}
