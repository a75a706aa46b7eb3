package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.MenuList;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.io.UserException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a menu is.
 *
 * @param path its index in the screen or component, and in each group on the way to it
 */
public record MenuPlace(ScreenId screen, List<Integer> path) {
    /** Finds the menu that is selected, or else the one that the screen's keys go to. */
    public static Optional<MenuPlace> of(EditState state) {
        if (state.selection().size() == 1 && state.selected().get(0).drawable() instanceof MenuList) {
            return Optional.of(new MenuPlace(
                    state.screenId(),
                    Stream.concat(state.groups().stream(), state.selection().stream())
                            .toList()));
        }
        return on(state.design(), state.screenId());
    }

    /** Finds a screen's menu with rows, or else its first. It may lie in a component. */
    public static Optional<MenuPlace> on(Design design, ScreenId screen) {
        return within(design, screen, List.of(), design.screen(screen).elements())
                .min(Comparator.comparing(place -> place.menu(design).rows().isEmpty()));
    }

    public MenuList menu(Design design) {
        return (MenuList) selectedIn(design).selected().get(0).drawable();
    }

    /** Changes the rows, which take the place of an enum that the menu followed. The user stays where they are. */
    public EditState changingRows(EditState state, Consumer<List<MenuRow>> change) {
        MenuList menu = menu(state.design());
        List<MenuRow> rows = new ArrayList<>(menu.rows());
        change.accept(rows);
        if (rows.isEmpty()) {
            throw new UserException("a menu needs a row", "Add another first, or delete the menu on the canvas.");
        }
        EditState selected = selectedIn(state.design());
        if (selected.unlocked().isEmpty()) {
            throw new UserException("the menu is locked", "Unlock it in the layer list.");
        }
        return state.withDesign(
                selected.changingDrawables(old -> menu.withRows(rows)).design());
    }

    private EditState selectedIn(Design design) {
        return EditState.at(design, screen).selectingPath(path);
    }

    private static Stream<MenuPlace> within(
            Design design, ScreenId screen, List<Integer> outer, List<Element> elements) {
        return IntStream.range(0, elements.size()).boxed().flatMap(index -> {
            Element element = elements.get(index);
            List<Integer> path = Stream.concat(outer.stream(), Stream.of(index)).toList();
            if (element.hidden()) {
                return Stream.empty();
            } else if (element.drawable() instanceof Instance instance) {
                int component = design.names(Reference.AssetType.COMPONENT).indexOf(instance.component());
                return component < 0 ? Stream.empty() : on(design, new ScreenId(true, component)).stream();
            }
            return element.drawable() instanceof MenuList
                    ? Stream.of(new MenuPlace(screen, path))
                    : within(design, screen, path, element.children());
        });
    }
}
