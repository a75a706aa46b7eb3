package dev.oledsmith.studio.flow;

import dev.oledsmith.io.Words;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * A table whose cells are controls. A row is dragged into another order by its handle, or moved with the arrows while
 * the handle has the focus. Rows follow the item at their position, so an edit never takes the focus away.
 */
final class RowSheet extends VBox {
    private static final PseudoClass GAP_ABOVE = PseudoClass.getPseudoClass("gap-above");
    private static final PseudoClass GAP_BELOW = PseudoClass.getPseudoClass("gap-below");
    private static final int BUTTON_WIDTH = 24;

    private final String noun;
    private final List<SheetColumn> columns;
    private final SheetRows source;
    private final VBox lines = new VBox();
    private final ScrollPane scroller = new ScrollPane();
    private final List<SheetRow> shown = new ArrayList<>();
    private int gap = -1;
    private boolean dragging;

    /** Spare room is shared evenly among the columns. */
    record SheetColumn(String heading, int width) {}

    /** A row's control for each column, and what brings them up to date. */
    record SheetRow(List<Region> cells, Runnable refresh) {}

    interface SheetRows {
        int count();

        SheetRow row(int index);

        /** Moves a row to just before the one that now has the index {@code gap}. */
        void move(int index, int gap);

        void remove(int index);
    }

    /** The noun names a row, in the ids of its controls and for screen readers. */
    RowSheet(String noun, List<SheetColumn> columns, SheetRows source) {
        this.noun = noun;
        this.columns = columns;
        this.source = source;
        HBox headings = line(
                new Region(),
                columns.stream()
                        .<Region>map(column -> Widgets.label(column.heading(), "section-title"))
                        .toList(),
                new Region());
        scroller.setContent(new VBox(headings, lines));
        getStyleClass().add("row-sheet");
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(0);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        setMinSize(0, 0);
        getChildren().add(scroller);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && dragging) {
                endDrag();
                event.consume();
            }
        });
    }

    void refresh() {
        while (shown.size() > source.count()) {
            shown.remove(shown.size() - 1);
            lines.getChildren().remove(shown.size());
        }
        while (shown.size() < source.count()) {
            addRow(shown.size());
        }
        shown.forEach(row -> row.refresh().run());
    }

    /** Scrolls to a row, and gives the focus to one of its cells. */
    void focusCell(int index, int column) {
        applyCss();
        layout();
        Widgets.focusFirstIn(shown.get(index).cells().get(column));
        reveal(lines.getChildren().get(index));
    }

    private void addRow(int index) {
        SheetRow row = source.row(index);
        Button remove = Widgets.iconButton("trash-can-outline", "Remove " + noun, () -> source.remove(index));
        remove.setId(noun + "-remove-" + index);
        HBox line = line(handle(index), row.cells(), remove);
        line.setId(noun + "-" + index);
        line.focusWithinProperty().subscribe((before, within) -> {
            if (within) {
                reveal(line);
            }
        });
        PaneActions.install(line, Action.of("delete", "Delete " + Words.capitalised(noun), () -> source.remove(index)));
        shown.add(row);
        lines.getChildren().add(line);
    }

    private HBox line(Region first, List<Region> cells, Region last) {
        var line = new HBox(first);
        for (int i = 0; i < cells.size(); i++) {
            Region cell = cells.get(i);
            cell.setMinWidth(0);
            cell.setPrefWidth(columns.get(i).width());
            cell.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(cell, Priority.ALWAYS);
            line.getChildren().add(cell);
        }
        line.getChildren().add(last);
        for (Region end : List.of(first, last)) {
            end.setMinWidth(BUTTON_WIDTH);
            end.setPrefWidth(BUTTON_WIDTH);
        }
        line.getStyleClass().add("sheet-line");
        return line;
    }

    private Button handle(int index) {
        Button handle = Widgets.iconButton("drag-vertical", "Drag to reorder, or press Up or Down", () -> {});
        handle.setId(noun + "-handle-" + index);
        handle.setCursor(Cursor.V_RESIZE);
        handle.setOnMousePressed(event -> dragging = event.isPrimaryButtonDown());
        handle.setOnMouseDragged(event -> {
            if (dragging) {
                double y =
                        lines.sceneToLocal(event.getSceneX(), event.getSceneY()).getY();
                markGap((int) lines.getChildren().stream()
                        .filter(line -> line.getBoundsInParent().getCenterY() < y)
                        .count());
                reveal(lines.getChildren().get(Math.min(gap, shown.size() - 1)));
            }
        });
        handle.setOnMouseReleased(event -> {
            int dropped = gap;
            endDrag();
            move(index, dropped);
        });
        handle.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                move(index, event.getCode() == KeyCode.UP ? index - 1 : index + 2);
                event.consume();
            }
        });
        return handle;
    }

    private void move(int index, int before) {
        if (before >= 0 && before <= shown.size() && before != index && before != index + 1) {
            source.move(index, before);
            Widgets.focusFirstIn(lines.getChildren().get(before > index ? before - 1 : before));
        }
    }

    private void endDrag() {
        dragging = false;
        markGap(-1);
    }

    private void markGap(int marked) {
        gap = marked;
        for (int i = 0; i < shown.size(); i++) {
            Node line = lines.getChildren().get(i);
            line.pseudoClassStateChanged(GAP_ABOVE, i == marked);
            line.pseudoClassStateChanged(GAP_BELOW, marked == shown.size() && i == marked - 1);
        }
    }

    /** Scrolls only as far as it takes to show a line. */
    private void reveal(Node line) {
        double view = scroller.getViewportBounds().getHeight();
        double hidden = lines.getBoundsInParent().getMaxY() - view;
        if (hidden > 0) {
            Bounds bounds = lines.localToParent(line.getBoundsInParent());
            double top = Math.max(bounds.getMaxY() - view, Math.min(scroller.getVvalue() * hidden, bounds.getMinY()));
            scroller.setVvalue(top / hidden);
        }
    }
}
