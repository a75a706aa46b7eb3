package dev.oledsmith.studio.flow;

import atlantafx.base.theme.Styles;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A heading with buttons, and under it a table, or a hint while that is empty. */
abstract class TablePane extends BorderPane implements RowSheet.SheetRows {
    final Editor editor;
    final RowSheet sheet;
    private final Label title = Widgets.label("", "section-title");
    private final Label hint = Widgets.label("", Styles.TEXT_MUTED, "table-hint");

    TablePane(Editor editor, String noun, RowSheet.SheetColumn... columns) {
        this.editor = editor;
        sheet = new RowSheet(noun, List.of(columns), this);
        setId(noun + "s");
        setMinSize(0, 0);
        hint.setWrapText(true);
        getStyleClass().add("table-pane");
        getStylesheets().add(FlowView.STYLESHEET);
        EditingStyles.apply(this);
        PaneActions.install(this);
    }

    final void setButton(Node button) {
        var heading = new HBox(title, Widgets.spacer(), button);
        heading.getStyleClass().add("table-heading");
        setTop(heading);
    }

    final void show(String heading, String whenEmpty) {
        title.setText(heading);
        hint.setText(whenEmpty);
        sheet.refresh();
        setCenter(count() == 0 ? hint : sheet);
    }
}
