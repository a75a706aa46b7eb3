package dev.oledsmith.studio.layers;

import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.assets.Importer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Clipboards;
import java.util.List;
import javafx.scene.input.Clipboard;

/** The Edit menu: undo, the clipboard and the selection. */
public final class EditActions {
    private static final int DUPLICATE_OFFSET = 2;

    private final Editor editor;
    private final Importer importer;

    public EditActions(Editor editor, Importer importer) {
        this.editor = editor;
        this.importer = importer;
    }

    public ActionMenu menu(Runnable rename) {
        return new ActionMenu(
                "_Edit",
                List.of(
                        List.of(
                                Action.of("undo", "Undo", editor::undo, "Shortcut+Z")
                                        .withIcon("undo")
                                        .when(() -> editor.undoLabel().isPresent())
                                        .withDetail(editor::undoLabel),
                                Action.of("redo", "Redo", editor::redo, "Shortcut+Shift+Z", "Shortcut+Y")
                                        .withIcon("redo")
                                        .when(() -> editor.redoLabel().isPresent())
                                        .withDetail(editor::redoLabel)),
                        List.of(
                                Action.of("cut", "Cut", this::cut, "Shortcut+X").whenSelected(editor, 1),
                                Action.of("copy", "Copy", this::copy, "Shortcut+C")
                                        .whenSelected(editor, 1),
                                Action.of("paste", "Paste", this::paste, "Shortcut+V"),
                                Action.edit(
                                                editor,
                                                "duplicate",
                                                "Duplicate",
                                                state -> LayerEdits.duplicate(state, DUPLICATE_OFFSET),
                                                "Shortcut+D")
                                        .whenSelected(editor, 1),
                                Action.edit(editor, "delete", "Delete", LayerEdits::delete, "Delete", "Backspace")
                                        .whenSelected(editor, 1)),
                        List.of(
                                Action.of(
                                        "select-all",
                                        "Select All",
                                        () -> editor.navigate(state -> LayerEdits.selectAll(state, element -> true)),
                                        "Shortcut+A"),
                                Action.of("select-next-layer", "Select Next Layer", () -> selectNeighbour(-1), "N"),
                                Action.of(
                                        "select-previous-layer",
                                        "Select Previous Layer",
                                        () -> selectNeighbour(1),
                                        "Shift+N"),
                                Action.of("rename", "Rename", rename, "F2"))));
    }

    private void copy() {
        Clipboards.copy(importer.copy());
    }

    private void cut() {
        copy();
        editor.apply("Cut", LayerEdits::delete);
    }

    private void paste() {
        importer.accept(Clipboards.read(Clipboard.getSystemClipboard()), importer.panelCentre());
    }

    private void selectNeighbour(int step) {
        editor.navigate(state -> {
            int count = state.elements().size();
            int from = state.selection().stream().findFirst().orElse(step < 0 ? 0 : -1);
            return count == 0 ? state : state.selecting(List.of(Math.floorMod(from + step, count)));
        });
    }
}
