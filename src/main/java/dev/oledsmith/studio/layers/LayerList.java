package dev.oledsmith.studio.layers;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.edit.LayerEdits;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.DragReorder;
import dev.oledsmith.studio.widgets.ListRows;
import dev.oledsmith.studio.widgets.RenamingList;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The layers, frontmost first. Clicks and keys go to the editor, and the list only mirrors its selection. */
public final class LayerList extends RenamingList<LayerRow> {
    private static final int INDENT = 14;
    private static final Map<String, String> ICONS = Map.ofEntries(
            Map.entry("region", "image-frame"),
            Map.entry("text", "format-text"),
            Map.entry("line", "vector-line"),
            Map.entry("rect", "rectangle-outline"),
            Map.entry("ellipse", "circle-outline"),
            Map.entry("arc", "vector-curve"),
            Map.entry("polygon", "vector-polygon"),
            Map.entry("image", "image-outline"),
            Map.entry("pixels", "pencil-outline"),
            Map.entry("qr", "qrcode"),
            Map.entry("bar", "chart-gantt"),
            Map.entry("battery", "battery-50"),
            Map.entry("gauge", "gauge"),
            Map.entry("sparkline", "chart-line"),
            Map.entry("checkbox", "checkbox-marked-outline"),
            Map.entry("switch", "image-multiple-outline"),
            Map.entry("menu", "format-list-bulleted"),
            Map.entry("marquee", "format-text-wrapping-overflow"),
            Map.entry("component", "cube-outline"));

    private final Editor editor;

    private int cursorRow;
    private boolean dropped;

