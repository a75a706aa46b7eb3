package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.panel.PanelSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design and where the user is in it. Edits act on the elements of one screen, or of one group that was entered.
 *
 * @param groups the index of each group entered, from the screen downwards
 * @param selection indices into {@link #elements()}, ascending
 */
public record EditState(Design design, ScreenId screenId, List<Integer> groups, List<Integer> selection) {
    public EditState {
        groups = List.copyOf(groups);
        selection = selection.stream().distinct().sorted().toList();
    }

    public static EditState of(Design design) {
        return at(design, ScreenId.screen(0));
    }

    public static EditState at(Design design, ScreenId screen) {
        return new EditState(design, screen, List.of(), List.of());
    }

    public Screen screen() {
        return design.screen(screenId);
    }

    /** Returns the elements being edited: the screen's, or the entered group's. */
    public List<Element> elements() {
        List<Element> elements = screen().elements();
        for (int index : groups) {
            elements = elements.get(index).children();
        }
        return elements;
    }

    public List<Element> selected() {
        return selection.stream().map(elements()::get).toList();
    }

    /** Returns the selected elements that may be changed. */
    public List<Element> unlocked() {
        return selected().stream().filter(element -> !element.locked()).toList();
    }

    /** Returns the drawable of the only selected element, if it is of this type and not locked. */
    public <F extends Drawable> Optional<F> only(Class<F> type) {
        return unlocked().stream()
                .filter(element -> selection.size() == 1)
                .map(Element::drawable)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public EditState selecting(List<Integer> indices) {
        return new EditState(design, screenId, groups, indices);
    }

    /** Selects an element of this screen by its index at each level, entering the groups on the way. */
    public EditState selectingPath(List<Integer> path) {
        int last = path.size() - 1;
        return new EditState(design, screenId, path.subList(0, last), path.subList(last, last + 1));
    }

    public EditState entering(int group) {
        return new EditState(
                design,
                screenId,
                Stream.concat(groups.stream(), Stream.of(group)).toList(),
                List.of());
    }

    /** Leaves the innermost group and selects it; outside any group, selects nothing. */
    public EditState leaving() {
        return groups.isEmpty() ? selecting(List.of()) : selectingPath(groups);
    }

    public EditState showing(ScreenId other) {
        return at(design, other);
    }

    /** The new design must have the same screens and elements in the same places. */
    public EditState withDesign(Design other) {
        return new EditState(other, screenId, groups, selection);
    }

    public EditState withLibrary(UnaryOperator<Library> change) {
        return withDesign(design.withLibrary(change.apply(design.library())));
    }

    public EditState withPanel(UnaryOperator<PanelSetup> change) {
        return withDesign(design.withPanel(change.apply(design.panel())));
    }

    public EditState withScreen(Screen other) {
        return withDesign(design.withScreen(screenId, other));
    }

    /** Replaces the elements being edited. A group that is left empty goes too. */
    public EditState withElements(List<Element> elements, List<Integer> newSelection) {
        if (groups.isEmpty()) {
            return withScreen(screen().withElements(elements)).selecting(newSelection);
        }
        EditState outer = leaving();
        int index = outer.selection.get(0);
        List<Element> siblings = new ArrayList<>(outer.elements());
        if (elements.isEmpty()) {
            siblings.remove(index);
            return outer.withElements(siblings, List.of());
        }
        siblings.set(index, siblings.get(index).withDrawable(new Group(elements)));
        return new EditState(outer.withElements(siblings, List.of()).design, screenId, groups, newSelection);
    }

    /** Changes each selected element, locked or not. */
    public EditState changingSelected(UnaryOperator<Element> change) {
        List<Element> elements = new ArrayList<>(elements());
        selection.forEach(index -> elements.set(index, change.apply(elements.get(index))));
        return withElements(elements, selection);
    }

    /** Names the selected elements, locked or not. The texts that instances have for them follow. */
    public EditState namingSelected(String name) {
        Limits.requireShortName(name);
        EditState named = changingSelected(element -> element.withName(name));
        return screenId.component() ? named.withDesign(OverrideEdits.followingNames(design, named.design)) : named;
    }

    public EditState changingUnlocked(UnaryOperator<Element> change) {
        return changingSelected(element -> element.locked() ? element : change.apply(element));
    }

    public EditState changingDrawables(UnaryOperator<Drawable> change) {
        return changingUnlocked(element -> element.withDrawable(change.apply(element.drawable())));
    }

    /** Puts elements in front of the others, and selects them. */
    public EditState adding(List<Element> added) {
        List<Element> elements = new ArrayList<>(elements());
        int first = elements.size();
        elements.addAll(added);
        return withElements(
                elements, IntStream.range(first, elements.size()).boxed().toList());
    }

    public EditState adding(Drawable drawable) {
        return adding(List.of(new Element(drawable)));
    }
}
