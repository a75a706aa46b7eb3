package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.ImageSwitch;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Resources;
import dev.oledsmith.io.UserException;
import dev.oledsmith.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits to the list of layers: their order, their groups, their number. */
public final class LayerEdits {
    private LayerEdits() {}

    /** Selects all that a marquee could: neither hidden nor locked. */
    public static EditState selectAll(EditState state, Predicate<Element> wanted) {
        List<Element> elements = state.elements();
        return state.selecting(IntStream.range(0, elements.size())
                .filter(i -> !elements.get(i).hidden() && !elements.get(i).locked() && wanted.test(elements.get(i)))
                .boxed()
                .toList());
    }

    public static EditState delete(EditState state) {
        EditState unlocked = state.selecting(state.selection().stream()
                .filter(index -> !state.elements().get(index).locked())
                .toList());
        return unlocked.selection().isEmpty() ? state : replaceSelection(unlocked, 0, List.of());
    }

    /** Puts the copies just in front of the selection. */
    public static EditState duplicate(EditState state, int offset) {
        List<Element> elements = new ArrayList<>(state.elements());
        List<Element> copies = state.selected().stream()
                .map(element -> element.withLocked(false).moved(offset, offset))
                .toList();
        int at = frontOfSelection(state);
        elements.addAll(at, copies);
        return state.withElements(elements, range(at, copies.size()));
    }

    public static EditState group(EditState state) {
        return replaceSelection(state, frontOfSelection(state), List.of(new Element(new Group(state.selected()))));
    }

    /** Replaces each selected group by its elements, and each instance by a copy of its component's. */
    public static EditState ungroup(EditState state, Resources resources) {
        List<Element> elements = new ArrayList<>();
        List<Integer> selection = new ArrayList<>();
        for (int i = 0; i < state.elements().size(); i++) {
            Element element = state.elements().get(i);
            boolean selected = state.selection().contains(i);
            List<Element> parts = selected && !element.locked() ? partsOf(element, resources) : List.of(element);
            if (selected) {
                selection.addAll(range(elements.size(), parts.size()));
            }
            elements.addAll(parts);
        }
        return state.withElements(elements, selection);
    }

    /** Moves the selection, in its order, to just behind the element that now has this index. */
    public static EditState moveTo(EditState state, int gap) {
        return replaceSelection(
                state, Math.max(0, Math.min(gap, state.elements().size())), state.selected());
    }

    /**
     * Like {@link #moveTo}, but to any level of the screen. A group that is left empty goes.
     *
     * @param parent the path of the group to move into; empty for the screen itself
     */
    public static EditState moveInto(EditState state, List<Integer> parent, int gap) {
        List<Integer> from = state.groups();
        if (parent.equals(from)) {
            return moveTo(state, gap);
        }
        boolean intoItself = startsWith(parent, from) && state.selection().contains(parent.get(from.size()));
        if (intoItself || state.selection().isEmpty()) {
            return state;
        }
        int count = state.selection().size();
        var target = new EditState(state.design(), state.screenId(), parent, List.of());
        List<Element> siblings = new ArrayList<>(target.elements());
        siblings.addAll(gap, state.selected());
        Design doubled = target.withElements(siblings, List.of()).design();

        // Inserting may have moved the originals' group along, and removing them may move the copies back.
        List<Integer> originals = shifted(from, parent, index -> index >= gap ? count : 0);
        EditState removed =
                replaceSelection(new EditState(doubled, state.screenId(), originals, state.selection()), 0, List.of());
        int level = removed.groups().size();
        List<Integer> gone = level == from.size() ? state.selection() : List.of(originals.get(level));
        List<Integer> first =
                shifted(Stream.concat(parent.stream(), Stream.of(gap)).toList(), removed.groups(), index ->
                        -(int) gone.stream().filter(other -> other < index).count());
        return removed.selectingPath(first).selecting(range(first.get(parent.size()), count));
    }

