package dev.oledsmith.design.step;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.pixel.Shape;
import java.util.List;

/** A {@link Segment} from a fixed point to a moving one. */
public record Stroke(Point from, Formula toX, Formula toY, Ink ink) implements Step {
    @Override
    public Shape shape() {
        return new Segment(from, new Point((int) toX.now(), (int) toY.now()));
    }

    @Override
    public Box reach() {
        return Box.around(List.of(
                from, new Point((int) toX.min(), (int) toY.min()), new Point((int) toX.max(), (int) toY.max())));
    }

    @Override
    public Stroke moved(int dx, int dy) {
        return new Stroke(from.moved(dx, dy), toX.plus(dx), toY.plus(dy), ink);
    }
}
