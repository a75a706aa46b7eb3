package dev.oledsmith.studio.window;

import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionRegistry;
import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.FieldUndo;
import dev.oledsmith.studio.widgets.FirstFrame;
import dev.oledsmith.studio.widgets.NoticeBar;
import dev.oledsmith.studio.widgets.Theme;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** One project's window. It opens with the canvas alone, and builds the panes around it once that is on the screen. */
public final class EditorWindow {
    private static final int TICK_MILLISECONDS = 1500;
    private static final int MESSAGE_MILLISECONDS = 8000;

    private final Stage stage = Theme.stage();
    private final Dialogs dialogs = new Dialogs(stage);

    private final StringProperty message = new SimpleStringProperty("");
    private final DelayedAction messageLife = new DelayedAction(MESSAGE_MILLISECONDS, () -> message.set(""));
    private final Workspace workspace;
    private final CanvasView canvas;
    private final WindowManager windows;
    private final NoticeBar canvasWithNotices;
    private final ActionRegistry actions =
            new ActionRegistry(this::commitTyping, () -> stage.getScene().getFocusOwner());

    private final WindowLayout layout;
    private final DelayedAction ticker = new DelayedAction(TICK_MILLISECONDS, this::tick);

    private Runnable home;
    private boolean complete;

    public EditorWindow(LoadedProject opened, WindowManager windows) {
        this.windows = windows;
        Settings settings = windows.settings().forWindow();
        workspace = Workspace.of(
                opened,
                new Services(
                        Platform::runLater,
                        dialogs,
                        windows.filePicker(stage),
                        settings,
                        windows.recovery(),
                        this::report),
                dialogs);
        Editor editor = workspace.editor();
        canvas = new CanvasView(editor, workspace.canvas(), workspace.importer(), settings);
        home = canvas::focus;
        canvasWithNotices = new NoticeBar(stage, canvas);
        editor.onDesignChanged(() -> NoticeBar.retire(stage));
        FirstFrame.after(canvas, this::addPanes);
        layout = new WindowLayout(settings, stage);
        stage.setScene(Theme.scene(layout.emptyPanesAround(canvasWithNotices)));
        FieldUndo.install(stage.getScene(), editor);
    }

    public void show() {
        stage.titleProperty().bind(workspace.document().title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            close(() -> {});
        });
        // Esc anywhere else leads back to the canvas, or to what is in its place.
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                home.run();
            }
        });

        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            layout.store();
            ticker.stop();
            messageLife.stop();
            workspace.jobs().cancel();
            workspace.live().disconnect();
        });

        layout.show();
        ticker.restart();
        canvas.focus();
    }

    /** Returns whether the panes and their actions have been built. */
    public boolean isComplete() {
        return complete;
    }

    public Stage stage() {
        return stage;
    }

    public Workspace workspace() {
        return workspace;
    }

    public ActionRegistry actions() {
        return actions;
    }

    public CanvasView canvas() {
        return canvas;
    }

    /** Closes the window, if the user agrees, and then runs {@code next}. */
    public void close(Runnable next) {
        // Leaving a field commits what was typed into it.
        home.run();
        workspace.document().close(() -> {
            stage.hide();
            next.run();
        });
    }

    public void report(Notice notice) {
        NoticeBar.report(stage, notice);
        message.set(notice.isWarning() ? "" : notice.text());
        messageLife.restart();
    }

    /** Returns the last good news, for as long as it is news. */
    ReadOnlyStringProperty message() {
        return message;
    }

    /** Sets what gives the focus to the view that is on show, and does so. */
    void setHome(Runnable focus) {
        home = focus;
        home.run();
    }

    private void addPanes() {
        new EditorPanes(this, windows, dialogs, canvasWithNotices).show(layout);
        complete = true;
        canvas.focus();
    }

    /** Leaving a text field commits it, so that saving or exporting takes what was just typed. */
    private void commitTyping(Action action) {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl
                && !action.id().equals(ViewActions.NEXT_PANE)) {
            home.run();
        }
    }

    private void tick() {
        ticker.restart();
        workspace.document().tick();
    }
}
