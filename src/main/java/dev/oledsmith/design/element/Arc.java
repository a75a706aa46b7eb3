package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Sector;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** Part of an ellipse, from {@code start} through {@code sweep} degrees clockwise from 12 o'clock. Filled, it is a pie. */
public record Arc(
        int x,
        int y,
        int width,
        int height,
        int start,
        int sweep,
        int thickness,
        boolean fill,
        FillPattern pattern,
        Ink ink)
        implements Boxed {
    public static final Property<Integer> START = Property.whole("start", "Start", -360, 360, 0);
    public static final Property<Integer> SWEEP = new Property<>("sweep", "Sweep", new Codec.Whole(0, 360), null);

    static final Kind KIND = Kind.boxed(
            "arc", "Arc", Arc.class, START, SWEEP, Property.THICKNESS, Property.FILL, Property.PATTERN, Property.INK);

    /** Returns a dial, open at the bottom. */
    public static Arc of(Box box) {
        return new Arc(box.x(), box.y(), box.width(), box.height(), -135, 270, 1, false, FillPattern.SOLID, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        Shape whole = Rounded.ellipse(box(), fill ? Rounded.FILLED : thickness);
        return List.of(DrawBitmap.of(pattern.applyTo(whole.masked(box(), new Sector(box(), start, sweep))), ink));
    }
}
