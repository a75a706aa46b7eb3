package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Box;

/** Something drawn over the canvas during a gesture. */
public sealed interface GestureHint {
    record SelectionBox(Box box) implements GestureHint {}

    /** The size of a box that is being drawn or resized. */
    record SizeLabel(Box box) implements GestureHint {}

    /** A line that was snapped to, at a position along the axis. It runs between two positions on the other one. */
    record SnapLine(Axis axis, double position, int from, int to) implements GestureHint {}

    /** A measured gap along the axis, drawn at {@code across} on the other one. */
    record Gap(Axis axis, int from, int to, double across) implements GestureHint {}
}
