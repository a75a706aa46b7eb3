package dev.oledsmith.studio.gestures;

import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.QrCode;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.FillPattern;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Raster;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the element under the pointer. Hidden and locked elements are never hit. */
public final class HitTest {
    private HitTest() {}

    /** Returns the frontmost element that is drawn at the pointer or, failing that, within its reach. */
    public static Optional<Integer> frontmost(GestureContext context, CanvasPointer pointer) {
        Box exact = Box.around(List.of(pointer.pixel()));
        return frontmost(context, element -> touches(element, exact, context))
                .or(() -> frontmost(context, element -> touches(element, near(context, pointer), context)));
    }

    static boolean touchesSelection(GestureContext context, CanvasPointer pointer) {
        Box exact = Box.around(List.of(pointer.pixel()));
        return context.state().unlocked().stream().anyMatch(element -> touches(element, exact, context));
    }

    /** Returns the smallest element whose box holds the pointer, for a click inside a hollow shape. */
    public static Optional<Integer> enclosing(GestureContext context, CanvasPointer pointer) {
        Point at = pointer.pixel();
        List<Element> elements = context.state().elements();
        return LayerEdits.selectAll(
                        context.state(), element -> context.bounds(element).contains(at.x(), at.y()))
                .selection()
                .stream()
                .min(Comparator.comparingInt(index -> area(context.bounds(elements.get(index)))));
    }

    /** Text, images, bars and components count as solid; shapes and painted layers only where they draw. */
    public static boolean touches(Element element, Box area, GestureContext context) {
        Drawable drawable = element.drawable();
        if (!element.shows(context.renderer()) || !context.bounds(element).overlaps(area)) {
            return false;
        }
        if (drawable instanceof Group) {
            return element.children().stream().anyMatch(child -> touches(child, area, context));
        }
        if (drawable instanceof Text
                || drawable instanceof Picture
                || drawable instanceof Bar
                || drawable instanceof QrCode
                || drawable instanceof Instance) {
            return true;
        }
        var drawn = new Raster(area.intersection(context.bounds(element)));
        boolean patterned = drawable.kind().properties().contains(Property.PATTERN);
        (patterned ? drawable.with(Property.PATTERN, FillPattern.SOLID) : drawable)
                .paint(context.renderer(), (shape, ink) -> drawn.paint(shape, Ink.ON));
        return drawn.toBitmap().litCount() > 0;
    }

    private static Optional<Integer> frontmost(GestureContext context, Predicate<Element> hit) {
        return LayerEdits.selectAll(context.state(), hit).selection().stream().max(Comparator.naturalOrder());
    }

    private static Box near(GestureContext context, CanvasPointer pointer) {
        return Box.ofEdges(
                (int) Math.floor(pointer.x() - context.reach()),
                (int) Math.floor(pointer.y() - context.reach()),
                (int) Math.floor(pointer.x() + context.reach()) + 1,
                (int) Math.floor(pointer.y() + context.reach()) + 1);
    }

    private static int area(Box box) {
        return box.width() * box.height();
    }
}
