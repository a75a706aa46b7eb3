package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One line of text that, if it is wider than its box, is drawn {@code travelled % (its width + gap)} columns further left,
 * and once more a gap behind itself.
 *
 * @param line has a width, and no other style and no plate
 */
public record DrawMarquee(DrawText line, int gap, Expression travelled) implements DrawOp {
    /** Returns the columns after which some characters repeat; 0 if they stand still. */
    public int loop(String characters) {
        return line.style().paragraph(line.font(), characters).loop(gap);
    }

    /** Returns it running to the right, from where the right end of its widest form shows. */
    public DrawMarquee reversed() {
        int loop = loop(line.widest());
        if (loop == 0) {
            return this;
        }
        // Counting down from a multiple of the loop keeps the distance above zero, for a text of any width.
        long start = (long) loop - gap - line.style().width();
        long rounds = Math.min(travelled.max() / loop + 1, Integer.MAX_VALUE / loop - 1) * loop;
        return new DrawMarquee(
                line,
                gap,
                Expression.of(start + rounds).with(Operator.MINUS, travelled.with(Operator.REMAINDER, rounds)));
    }

    @Override
    public Ink ink() {
        return line.ink();
    }

    @Override
    public Box reach() {
        Box rows = line.unclipped();
        return new Box(line.x(), rows.y(), line.style().width(), rows.height());
    }

    @Override
    public DrawMarquee moved(int dx, int dy) {
        return new DrawMarquee(line.moved(dx, dy), gap, travelled);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.concat(line.expressions(), Stream.of(travelled));
    }

    @Override
    public Stream<String> wholeValues() {
        return line.wholeValues();
    }

    @Override
    public Optional<DrawText> text() {
        return Optional.of(line);
    }
}
