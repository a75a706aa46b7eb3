package dev.oledsmith.program;

import dev.oledsmith.io.UserException;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text with its values in their formats. Its line breaks are newlines. */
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

    public int mostBreaks() {
        return (int) widest(character -> character == '\n' ? 1 : 0)
                .chars()
                .filter(c -> c == '\n')
                .count();
    }

    /** Fails if a value in it can bring a line break. */
    public void requireOneLine() {
        if (mostBreaks() > 0) {
            throw new UserException("it has one line, and a value in it has several", "Show that value in a text.");
        }
    }

    /** Returns the numbers that it depends on. */
    public Stream<Expression> expressions() {
        return parts.stream().flatMap(TextPart::expressions);
    }

    /** Returns its parts, with those of every choice in it. */
    public Stream<TextPart> leaves() {
        return parts.stream().flatMap(TextPart::leaves);
    }

    /** Returns it with the leaves of its expressions replaced. */
    public GlyphRun mapped(UnaryOperator<Expression> leaf) {
        return new GlyphRun(
                parts.stream().flatMap(part -> part.mapped(leaf).stream()).toList());
    }
}