    public LayerList(Editor editor, ActionControls controls, Runnable open) {
        this.editor = editor;
        setId("layers");
        setAccessibleText("Layers");
        setPlaceholder(Widgets.label("Pick a tool and draw.", Styles.TEXT_MUTED));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setCellFactory(list -> Widgets.cell(row -> row.element().label(), this::row));
        DragReorder.installNested(this, row -> getItems().get(row).takesDrop(editor.state()), this::drop);
        ContextMenus.install(
                this,
                event -> editor.state().selection().isEmpty()
                        ? controls.items("paste", "select-all")
                        : controls.items(
                                "cut",
                                "copy",
                                "paste",
                                "duplicate",
                                "delete",
                                "rename",
                                "-",
                                "group",
                                "ungroup-or-detach",
                                "make-component",
                                "-",
                                "bring-to-front",
                                "bring-forward",
                                "send-backward",
                                "send-to-back",
                                "-",
                                "hide-or-show",
                                "lock-or-unlock"));
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() == this && keyPressed(event, open)) {
                event.consume();
            }
        });
        editor.onCommitted(this::update);
    }

    /** Starts to rename the frontmost selected layer, in place. */
    public void rename() {
        getItems().stream()
                .filter(row -> row.isSelectedIn(editor.state()))
                .findFirst()
                .ifPresent(row -> renameInPlace(
                        getItems().indexOf(row),
                        row.element().label(),
                        typed -> editor.apply(
                                "Rename",
                                state -> state.selectingPath(row.path()).namingSelected(typed))));
    }

    private void update() {
        EditState state = editor.state();
        List<LayerRow> rows = LayerRow.of(state, editor.savedRenderer());
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        int[] selected = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).isSelectedIn(state))
                .toArray();
        getSelectionModel().clearSelection();
        if (selected.length > 0) {
            getSelectionModel().selectIndices(selected[0], selected);
            cursorRow = IntStream.of(selected).anyMatch(row -> row == cursorRow) ? cursorRow : selected[0];
            getFocusModel().focus(cursorRow);
            ListRows.reveal(this, cursorRow);
        }
    }

    /** A plain press on a selected row keeps the selection, so that several rows can be dragged together. */
    private void press(MouseEvent event) {
        int row = DragReorder.rowOf(event);
        dropped = false;
        if (row >= 0) {
            event.consume();
            requestFocus();
            if (event.isShiftDown()
                    || event.isShortcutDown()
                    || !getItems().get(row).isSelectedIn(editor.state())) {
                click(row, event.isShortcutDown(), event.isShiftDown());
            }
        }
    }

    private void release(MouseEvent event) {
        int row = DragReorder.rowOf(event);
        if (row >= 0) {
            event.consume();
            if (event.getButton() == MouseButton.PRIMARY
                    && !dropped
                    && event.isStillSincePress()
                    && !event.isShiftDown()
                    && !event.isShortcutDown()) {
                click(row, false, false);
                if (event.getClickCount() == 2) {
                    rename();
                }
            }
        }
    }

    private boolean keyPressed(KeyEvent event, Runnable open) {
        boolean nothingSelected = editor.state().selection().isEmpty();
        switch (event.getCode()) {
            case UP -> click(nothingSelected ? 0 : cursorRow - 1, false, event.isShiftDown());
            case DOWN -> click(nothingSelected ? 0 : cursorRow + 1, false, event.isShiftDown());
            case HOME -> click(0, false, event.isShiftDown());
            case END -> click(getItems().size() - 1, false, event.isShiftDown());
            case ENTER, RIGHT -> open.run();
            case ESCAPE, LEFT -> editor.navigate(EditState::leaving);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void click(int row, boolean toggle, boolean extend) {
        if (row >= 0 && row < getItems().size()) {
            LayerRow clicked = getItems().get(row);
            cursorRow = row;
            editor.navigate(state -> clicked.clickedIn(state, toggle, extend));
        }
    }

    /** The list runs front to back, so "below" is a lower index. Just below an open group is its front. */
    private void drop(DragReorder.DropPlace place, int row) {
        LayerRow target = getItems().get(row);
        int front = target.element().children().size();
        dropped = true;
        editor.apply("Move layers", state -> switch (place) {
            case ABOVE -> LayerEdits.moveInto(state, target.parent(), target.index() + 1);
            case INTO -> LayerEdits.moveInto(state, target.path(), front);
            case BELOW ->
                target.expanded()
                        ? LayerEdits.moveInto(state, target.path(), front)
                        : LayerEdits.moveInto(state, target.parent(), target.index());
            case END -> LayerEdits.moveInto(state, List.of(), 0);
        });
    }

    private Node row(LayerRow row) {
        Element element = row.element();
        Label name = Widgets.label(element.label(), NAME_STYLE);
        name.setOpacity(element.hidden() ? 0.5 : 1);
        HBox.setHgrow(name, Priority.ALWAYS);
        name.setMaxWidth(Double.MAX_VALUE);
        var box = new HBox(kindIcon(row), name);
        if (row.overhangs()) {
            var warning = new Label(null, Widgets.icon("alert-outline"));
            warning.getStyleClass().add("overhang");
            warning.setMinWidth(USE_PREF_SIZE);
            box.getChildren().add(Widgets.named(warning, "Reaches outside the panel"));
        }
        box.getChildren()
                .addAll(
                        toggle(
                                row,
                                element.locked(),
                                "lock-outline",
                                "lock-open-variant-outline",
                                "Unlock",
                                "Lock",
                                Element::withLocked),
                        toggle(
                                row,
                                element.hidden(),
                                "eye-off-outline",
                                "eye-outline",
                                "Show",
                                "Hide",
                                Element::withHidden));
        box.getStyleClass().add("layer-row");
        box.setPadding(new Insets(0, 0, 0, row.parent().size() * INDENT));
        return box;
    }

    private Node kindIcon(LayerRow row) {
        Drawable drawable = row.element().drawable();
        if (!(drawable instanceof Group)) {
            return Widgets.icon(ICONS.getOrDefault(drawable.kind().type(), "shape-outline"));
        }
        Button expander = Widgets.iconButton(
                row.expanded() ? "chevron-down" : "chevron-right",
                row.expanded() ? "Leave group" : "Enter group",
                () -> editor.navigate(state -> row.expanded()
                        ? state.selectingPath(row.path())
                        : state.selectingPath(row.path()).entering(row.index())));
        expander.setFocusTraversable(false);
        return expander;
    }

    private Node toggle(
            LayerRow row,
            boolean on,
            String onIcon,
            String offIcon,
            String turnOff,
            String turnOn,
            BiFunction<Element, Boolean, Element> with) {
        String name = on ? turnOff : turnOn;
        Button button = Widgets.iconButton(
                on ? onIcon : offIcon, name, () -> change(row, name, layer -> with.apply(layer, !on)));
        button.getStyleClass().add(on ? "toggle-on" : "toggle-off");
        button.setFocusTraversable(false);
        return button;
    }

    private void change(LayerRow row, String label, UnaryOperator<Element> change) {
        editor.apply(label, state -> state.selectingPath(row.path()).changingSelected(change));
    }
}
