package dev.oledsmith.studio.window;

import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.export.ExportActions;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;

/** The File menu. */
final class FileActions {
    private final Workspace workspace;
    private final WindowManager windows;
    private final Dialogs dialogs;

    FileActions(Workspace workspace, WindowManager windows, Dialogs dialogs) {
        this.workspace = workspace;
        this.windows = windows;
        this.dialogs = dialogs;
    }

    ActionMenu menu(Runnable close) {
        Document document = workspace.document();
        return new ActionMenu(
                "_File",
                List.of(
                        List.of(
                                Action.of("new-window", "New Window…", windows::showStart, "Shortcut+N"),
                                Action.of("open", "Open…", this::open, "Shortcut+O"),
                                Action.of("save", "Save", () -> document.save(() -> {}), "Shortcut+S"),
                                Action.of("save-as", "Save As…", () -> document.saveAs(() -> {}), "Shortcut+Shift+S")),
                        new ExportActions(
                                        workspace.editor(),
                                        workspace.services(),
                                        document,
                                        workspace.jobs(),
                                        workspace.exporter(),
                                        dialogs)
                                .actions(),
                        List.of(
                                Action.of("close", "Close", close, "Shortcut+W"),
                                Action.of("quit", "Quit", windows::quit, "Shortcut+Q"))));
    }

    private void open() {
        workspace
                .services()
                .files()
                .open("Open Project", FilePicker.FileType.PROJECTS)
                .ifPresent(file -> windows.open(file, workspace.jobs(), dialogs, workspace.document()::replaceWith));
    }
}
