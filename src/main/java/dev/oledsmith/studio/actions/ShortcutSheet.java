package dev.oledsmith.studio.actions;

import atlantafx.base.theme.Styles;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.KeyNames;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;

/** Lists every shortcut: those of the menus, and the canvas's own. */
public final class ShortcutSheet {
    private static final int ROWS_PER_COLUMN = 33;
    private static final List<List<String>> CANVAS_KEYS = List.of(
            List.of("Nudge, or move a tool's cursor", "Arrows"),
            List.of("The same, by 10", "Shift+Arrows"),
            List.of("Resize", "Ctrl+Arrows"),
            List.of("Start or end a shape", "Enter"),
            List.of("Open text, group, component", "Enter"),
            List.of("Cancel, deselect, leave", "Esc"),
            List.of("Pan", "Space+drag"),
            List.of("Zoom at the pointer", "Ctrl+wheel"),
            List.of("Drag a copy", "Alt+drag"),
            List.of("Drag without snapping", "Ctrl+drag"));

    private ShortcutSheet() {}

    public static void show(List<ActionMenu> menus, Dialogs dialogs) {
        Map<String, List<List<String>>> sections = new LinkedHashMap<>(Map.of("Canvas", CANVAS_KEYS));
        menus.forEach(menu -> sections.put(
                menu.title().replace("_", ""),
                menu.actions()
                        .filter(action -> !action.keys().isEmpty())
                        .map(action -> List.of(action.name(), action.keysText()))
                        .toList()));
        var columns = new HBox();
        columns.getStyleClass().add("shortcut-sheet");
        var column = new GridPane();
        for (var section : sections.entrySet()) {
            if (columns.getChildren().isEmpty()
                    || column.getRowCount() + section.getValue().size() >= ROWS_PER_COLUMN) {
                column = new GridPane();
                columns.getChildren().add(column);
            }
            column.addRow(column.getRowCount(), Widgets.label(section.getKey(), "section-title"));
            for (List<String> row : section.getValue()) {
                column.addRow(
                        column.getRowCount(),
                        new Label(row.get(0)),
                        Widgets.label(KeyNames.local(row.get(1)), Styles.TEXT_MUTED));
            }
        }
        var scroller = new ScrollPane(columns);
        scroller.getStyleClass().add("dialog-body");

        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "Keyboard Shortcuts");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(scroller);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
