package dev.oledsmith.studio.screens;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.Clipping;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Clipboards;
import dev.oledsmith.studio.widgets.DragReorder;
import dev.oledsmith.studio.widgets.ListRows;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.RenamingList;
import dev.oledsmith.studio.widgets.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The screens and then the components, as thumbnails. Only the rows in view are drawn. */
public final class ScreenList extends RenamingList<ScreenId> {
    private static final int THUMBNAIL_WIDTH = 128;
    private static final int THUMBNAIL_HEIGHT = 64;
    private static final int NAME_AND_MARGINS = 33;

    private final Editor editor;

    private boolean updating;

    public ScreenList(Editor editor, ActionControls controls) {
        this.editor = editor;
        setId("screens");
        setAccessibleText("Screens");
        setCellFactory(list -> Widgets.cell(this::nameOf, this::row));
        getSelectionModel().selectedItemProperty().addListener((property, before, id) -> {
            if (!updating && id != null) {
                editor.navigate(state -> state.showing(id));
            }
        });
        ListRows.onOpen(this, this::rename);
        PaneActions.install(
                this,
                Action.edit(editor, "delete", "Delete Screen", ScreenEdits::delete),
                Action.edit(editor, "duplicate", "Duplicate Screen", ScreenEdits::duplicate),
                Action.of("rename", "Rename Screen", this::rename),
                Action.of(
                                "copy",
                                "Copy Screen",
                                () -> Clipboards.copy(ProjectFile.text(Clipping.copyScreen(editor.state()))))
                        .when(() -> !editor.state().screenId().component()),
                // What was copied on one screen is pasted just after another has been chosen here.
                Action.of(
                        "paste",
                        "Paste",
                        () -> controls.registry().get("paste").run().run()));
        ContextMenus.install(
                this,
                event -> controls.items(
                        "add-screen",
                        "duplicate",
                        "rename",
                        "delete",
                        "-",
                        "copy",
                        "paste",
                        "-",
                        "move-screen-up",
                        "move-screen-down"));
        DragReorder.install(this, (row, below) -> {
            ScreenId target = getItems().get(row);
            editor.apply(
                    "Reorder screens",
                    state -> target.component() == state.screenId().component()
                            ? ScreenEdits.moveTo(state, target.index() + (below ? 1 : 0))
                            : state);
        });
        editor.onDesignOrReadingsChanged(() -> update(true));
        editor.onCommitted(() -> update(false));
    }

    /** Starts to rename the screen that is shown, in place. */
    public void rename() {
        renameInPlace(
                getSelectionModel().getSelectedIndex(),
                editor.state().screen().name(),
                typed -> editor.apply("Rename", state -> ScreenEdits.rename(state, typed)));
    }

    private void update(boolean redraw) {
        updating = true;
        if (redraw) {
            Box canvas = editor.design().panel().canvas();
            double scale =
                    Math.min((double) THUMBNAIL_WIDTH / canvas.width(), (double) THUMBNAIL_HEIGHT / canvas.height());
            setFixedCellSize(Math.ceil(canvas.height() * (scale < 1 ? scale : Math.floor(scale))) + NAME_AND_MARGINS);
            getItems().setAll(editor.design().screenIds());
        }
        int row = getItems().indexOf(editor.state().screenId());
        if (row != getSelectionModel().getSelectedIndex()) {
            getSelectionModel().select(row);
            ListRows.reveal(this, row);
        }
        updating = false;
    }

    private String nameOf(ScreenId id) {
        return id.index() < editor.design().screens(id.component()).size()
                ? editor.design().screen(id).name()
                : "";
    }

    private Node row(ScreenId id) {
        String name = nameOf(id);
        if (name.isEmpty()) {
            return new Region();
        }
        var title = new Label(name, id.component() ? Widgets.icon("cube-outline") : null);
        title.getStyleClass().add(NAME_STYLE);
        var row = new VBox(
                title,
                PixelImages.thumbnail(
                        editor.renderer(), editor.design().screen(id), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
        row.getStyleClass().add("screen-row");
        return row;
    }
}
