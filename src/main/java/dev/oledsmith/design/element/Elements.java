package dev.oledsmith.design.element;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawOp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What is asked of several elements at once. */
public final class Elements {
    private Elements() {}

    /** Paints the elements that show, in order. */
    public static void paint(List<Element> elements, Resources resources, Painter painter) {
        for (Element element : elements) {
            if (element.shows(resources)) {
                element.drawable().paint(resources, painter);
            }
        }
    }

    /** Returns the operations of the elements that show now, and that their values suit. */
    static List<DrawOp> ops(List<Element> elements, Resources resources) {
        return elements.stream()
                .filter(element -> element.shows(resources))
                .flatMap(element -> element.drawable().usableOps(resources).stream())
                .toList();
    }

    public static Box bounds(List<Element> elements, Resources resources) {
        Box bounds = Box.EMPTY;
        for (Element element : elements) {
            bounds = bounds.union(element.drawable().bounds(resources));
        }
        return bounds;
    }

    /** Returns the elements and everything in their groups, each group before its children. */
    public static Stream<Element> flattened(List<Element> elements) {
        return elements.stream().mapMulti(Elements::visit);
    }

    /** Changes the elements and everything in their groups, each group after its children. */
    public static List<Element> mapped(List<Element> elements, UnaryOperator<Element> change) {
        List<Element> changed = new ArrayList<>();
        for (Element element : elements) {
            changed.add(change.apply(
                    element.drawable() instanceof Group group
                            ? element.withDrawable(new Group(mapped(group.elements(), change)))
                            : element));
        }
        return changed;
    }

    public static Stream<Reference> references(List<Element> elements) {
        return flattened(elements).flatMap(element -> element.references().stream());
    }

    /** Returns an element as it is after the box around it and its neighbours has been resized. */
    public static Element stretched(Element element, Box from, Box to, Resources resources) {
        Box old = element.drawable().bounds(resources);
        int left = scaled(old.x() - from.x(), from.width(), to.width());
        int top = scaled(old.y() - from.y(), from.height(), to.height());
        int width = Math.max(1, scaled(old.right() - from.x(), from.width(), to.width()) - left);
        int height = Math.max(1, scaled(old.bottom() - from.y(), from.height(), to.height()) - top);
        var target = new Box(to.x() + left, to.y() + top, width, height);
        return element.drawable().stretches()
                ? element.withDrawable(element.drawable().resized(target, resources))
                : element.moved(
                        target.x() - old.x() + (width - old.width()) / 2,
                        target.y() - old.y() + (height - old.height()) / 2);
    }

    /** Maps an offset within one length to the same share of another. */
    static int scaled(int offset, int from, int to) {
        return from <= 0 ? 0 : (int) Math.round((double) offset * to / from);
    }

    private static void visit(Element element, Consumer<Element> visitor) {
        visitor.accept(element);
        element.children().forEach(child -> visit(child, visitor));
    }
}
