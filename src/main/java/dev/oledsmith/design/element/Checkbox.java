package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Rounded;
import dev.oledsmith.pixel.Segment;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.Expression;
import java.util.List;

/** A mark that is set while a value is not 0. */
public record Checkbox(int x, int y, int width, int height, String value, CheckboxStyle style, Ink ink)
        implements Boxed {
    static final Kind KIND = Kind.boxed(
            "checkbox",
            "Checkbox",
            Checkbox.class,
            Property.VALUE,
            Property.choice("style", "Style", CheckboxStyle.TICK),
            Property.INK);

    public enum CheckboxStyle {
        TICK,
        RADIO,
        TOGGLE
    }

    public static Checkbox of(Box box, String value) {
        return new Checkbox(box.x(), box.y(), box.width(), box.height(), value, CheckboxStyle.TICK, Ink.ON);
    }

    @Override
    public List<DrawOp> ops(Resources resources) {
        Expression set = new Formula(value).truth(resources);
        return List.of(DrawBitmap.of(state -> state == 0 ? cleared() : set(), set, ink));
    }

    @Override
    public String summary() {
        return value + " checkbox";
    }

    private Shape cleared() {
        return switch (style) {
            case TICK -> Rounded.rectangle(box(), 0, 1);
            case RADIO -> Rounded.ellipse(box(), 1);
            case TOGGLE -> Shape.union(List.of(Rounded.rectangle(box(), height, 1), knob(x)));
        };
    }

    private Shape set() {
        Box inside = box().grown(-2);
        return switch (style) {
            case TICK ->
                Shape.union(List.of(
                        cleared(), inside.width() < 5 || inside.height() < 4 ? Rounded.block(inside) : tick(inside)));
            case RADIO -> Shape.union(List.of(cleared(), Rounded.ellipse(inside, Rounded.FILLED)));
            case TOGGLE ->
                Rounded.rectangle(box(), height, Rounded.FILLED).without(knob(x + width - Math.min(width, height)));
        };
    }

    private Shape knob(int left) {
        return Rounded.ellipse(new Box(left, y, Math.min(width, height), height).grown(-2), Rounded.FILLED);
    }

    /** Both arms run at 45 degrees where the box allows, and the stroke is two rows thick. */
    private static Shape tick(Box inside) {
        int shortArm = (inside.width() - 1) / 3;
        int rise = Math.min(inside.width() - 1 - shortArm, inside.height() - 2);
        var heel = new Point(inside.x() + shortArm, inside.y() + rise + (inside.height() - 2 - rise) / 2);
        Shape stroke = Shape.union(List.of(
                new Segment(heel.moved(-shortArm, -Math.min(shortArm, rise)), heel),
                new Segment(heel, new Point(inside.right() - 1, heel.y() - rise))));
        return Shape.union(List.of(stroke, stroke.moved(0, 1)));
    }
}
