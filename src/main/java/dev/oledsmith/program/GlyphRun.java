package dev.oledsmith.program;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** A text with its values in their formats. Its line breaks are newlines, and no text value holds any. */
public record GlyphRun(List<TextPart> parts) {
    public GlyphRun {
        parts = List.copyOf(parts);
    }

    public String text(Readings readings) {
        return parts.stream().map(part -> part.text(readings)).collect(Collectors.joining());
    }

    public boolean isFixed() {
        return parts.stream().allMatch(TextPart.Literal.class::isInstance);
    }

    /** Returns every character that it can show. */
    public BitSet characters() {
        var all = new BitSet();
        parts.stream().flatMapToInt(TextPart::characters).forEach(all::set);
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
