package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** A rectangle. The outline lies inside the box. */
public record Rect(
        int x, int y, int width, int height, int radius, int thickness, boolean fill, FillPattern pattern, Ink ink)
        implements Boxed {
    public static final Property<Integer> RADIUS = Property.whole("radius", "Radius", 0, Property.FARTHEST, 0);

    static final Kind KIND = Kind.boxed(
            "rect", "Rectangle", Rect.class, RADIUS, Property.THICKNESS, Property.FILL, Property.PATTERN, Property.INK);

    public static Rect of(Box box) {
        return new Rect(box.x(), box.y(), box.width(), box.height(), 0, 1, false, FillPattern.SOLID, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(DrawBitmap.of(
                pattern.applyTo(Rounded.rectangle(box(), radius, fill ? Rounded.FILLED : thickness)), ink));
    }
}
