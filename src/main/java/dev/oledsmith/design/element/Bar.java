package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.program.Direction;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawOp;
import java.util.List;

/** Fills its box in proportion to a value. */
public record Bar(int x, int y, int width, int height, String value, Direction direction, FillPattern pattern, Ink ink)
        implements Boxed {
    static final Kind KIND = Kind.boxed(
            "bar",
            "Bar",
            Bar.class,
            Property.VALUE,
            Property.choice("direction", "Grows", Direction.RIGHT),
            Property.PATTERN,
            Property.INK);

    /** Returns a bar that grows along the longer side of its box. */
    public static Bar of(Box box, String value) {
        Direction direction = box.height() > box.width() ? Direction.UP : Direction.RIGHT;
        return new Bar(box.x(), box.y(), box.width(), box.height(), value, direction, FillPattern.SOLID, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        return List.of(DrawBar.growing(
                box(), direction, resources.level(value).shareOf(direction.lengthOf(box())), pattern, ink));
    }

    @Override
    public String summary() {
        return value + " bar";
    }
}
