package dev.oledsmith.program;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import java.util.Optional;
import java.util.stream.Stream;

/** One ink, applied once to each pixel of a shape that may depend on values and time. */
public sealed interface DrawOp
        permits DrawBitmap, DrawBar, DrawNeedle, DrawGraph, DrawText, DrawMarquee, DrawMenu, DrawRegion {
    Ink ink();

    /** Returns a box that holds the pixels for any values and time. */
    Box reach();

    DrawOp moved(int dx, int dy);

    /** Returns the numbers that it depends on. */
    Stream<Expression> expressions();

    /** Returns the names of the texts and series that it reads whole. */
    default Stream<String> wholeValues() {
        return Stream.empty();
    }

    /** Tells whether it draws the same for any values and time. */
    default boolean isFixed() {
        return expressions().allMatch(Expression::isConstant)
                && wholeValues().findAny().isEmpty();
    }

    /** Returns the text that it sets, if it sets one. */
    default Optional<DrawText> text() {
        return Optional.empty();
    }
}
