package dev.oledsmith.design.step;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Shape;
import java.util.function.BiConsumer;

/** One ink, applied once to each pixel of a shape that may depend on values and time. */
public sealed interface Step permits Stamp, Fill, Stroke, Plot, Writing, Ticker {
    Ink ink();

    /** Returns the pixels for the samples and the time that it was made with. */
    Shape shape();

    /** Returns a box that holds the pixels for any values and time. */
    Box reach();

    Step moved(int dx, int dy);

    default void paint(BiConsumer<Shape, Ink> painter) {
        painter.accept(shape(), ink());
    }
}
