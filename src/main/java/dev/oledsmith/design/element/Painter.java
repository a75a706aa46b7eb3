package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Shape;

/** Receives an element's shapes, back to front. */
@FunctionalInterface
public interface Painter {
    void paint(Shape shape, Ink ink);
}
