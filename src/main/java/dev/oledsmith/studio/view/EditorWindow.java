package dev.oledsmith.studio.view;

import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.model.Notice;
import dev.oledsmith.studio.model.Opened;
import dev.oledsmith.studio.model.Services;
import dev.oledsmith.studio.model.Settings;
import dev.oledsmith.studio.ui.DelayedAction;
import dev.oledsmith.studio.ui.Dialogs;
import dev.oledsmith.studio.ui.Theme;
import dev.oledsmith.studio.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** One project's window. It puts the panes together; each of them follows the view models by itself. */
public final class EditorWindow {
    private static final int TICK_MILLISECONDS = 1500;
    private static final int MESSAGE_MILLISECONDS = 8000;
    private static final List<String> LAYOUT_ACTIONS = List.of(
            "Align Left",
            "Align Centre",
            "Align Right",
            "Align Top",
            "Align Middle",
            "Align Bottom",
            "Distribute Across",
            "Distribute Down");

    private final Stage stage = Theme.stage();
    private final Dialogs dialogs = new Dialogs(stage);
    private final NoticeBar noticeBar = new NoticeBar();
    private final StringProperty message = new SimpleStringProperty("");
    private final DelayedAction messageLife = new DelayedAction(MESSAGE_MILLISECONDS, () -> message.set(""));
    private final Workspace workspace;
    private final CanvasView canvas;
    private final ScreenList screens;
    private final LayerList layers;
    private final Inspector inspector;
    private final GlassPane glass;
    private final BottomPanel bottom;
    private final WindowLayout layout;
    private final DelayedAction ticker = new DelayedAction(TICK_MILLISECONDS, this::tick);

    @FXML
    private MenuBar menuBar;

    @FXML
    private ToolBar toolBar;

    @FXML
    private SplitPane columns;

    @FXML
    private SplitPane leftRows;

    @FXML
    private SplitPane centreRows;

    @FXML
    private BorderPane screensPane;

    @FXML
    private HBox screenButtons;

    @FXML
    private BorderPane layersPane;

    @FXML
    private HBox layerButtons;

    @FXML
    private BorderPane canvasPane;

    @FXML
    private BorderPane inspectorPane;

    @FXML
    private Label inspectorHeading;

    @FXML
    private HBox alignButtons;

    public EditorWindow(Opened opened, Desktop desktop) {
        Settings settings = desktop.settings();
        workspace = Workspace.of(
                opened,
                new Services(
                        Platform::runLater,
                        dialogs,
                        desktop.filePicker(stage),
                        settings,
                        desktop.recovery(),
                        this::report));
        Editor editor = workspace.editor();
        var root = (BorderPane) Widgets.load("editor", this);
        stage.setScene(Theme.scene(root));
        canvas = new CanvasView(editor, workspace.canvas(), workspace.importer(), settings);
        screens = new ScreenList(editor);
        layers = new LayerList(editor, workspace.canvas()::openSelection);
        inspector = new Inspector(editor);
        bottom = new BottomPanel(workspace);
        layout = new WindowLayout(settings, stage, columns, leftRows, centreRows, bottom);

        noticeBar.setContent(canvas);
        canvasPane.setTop(new ToolOptions(editor, workspace.canvas(), canvas::focus));
        canvasPane.setCenter(noticeBar);
        centreRows.getItems().add(bottom.root());
        screensPane.setCenter(screens);
        layersPane.setCenter(layers);
        inspectorPane.setCenter(inspector);
        inspectorHeading.textProperty().bind(inspector.heading());
        glass = new GlassPane(editor, settings, dialogs);
        inspectorPane.setBottom(glass);
        var status = new StatusLine(workspace, canvas);
        status.textProperty().bind(message);

        root.setBottom(status);
        addActions(desktop);
    }

    public void show() {
        stage.titleProperty().bind(workspace.document().title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            close(() -> {});
        });
        // Esc anywhere else leads back to the canvas.
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                canvas.focus();
            }
        });
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                noticeBar.hide();
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            layout.store();
            ticker.stop();
            workspace.jobs().cancel();
            workspace.live().disconnect();
        });
        layout.show();
        ticker.restart();
        canvas.focus();
    }

    public Stage stage() {
        return stage;
    }

    public Workspace workspace() {
        return workspace;
    }

    public CanvasView canvas() {
        return canvas;
    }

    /** Closes the window, if the user agrees, and then runs {@code next}. */
    public void close(Runnable next) {
        // Leaving a field commits what was typed into it.
        canvas.focus();
        workspace.document().close(() -> {
            stage.hide();
            next.run();
        });
    }

    public void report(Notice notice) {
        noticeBar.show(notice);
        message.set(notice.isWarning() ? "" : notice.text());
        messageLife.restart();
    }

    private void addActions(Desktop desktop) {
        var binder = new ActionBinder(workspace.editor(), stage.getScene(), canvas::focus);
        var window = new WindowActions(workspace, desktop, dialogs, canvas);
        var edit = new EditActions(workspace);
        var live = new LiveControl(workspace, stage);
        List<Action.Menu> menus = new ArrayList<>(List.of(
                window.file(() -> close(() -> {})),
                edit.edit(this::rename),
                window.tools(),
                edit.arrange(),
                edit.screen(),
                window.image(bottom),
                window.font(),
                window.view(bottom, glass, this::focusNextPane),
                live.menu()));
        Action shortcuts = Action.of("Keyboard Shortcuts", () -> ShortcutSheet.show(menus, dialogs), "F1");
        menus.add(new Action.Menu("_Help", List.of(List.of(shortcuts))));
        menus.forEach(menu -> menuBar.getMenus().add(binder.menu(menu)));

        toolBar.getItems().setAll(ToolStrip.items(workspace, binder, live));
        Stream.of("Add Screen", "Duplicate Screen", "Delete Screen")
                .map(binder::button)
                .forEach(screenButtons.getChildren()::add);
        Stream.of("Group", "Make Component").map(binder::button).forEach(layerButtons.getChildren()::add);
        LAYOUT_ACTIONS.stream().map(binder::button).forEach(alignButtons.getChildren()::add);
    }

    private void tick() {
        ticker.restart();
        workspace.document().tick();
    }

    private void rename() {
        if (screens.isFocused() || workspace.editor().state().selection().isEmpty()) {
            screens.rename();
        } else {
            layers.rename();
        }
    }

    private void focusNextPane() {
        List<Node> panes = List.of(canvas, inspector, bottom.tabs(), toolBar, screens, layers);
        int next = (IntStream.range(0, panes.size())
                                .filter(i -> panes.get(i).isFocusWithin())
                                .findFirst()
                                .orElse(-1)
                        + 1)
                % panes.size();
        Widgets.focusFirstIn(panes.get(next));
    }
}
