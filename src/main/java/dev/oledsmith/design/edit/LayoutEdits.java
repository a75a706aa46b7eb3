package dev.oledsmith.design.edit;

import dev.oledsmith.design.Guide;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Edits to where the selected elements are, and how large. Locked ones stay. */
public final class LayoutEdits {
    /** What is lined up, in the order of their distance from the start. */
    public enum Edge {
        START,
        CENTRE,
        END
    }

    private LayoutEdits() {}

    public static EditState move(EditState state, int dx, int dy) {
        return state.changingUnlocked(element -> element.moved(dx, dy));
    }

    /** Fits the selection into a box. */
    public static EditState resize(EditState state, Box target, Resources resources) {
        Box old = Elements.bounds(state.unlocked(), resources);
        if (old.equals(target)) {
            return state;
        }
        return state.unlocked().size() == 1
                ? state.changingDrawables(drawable -> drawable.resized(target, resources))
                : state.changingUnlocked(element -> Elements.stretched(element, old, target, resources));
    }

    /** Lines several elements up with each other, and one with the panel. */
    public static EditState align(EditState state, Axis axis, Edge edge, Resources resources) {
        Box frame = state.selection().size() == 1
                ? state.design().panel().canvas()
                : Elements.bounds(state.selected(), resources);
        return state.changingUnlocked(element -> {
            Box box = element.drawable().bounds(resources);
            int spare = axis.length(frame) - axis.length(box);
            return axis.moved(element, axis.start(frame) + Math.floorDiv(spare * edge.ordinal(), 2) - axis.start(box));
        });
    }

    /** Makes the gaps equal, to within a pixel, between the first and the last element. */
    public static EditState distribute(EditState state, Axis axis, Resources resources) {
        List<Element> elements = new ArrayList<>(state.elements());
        IntFunction<Box> boundsOf =
                index -> state.elements().get(index).drawable().bounds(resources);
        List<Integer> inOrder = state.selection().stream()
                .filter(index -> !elements.get(index).locked())
                .sorted(Comparator.comparingInt(index -> axis.start(boundsOf.apply(index))))
                .toList();
        Box frame = Elements.bounds(state.unlocked(), resources);
        int spare = axis.length(frame)
                - inOrder.stream()
                        .mapToInt(index -> axis.length(boundsOf.apply(index)))
                        .sum();
        int filled = 0;
        for (int i = 0; i < inOrder.size(); i++) {
            int index = inOrder.get(i);
            Box box = boundsOf.apply(index);
            int start = axis.start(frame) + filled + Math.floorDiv(spare * i, Math.max(1, inOrder.size() - 1));
            elements.set(index, axis.moved(elements.get(index), start - axis.start(box)));
            filled += axis.length(box);
        }
        return state.withElements(elements, state.selection());
    }

    /** Adds a guide along each side of the selection. */
    public static EditState addGuidesAround(EditState state, Resources resources) {
        Box box = Elements.bounds(state.selected(), resources);
        Stream<Guide> sides = Stream.of(
                new Guide(true, box.x()),
                new Guide(true, box.right()),
                new Guide(false, box.y()),
                new Guide(false, box.bottom()));
        return state.withScreen(state.screen()
                .withGuides(
                        Stream.concat(state.screen().guides().stream(), sides).toList()));
    }
}
