package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Shape;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of some shapes that are known in advance; with a constant index, a fixed one. */
public record DrawBitmap(List<Shape> frames, Expression index, Ink ink) implements DrawOp {
    /** Keeps only the frames that the index can choose. */
    public static DrawBitmap of(IntFunction<Shape> frame, Expression index, Ink ink) {
        return new DrawBitmap(
                IntStream.rangeClosed((int) index.min(), (int) index.max())
                        .mapToObj(frame)
                        .toList(),
                index.minus(index.min()),
                ink);
    }

    public static DrawBitmap of(Shape fixed, Ink ink) {
        return new DrawBitmap(List.of(fixed), Expression.of(0), ink);
    }

    @Override
    public Box reach() {
        return Shape.union(frames).bounds();
    }

    @Override
    public DrawBitmap moved(int dx, int dy) {
        return new DrawBitmap(frames.stream().map(frame -> frame.moved(dx, dy)).toList(), index, ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.of(index);
    }
}
