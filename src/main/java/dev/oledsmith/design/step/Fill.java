package dev.oledsmith.design.step;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Operator;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Shape;

/** A filled box, whose width or height may be 0. The pattern's own origin lies at {@code origin}. */
public record Fill(
        Formula x, Formula y, Formula width, Formula height, Box reach, FillPattern pattern, Point origin, Ink ink)
        implements Step {
    /** Returns the part of a track that reaches {@code length} pixels in a direction. */
    public static Fill along(Box track, Direction direction, Formula length, FillPattern pattern, Ink ink) {
        return new Fill(
                direction == Direction.LEFT
                        ? Formula.of(track.right()).with(Operator.MINUS, length)
                        : Formula.of(track.x()),
                direction == Direction.UP
                        ? Formula.of(track.bottom()).with(Operator.MINUS, length)
                        : Formula.of(track.y()),
                direction.isLevel() ? length : Formula.of(track.width()),
                direction.isLevel() ? Formula.of(track.height()) : length,
                track,
                pattern,
                new Point(0, 0),
                ink);
    }

    /** Returns a solid block as wide as a track, {@code offset} rows down it. */
    public static Fill sliding(Box track, Formula offset, int height, Ink ink) {
        return new Fill(
                Formula.of(track.x()),
                offset.plus(track.y()),
                Formula.of(track.width()),
                Formula.of(height),
                track,
                FillPattern.SOLID,
                new Point(0, 0),
                ink);
    }

    /** Tells whether the pattern has a pixel at this place on the screen. */
    public boolean patternAt(int px, int py) {
        return pattern.isLit(px - origin.x(), py - origin.y());
    }

    @Override
    public Shape shape() {
        var box = new Box((int) x.now(), (int) y.now(), (int) width.now(), (int) height.now());
        return pattern == FillPattern.SOLID
                ? Rounded.block(box)
                : Rounded.block(box).masked(box, this::patternAt);
    }

    @Override
    public Fill moved(int dx, int dy) {
        return new Fill(x.plus(dx), y.plus(dy), width, height, reach.moved(dx, dy), pattern, origin.moved(dx, dy), ink);
    }
}
