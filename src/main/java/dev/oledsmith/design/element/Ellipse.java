package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** The ellipse that touches all four sides of its box. */
public record Ellipse(int x, int y, int width, int height, int thickness, boolean fill, FillPattern pattern, Ink ink)
        implements Boxed {
    static final Kind KIND = Kind.boxed(
            "ellipse", "Ellipse", Ellipse.class, Property.THICKNESS, Property.FILL, Property.PATTERN, Property.INK);

    public static Ellipse of(Box box) {
        return new Ellipse(box.x(), box.y(), box.width(), box.height(), 1, false, FillPattern.SOLID, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(DrawBitmap.of(pattern.applyTo(Rounded.ellipse(box(), fill ? Rounded.FILLED : thickness)), ink));
    }
}
