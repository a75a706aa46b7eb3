package dev.oledsmith.program;

import dev.oledsmith.device.Graph;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.value.Range;
import java.util.stream.Stream;

/** The series with this name as a line or as bars, as {@link Graph} draws it. */
public record DrawGraph(String series, Range range, int slots, Box reach, boolean bars, Ink ink) implements DrawOp {
    @Override
    public DrawGraph moved(int dx, int dy) {
        return new DrawGraph(series, range, slots, reach.moved(dx, dy), bars, ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.empty();
    }

    @Override
    public Stream<String> wholeValues() {
        return Stream.of(series);
    }
}