    public static EditState raise(EditState state) {
        return moveTo(state, frontOfSelection(state) + 1);
    }

    public static EditState lower(EditState state) {
        return moveTo(state, state.selection().stream().findFirst().orElse(0) - 1);
    }

    /** Hides all, unless all are hidden already. */
    public static EditState toggleHidden(EditState state) {
        boolean hide = !state.selected().stream().allMatch(Element::hidden);
        return state.changingSelected(element -> element.withHidden(hide));
    }

    public static EditState toggleLocked(EditState state) {
        boolean lock = !state.selected().stream().allMatch(Element::locked);
        return state.changingSelected(element -> element.withLocked(lock));
    }

    /** Moves the selection into a new component and leaves an instance in its place. */
    public static EditState makeComponent(EditState state, String name) {
        var instance = new Element(new Instance(0, 0, name));
        return replaceSelection(
                state.withDesign(state.design().withComponent(new Screen(name, state.selected()))),
                frontOfSelection(state),
                List.of(instance));
    }

    /** Replaces the selected images by a switch between them, back to front, in the place of the first. */
    public static EditState makeSwitch(EditState state) {
        List<Picture> pictures = state.selected().stream()
                .map(Element::drawable)
                .filter(Picture.class::isInstance)
                .map(Picture.class::cast)
                .toList();
        if (pictures.isEmpty() || pictures.size() < state.selected().size()) {
            throw new UserException(
                    "a switch is made of images",
                    "Place the images or icons to choose between, and select just those.");
        }
        Picture first = pictures.get(0);
        List<String> images = pictures.stream().map(Picture::image).toList();
        return AssetEdits.addFollowing(
                replaceSelection(state, 0, List.of()),
                List.of(images.size() == 2 ? ValueType.BOOL : ValueType.INT, ValueType.ENUM, ValueType.INT),
                value -> new ImageSwitch(first.x(), first.y(), value, images, first.ink()));
    }

    private static List<Element> partsOf(Element element, Resources resources) {
        Element whole = element.drawable() instanceof Instance instance
                ? element.withDrawable(instance.detached(resources))
                : element;
        return whole.drawable() instanceof Group
                ? whole.children().stream()
                        .map(part -> part.withHidden(part.hidden() || element.hidden())
                                .withWhen(element.when().and(part.when()))
                                .withBlink(part.blink() == 0 ? element.blink() : part.blink()))
                        .toList()
                : List.of(element);
    }

    /** Removes the selected elements, and puts others in the gap before the one that now has this index. */
    private static EditState replaceSelection(EditState state, int gap, List<Element> replacement) {
        Set<Integer> selected = Set.copyOf(state.selection());
        List<Element> all = state.elements();
        List<Element> elements = IntStream.range(0, all.size())
                .filter(i -> !selected.contains(i))
                .mapToObj(all::get)
                .collect(Collectors.toCollection(ArrayList::new));
        int at = gap - (int) selected.stream().filter(index -> index < gap).count();
        elements.addAll(at, replacement);
        return state.withElements(elements, range(at, replacement.size()));
    }

    /** Adds to the index that a path has inside a group, if it goes through that group. */
    private static List<Integer> shifted(List<Integer> path, List<Integer> group, IntUnaryOperator shift) {
        List<Integer> result = new ArrayList<>(path);
        if (startsWith(path, group)) {
            int index = path.get(group.size());
            result.set(group.size(), index + shift.applyAsInt(index));
        }
        return result;
    }

    private static boolean startsWith(List<Integer> path, List<Integer> group) {
        return path.size() > group.size() && path.subList(0, group.size()).equals(group);
    }

    private static int frontOfSelection(EditState state) {
        return state.selection().stream().mapToInt(index -> index + 1).max().orElse(0);
    }

    private static List<Integer> range(int first, int count) {
        return IntStream.range(first, first + count).boxed().toList();
    }
}
