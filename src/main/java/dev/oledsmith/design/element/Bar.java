package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Rounded;

/** Fills its box from the left in proportion to a value. */
public record Bar(int x, int y, int width, int height, String value, FillPattern pattern, Ink ink) implements Boxed {
    static final Kind KIND = new Kind(
            "bar",
            "Bar",
            Bar.class,
            Property.X,
            Property.Y,
            Property.WIDTH,
            Property.HEIGHT,
            Property.reference(Reference.Target.VALUE),
            Property.PATTERN,
            Property.INK);

    public static Bar of(Box box, String value) {
        return new Bar(box.x(), box.y(), box.width(), box.height(), value, FillPattern.SOLID, Ink.ON);
    }

    @Override
    public void paint(Resources resources, Painter painter) {
        int filled = resources.value(value).map(shown -> shown.shareOf(width)).orElse(0);
        painter.paint(pattern.applyTo(Rounded.block(new Box(x, y, filled, height))), ink);
    }

    @Override
    public String summary() {
        return value + " bar";
    }
}
