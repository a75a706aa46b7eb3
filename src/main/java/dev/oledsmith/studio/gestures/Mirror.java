package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.edit.paint.PixelRegion;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.pixel.Sprite;
import java.util.List;

/** The axes in which a stroke is repeated as it is drawn. */
public enum Mirror {
    NONE("No mirror"),
    ACROSS("Mirror left and right"),
    DOWN("Mirror top and bottom"),
    BOTH("Mirror both ways");

    private final String label;

    Mirror(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean reflects(Axis axis) {
        return this == BOTH || this == (axis == Axis.X ? ACROSS : DOWN);
    }

    /** Returns the stroke together with its reflections in the middle of a box. */
    public Shape applyTo(Shape stroke, Box about) {
        Shape all = stroke;
        for (Axis axis : Axis.values()) {
            all = reflects(axis) ? Shape.union(List.of(all, reflected(all, axis, about))) : all;
        }
        return all;
    }

    private static Shape reflected(Shape shape, Axis axis, Box about) {
        Box box = shape.bounds();
        int shift = axis.start(about) + axis.end(about) - axis.start(box) - axis.end(box);
        Sprite flipped = PixelRegion.lift(new Sprite(shape.within(box).toBitmap(), box.x(), box.y()), box)
                .flipped(axis)
                .lifted();
        return axis == Axis.X ? flipped.moved(shift, 0) : flipped.moved(0, shift);
    }
}
