package dev.oledsmith.studio.flow;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The whole device: its screens and the ways between them, over the triggers and the menu of the chosen screen. */
public final class FlowView extends SplitPane {
    static final String STYLESHEET = Widgets.resource("flow.css").toExternalForm();

    private static final double GRAPH_SHARE = 0.62;

    private final FlowCanvas canvas;

    /** {@code openScreen} goes to the canvas. */
    public FlowView(Editor editor, Dialogs dialogs, ActionControls controls, Runnable openScreen) {
        canvas = new FlowCanvas(editor, new LinkMenus(editor, dialogs), openScreen);
        var heading = new HBox(
                Widgets.label("Flow", "section-title"),
                controls.button("add-screen"),
                Widgets.spacer(),
                Widgets.label(
                        "Drag from a screen to another to link them, or to a free place for a new one. Click an arrow to change it.",
                        Styles.TEXT_MUTED));
        heading.getStyleClass().add("tool-options");
        var graph = new BorderPane(canvas);
        graph.setTop(heading);
        graph.setMinSize(0, 0);
        var tables = new SplitPane(new TriggerTable(editor, dialogs), new RowTable(editor, dialogs));
        tables.setDividerPositions(0.45);
        setOrientation(Orientation.VERTICAL);
        getItems().addAll(graph, tables);
        setDividerPositions(GRAPH_SHARE);
        getStylesheets().add(STYLESHEET);

        PaneActions.install(
                this,
                Action.of("zoom-in", "Zoom In", () -> canvas.zoom(true)),
                Action.of("zoom-out", "Zoom Out", () -> canvas.zoom(false)),
                Action.of("fit-panel", "Fit Flow", canvas::fit),
                Action.edit(editor, "delete", "Delete Screen", ScreenEdits::delete)
                        .when(canvas::isFocused),
                Action.edit(editor, "duplicate", "Duplicate Screen", ScreenEdits::duplicate)
                        .when(canvas::isFocused),
                Action.of("rename", "Rename Screen…", () -> rename(editor, dialogs)));
        ContextMenus.install(
                canvas,
                event -> Stream.concat(
                                Stream.of(ContextMenus.item(Action.edit(
                                                editor,
                                                "start-here",
                                                "Make Start Screen",
                                                state -> ScreenEdits.moveTo(state, 0))
                                        .when(() -> editor.state().screenId().index() > 0))),
                                controls
                                        .items("play-from-here", "-", "add-screen", "duplicate", "rename", "delete")
                                        .stream())
                        .toList());
        editor.onCommitted(() -> {
            if (isShowing()) {
                canvas.refresh();
            }
        });
    }

    /** Call it when the view has become visible. While hidden, it does not follow the design. */
    public void enter() {
        canvas.refresh();
        canvas.requestFocus();
    }

    private boolean isShowing() {
        return getParent() != null && getParent().isVisible();
    }

    private static void rename(Editor editor, Dialogs dialogs) {
        dialogs.text("Name of the screen", editor.state().screen().name())
                .ifPresent(name -> editor.apply("Rename", state -> ScreenEdits.rename(state, name.strip())));
    }
}
