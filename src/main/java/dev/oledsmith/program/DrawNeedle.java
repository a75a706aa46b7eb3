package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import java.util.List;
import java.util.stream.Stream;

/** A straight line from a fixed point to a moving one. */
public record DrawNeedle(Point from, Expression toX, Expression toY, Ink ink) implements DrawOp {
    @Override
    public Box reach() {
        return Box.around(List.of(
                from, new Point((int) toX.min(), (int) toY.min()), new Point((int) toX.max(), (int) toY.max())));
    }

    @Override
    public DrawNeedle moved(int dx, int dy) {
        return new DrawNeedle(from.moved(dx, dy), toX.plus(dx), toY.plus(dy), ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.of(toX, toY);
    }
}
