package dev.oledsmith.program;

import dev.oledsmith.device.Graph;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.value.Range;
import java.util.stream.Stream;

/** The series with this name as a line or as bars, as {@link Graph} draws it. If it {@code fits}, it is scaled to its lowest and highest samples, and not to its range. */
public record DrawGraph(String series, Range range, int slots, Box reach, boolean bars, boolean fits, Ink ink)
        implements DrawOp {
    @Override
    public DrawGraph moved(int dx, int dy) {
        return new DrawGraph(series, range, slots, reach.moved(dx, dy), bars, fits, ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.of(low(), high());
    }

    /** Returns the number at the bottom. */
    public Expression low() {
        return limit(Expression.MemberKind.MIN, range.min());
    }

    /** Returns the number at the top. Where that is the bottom's too, all samples lie at the bottom. */
    public Expression high() {
        return limit(Expression.MemberKind.MAX, range.max());
    }

    private Expression limit(Expression.MemberKind kind, int fixed) {
        return fits ? new Expression.Member(series, kind, range.min(), range.max()) : Expression.of(fixed);
    }

    @Override
    public Stream<String> wholeValues() {
        return Stream.of(series);
    }
}
