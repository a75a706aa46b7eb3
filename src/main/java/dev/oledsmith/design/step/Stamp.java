package dev.oledsmith.design.step;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Shape;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One of some shapes that are known in advance; with a constant index, a fixed one. */
public record Stamp(IntFunction<Shape> frame, Formula index, Ink ink) implements Step {
    public static Stamp of(Shape fixed, Ink ink) {
        return new Stamp(index -> fixed, Formula.of(0), ink);
    }

    /** Returns the shapes for each index from 0 up. */
    public List<Shape> frames() {
        return IntStream.rangeClosed(0, (int) index.max()).mapToObj(frame).toList();
    }

    @Override
    public Shape shape() {
        return frame.apply((int) index.now());
    }

    @Override
    public Box reach() {
        return frames().stream().map(Shape::bounds).reduce(Box.EMPTY, Box::union);
    }

    @Override
    public Stamp moved(int dx, int dy) {
        return new Stamp(at -> frame.apply(at).moved(dx, dy), index, ink);
    }
}
