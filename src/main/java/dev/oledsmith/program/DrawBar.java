package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import java.util.stream.Stream;

/**
 * A block of {@code size} pixels that slides along a track, which cuts it off. It ends {@code travel} pixels from the
 * track's start, so one as long as the track is a bar that grows. The pattern's own origin lies at {@code origin}.
 */
public record DrawBar(
        Box reach, Direction direction, Expression travel, int size, FillPattern pattern, Point origin, Ink ink)
        implements DrawOp {
    /** Returns the part of a track that reaches {@code length} pixels in a direction. */
    public static DrawBar growing(Box track, Direction direction, Expression length, FillPattern pattern, Ink ink) {
        return new DrawBar(track, direction, length, direction.lengthOf(track), pattern, new Point(0, 0), ink);
    }

    /** Returns a solid block as wide as a track, {@code offset} rows down it. */
    public static DrawBar sliding(Box track, Expression offset, int height, Ink ink) {
        return new DrawBar(track, Direction.DOWN, offset.plus(height), height, FillPattern.SOLID, new Point(0, 0), ink);
    }

    public Expression x() {
        return direction.isLevel() ? edge(reach.x(), reach.right()) : Expression.of(reach.x());
    }

    public Expression y() {
        return direction.isLevel() ? Expression.of(reach.y()) : edge(reach.y(), reach.bottom());
    }

    public Expression width() {
        return direction.isLevel() ? length() : Expression.of(reach.width());
    }

    public Expression height() {
        return direction.isLevel() ? Expression.of(reach.height()) : length();
    }

    /** Tells whether the pattern has a pixel at this place on the screen. */
    public boolean patternAt(int px, int py) {
        return pattern.isLit(px - origin.x(), py - origin.y());
    }

    @Override
    public DrawBar moved(int dx, int dy) {
        return new DrawBar(reach.moved(dx, dy), direction, travel, size, pattern, origin.moved(dx, dy), ink);
    }

    @Override
    public Stream<Expression> expressions() {
        return Stream.of(travel);
    }

    private Expression length() {
        return travel.min() >= size ? Expression.of(size) : travel.with(Operator.LEAST, size);
    }

    private Expression edge(int start, int end) {
        if (direction == Direction.LEFT || direction == Direction.UP) {
            return Expression.of(end).with(Operator.MINUS, travel);
        }
        return travel.min() >= size
                ? travel.plus((long) start - size)
                : travel.minus(size).with(Operator.GREATEST, 0).plus(start);
    }
}
