package dev.oledsmith.studio.tool;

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
final class HitTest {
    private HitTest() {}

    /** Returns the frontmost element that is drawn at the pointer or, failing that, within its reach. */
    static Optional<Integer> frontmost(Workbench bench, Pointer pointer) {
        Box exact = Box.around(List.of(pointer.pixel()));
        return frontmost(bench, element -> touches(element, exact, bench))
                .or(() -> frontmost(bench, element -> touches(element, near(bench, pointer), bench)));
    }

    static boolean touchesSelection(Workbench bench, Pointer pointer) {
        Box exact = Box.around(List.of(pointer.pixel()));
        return bench.state().unlocked().stream().anyMatch(element -> touches(element, exact, bench));
    }

    /** Returns the smallest element whose box holds the pointer, for a click inside a hollow shape. */
    static Optional<Integer> enclosing(Workbench bench, Pointer pointer) {
        Point at = pointer.pixel();
        List<Element> elements = bench.state().elements();
        return LayerEdits.selectAll(
                        bench.state(), element -> bench.bounds(element).contains(at.x(), at.y()))
                .selection()
                .stream()
                .min(Comparator.comparingInt(index -> area(bench.bounds(elements.get(index)))));
    }

    /** Text, images, bars and components count as solid; shapes and painted layers only where they draw. */
    static boolean touches(Element element, Box area, Workbench bench) {
        Drawable drawable = element.drawable();
        if (!element.shows(bench.renderer()) || !bench.bounds(element).overlaps(area)) {
            return false;
        }
        if (drawable instanceof Group) {
            return element.children().stream().anyMatch(child -> touches(child, area, bench));
        }
        if (drawable instanceof Text
                || drawable instanceof Picture
                || drawable instanceof Bar
                || drawable instanceof QrCode
                || drawable instanceof Instance) {
            return true;
        }
        var drawn = new Raster(area.intersection(bench.bounds(element)));
        boolean patterned = drawable.kind().properties().contains(Property.PATTERN);
        (patterned ? drawable.with(Property.PATTERN, FillPattern.SOLID) : drawable)
                .paint(bench.renderer(), (shape, ink) -> drawn.paint(shape, Ink.ON));
        return drawn.toBitmap().litCount() > 0;
    }

    private static Optional<Integer> frontmost(Workbench bench, Predicate<Element> hit) {
        return LayerEdits.selectAll(bench.state(), hit).selection().stream().max(Comparator.naturalOrder());
    }

    private static Box near(Workbench bench, Pointer pointer) {
        return Box.ofEdges(
                (int) Math.floor(pointer.x() - bench.reach()),
                (int) Math.floor(pointer.y() - bench.reach()),
                (int) Math.floor(pointer.x() + bench.reach()) + 1,
                (int) Math.floor(pointer.y() + bench.reach()) + 1);
    }

    private static int area(Box box) {
        return box.width() * box.height();
    }
}
