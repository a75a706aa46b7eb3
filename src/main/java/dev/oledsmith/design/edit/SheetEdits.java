package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Sheet;
import dev.oledsmith.design.SheetId;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Edits to the lists of screens and components. Each acts on the sheet being shown. */
public final class SheetEdits {
    private SheetEdits() {}

    /** Adds an empty screen after the one shown. */
    public static EditState addScreen(EditState state) {
        int after = state.sheetId().component()
                ? state.design().screens().size() - 1
                : state.sheetId().index();
        return insert(state.design(), SheetId.screen(after + 1), new Sheet("screen", List.of()));
    }

    public static EditState duplicate(EditState state) {
        SheetId id = state.sheetId();
        return insert(state.design(), new SheetId(id.component(), id.index() + 1), state.sheet());
    }

    public static EditState delete(EditState state) {
        SheetId id = state.sheetId();
        if (id.component()) {
            return AssetEdits.remove(
                    state,
                    new Reference(Reference.Target.COMPONENT, state.sheet().name()));
        }
        List<Sheet> screens = new ArrayList<>(state.design().screens());
        screens.remove(id.index());
        return EditState.at(
                state.design().withSheets(false, screens), SheetId.screen(Math.min(id.index(), screens.size() - 1)));
    }

    /** Moves the sheet to just before the one of its list that now has this index. */
    public static EditState moveTo(EditState state, int gap) {
        SheetId id = state.sheetId();
        List<Sheet> sheets = new ArrayList<>(state.design().sheets(id.component()));
        Sheet moved = sheets.remove(id.index());
        int index = Math.max(0, Math.min(gap > id.index() ? gap - 1 : gap, sheets.size()));
        sheets.add(index, moved);
        return EditState.at(state.design().withSheets(id.component(), sheets), new SheetId(id.component(), index));
    }

    public static EditState rename(EditState state, String name) {
        return state.sheetId().component()
                ? AssetEdits.rename(
                        state,
                        new Reference(Reference.Target.COMPONENT, state.sheet().name()),
                        name)
                : state.withSheet(state.sheet().withName(name));
    }

    /** Shows a component, to edit it for every screen at once. */
    public static EditState showComponent(EditState state, String name) {
        int index = state.design().names(Reference.Target.COMPONENT).indexOf(name);
        return index < 0 ? state : state.showing(new SheetId(true, index));
    }

    /** Takes a whole other design, staying on the screen of the same name if it has one. */
    public static EditState replaceDesign(EditState state, Design other) {
        int index = other.screens().stream()
                .map(Sheet::name)
                .toList()
                .indexOf(state.sheet().name());
        return EditState.at(other, SheetId.screen(Math.max(0, index)));
    }

    private static EditState insert(Design design, SheetId id, Sheet sheet) {
        List<Sheet> sheets = new ArrayList<>(design.sheets(id.component()));
        Set<String> taken = sheets.stream().map(Sheet::name).collect(Collectors.toSet());
        String stem = sheet.name().replaceFirst("(?<=\\S) \\d+$", "");
        sheets.add(id.index(), sheet.withName(Words.unique(stem, " ", taken::contains)));
        return EditState.at(design.withSheets(id.component(), sheets), id);
    }
}
