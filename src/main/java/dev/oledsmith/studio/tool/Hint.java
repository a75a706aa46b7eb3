package dev.oledsmith.studio.tool;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.pixel.Box;

/** Something drawn over the canvas during a gesture. */
public sealed interface Hint {
    record Marquee(Box box) implements Hint {}

    /** The size of a box that is being drawn or resized. */
    record Size(Box box) implements Hint {}

    /** A line that was snapped to, at a position along the axis. It runs between two positions on the other one. */
    record SnapLine(Axis axis, double position, int from, int to) implements Hint {}

    /** A measured gap along the axis, drawn at {@code across} on the other one. */
    record Gap(Axis axis, int from, int to, double across) implements Hint {}
}
