package dev.oledsmith.studio.flow;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.KeyEdits;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;

/** The project's keys, as chips. */
final class KeyStrip extends FlowPane {
    private static final List<String> USUAL = List.of("up", "down", "select", "back", "left", "right");

    private final Editor editor;
    private final Dialogs dialogs;
    private final List<Chip> chips = new ArrayList<>();

    KeyStrip(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
        getStyleClass().addAll("chips", "key-strip");
        getChildren().add(Widgets.label("The device's keys", "section-title"));
        getChildren().add(Chip.adding("add-key", "", "Add a key", this::additions));
        editor.onDesignChanged(this::refresh);
    }

    private List<String> keys() {
        return editor.design().controls().allKeys();
    }

    private void refresh() {
        while (chips.size() > keys().size()) {
            getChildren().remove(chips.remove(chips.size() - 1));
        }
        while (chips.size() < keys().size()) {
            int index = chips.size();
            chips.add(new Chip(
                    "device-key-" + index,
                    "Menus answer to the keys named up, down, select and back",
                    () -> changes(index)));
            getChildren().add(index + 1, chips.get(index));
        }
        for (int i = 0; i < chips.size(); i++) {
            chips.get(i).setText(keys().get(i));
        }
    }

    private List<MenuItem> additions() {
        Consumer<String> add = key -> editor.apply("Add key", state -> KeyEdits.add(state, key));
        return Stream.concat(
                        USUAL.stream()
                                .filter(key -> !keys().contains(key))
                                .map(key -> Chip.item(key, () -> add.accept(key))),
                        Stream.of(Chip.item("Another Name…", () -> askName("Add key", "", KeyEdits::add))))
                .toList();
    }

    private List<MenuItem> changes(int index) {
        String key = keys().get(index);
        return Stream.of(
                        Action.of(
                                "rename-key",
                                "Rename…",
                                () -> askName("Rename key", key, (state, name) -> KeyEdits.rename(state, key, name))),
                        Action.edit(
                                        editor,
                                        "key-earlier",
                                        "Move Key Left",
                                        state -> KeyEdits.move(state, index, index - 1))
                                .when(() -> index > 0),
                        Action.edit(
                                        editor,
                                        "key-later",
                                        "Move Key Right",
                                        state -> KeyEdits.move(state, index, index + 2))
                                .when(() -> index + 1 < keys().size()),
                        Action.edit(editor, "remove-key", "Remove Key", state -> KeyEdits.remove(state, key)))
                .map(ContextMenus::item)
                .toList();
    }

    private void askName(String label, String initial, BiFunction<EditState, String, EditState> edit) {
        new EntryDialog(dialogs, "Name of the key", initial)
                .ask(name -> edit.apply(editor.state(), name))
                .ifPresent(edited -> editor.apply(label, state -> state.withDesign(edited.design())));
    }
}
