package dev.oledsmith.design.edit;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Edits to the lists of screens and components. Each acts on the screen being shown. */
public final class ScreenEdits {
    private ScreenEdits() {}

    /** Adds an empty screen after the one shown. */
    public static EditState addScreen(EditState state) {
        return addAfterShown(state, new Screen("screen", List.of()));
    }

    static EditState addAfterShown(EditState state, Screen screen) {
        int after = state.screenId().component()
                ? state.design().screens().size() - 1
                : state.screenId().index();
        return insert(state.design(), ScreenId.screen(after + 1), screen);
    }

    public static EditState duplicate(EditState state) {
        ScreenId id = state.screenId();
        return insert(state.design(), new ScreenId(id.component(), id.index() + 1), state.screen());
    }

    /** The actions that led to a screen go with it. */
    public static EditState delete(EditState state) {
        ScreenId id = state.screenId();
        if (id.component()) {
            return AssetEdits.remove(
                    state,
                    new Reference(Reference.AssetType.COMPONENT, state.screen().name()));
        }
        Design unlinked = FlowEdits.unlinking(state.design(), id.index());
        List<Screen> screens = new ArrayList<>(unlinked.screens());
        screens.remove(id.index());
        return EditState.at(
                unlinked.withScreens(false, screens), ScreenId.screen(Math.min(id.index(), screens.size() - 1)));
    }

    /** Moves the screen to just before the one of its list that now has this index. */
    public static EditState moveTo(EditState state, int gap) {
        ScreenId id = state.screenId();
        List<Screen> screens = new ArrayList<>(state.design().screens(id.component()));
        Screen moved = screens.remove(id.index());
        int index = Math.max(0, Math.min(gap > id.index() ? gap - 1 : gap, screens.size()));
        screens.add(index, moved);
        return EditState.at(state.design().withScreens(id.component(), screens), new ScreenId(id.component(), index));
    }

    public static EditState rename(EditState state, String name) {
        return state.screenId().component()
                ? AssetEdits.rename(
                        state,
                        new Reference(
                                Reference.AssetType.COMPONENT, state.screen().name()),
                        name)
                : renameScreen(state, name);
    }

    private static EditState renameScreen(EditState state, String name) {
        var before =
                new ChosenIds.IdOwner(ChosenIds.IdKind.SCREEN, state.screen().name());
        var after = new ChosenIds.IdOwner(ChosenIds.IdKind.SCREEN, name);
        ChosenIds ids = state.design().ids().moved(owner -> owner.equals(before) ? after : owner);
        EditState linked = state.withDesign(
                FlowEdits.redirecting(state.design(), state.screenId().index(), name.strip()));
        EditState renamed = linked.withScreen(linked.screen().withName(name));
        return renamed.withDesign(renamed.design().withIds(ids));
    }

    /** Shows a component, to edit it for every screen at once. */
    public static EditState showComponent(EditState state, String name) {
        int index = state.design().names(Reference.AssetType.COMPONENT).indexOf(name);
        return index < 0 ? state : state.showing(new ScreenId(true, index));
    }

    /** Takes a whole other design, staying on the screen of the same name if it has one. */
    public static EditState replaceDesign(EditState state, Design other) {
        int index = other.screens().stream()
                .map(Screen::name)
                .toList()
                .indexOf(state.screen().name());
        return EditState.at(other, ScreenId.screen(Math.max(0, index)));
    }

    private static EditState insert(Design design, ScreenId id, Screen screen) {
        List<Screen> screens = new ArrayList<>(design.screens(id.component()));
        Set<String> taken = screens.stream().map(Screen::name).collect(Collectors.toSet());
        String stem = screen.name().replaceFirst("(?<=\\S) \\d+$", "");
        screens.add(id.index(), screen.withName(Words.unique(stem, " ", taken::contains)));
        return EditState.at(design.withScreens(id.component(), screens), id);
    }
}
