package dev.oledsmith.studio.layers;

import dev.oledsmith.check.Checks;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One line of the layer list.
 *
 * @param path the element's index in the screen, then in each group on the way down to it
 * @param overhangs whether it draws outside the panel
 */
public record LayerRow(List<Integer> path, Element element, boolean expanded, boolean overhangs) {
    /** Lists the frontmost layer first. A group's children are listed while it is entered. */
    public static List<LayerRow> of(EditState state, Renderer renderer) {
        List<LayerRow> rows = new ArrayList<>();
        add(state.screen().elements(), List.of(), state, renderer, rows);
        return rows;
    }

    public List<Integer> parent() {
        return path.subList(0, path.size() - 1);
    }

    public int index() {
        return path.get(path.size() - 1);
    }

    public boolean isSelectedIn(EditState state) {
        return parent().equals(state.groups()) && state.selection().contains(index());
    }

    /** Returns whether the selection can be dropped into this row's element. */
    public boolean takesDrop(EditState state) {
        return element.drawable() instanceof Group && !element.locked() && !isSelectedIn(state);
    }

    /** Returns the state after a click on this row. Only layers of one level can be selected together. */
    public EditState clickedIn(EditState state, boolean toggle, boolean extend) {
        if (!parent().equals(state.groups()) || state.selection().isEmpty() || !(toggle || extend)) {
            return state.selectingPath(path);
        }
        List<Integer> selection = new ArrayList<>(state.selection());
        if (extend) {
            int from = Math.min(index(), selection.get(0));
            int to = Math.max(index(), selection.get(selection.size() - 1));
            return state.selecting(IntStream.rangeClosed(from, to).boxed().toList());
        }
        if (!selection.remove((Integer) index())) {
            selection.add(index());
        }
        return state.selecting(selection);
    }

    private static void add(
            List<Element> elements, List<Integer> parent, EditState state, Renderer renderer, List<LayerRow> rows) {
        for (int i = elements.size() - 1; i >= 0; i--) {
            Element element = elements.get(i);
            List<Integer> path = Stream.concat(parent.stream(), Stream.of(i)).toList();
            boolean expanded =
                    state.groups().stream().limit(path.size()).toList().equals(path);
            rows.add(new LayerRow(path, element, expanded, !element.hidden() && Checks.overhangs(element, renderer)));
            if (expanded) {
                add(element.children(), path, state, renderer, rows);
            }
        }
    }
}
