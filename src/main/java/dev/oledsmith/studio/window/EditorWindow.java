package dev.oledsmith.studio.window;

import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.actions.ActionRegistry;
import dev.oledsmith.studio.actions.ShortcutSheet;
import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.canvas.ToolActions;
import dev.oledsmith.studio.canvas.ToolOptions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.fonts.FontActions;
import dev.oledsmith.studio.glass.GlassPane;
import dev.oledsmith.studio.images.ImageActions;
import dev.oledsmith.studio.inspector.Inspector;
import dev.oledsmith.studio.layers.ArrangeActions;
import dev.oledsmith.studio.layers.EditActions;
import dev.oledsmith.studio.layers.LayerList;
import dev.oledsmith.studio.link.LiveControl;
import dev.oledsmith.studio.screens.ScreenActions;
import dev.oledsmith.studio.screens.ScreenList;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.NoticeBar;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.widgets.Widgets;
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
import javafx.scene.control.TextInputControl;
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
            "align-left",
            "align-centre",
            "align-right",
            "align-top",
            "align-middle",
            "align-bottom",
            "distribute-across",
            "distribute-down");

    private final Stage stage = Theme.stage();
    private final Dialogs dialogs = new Dialogs(stage);

    private final StringProperty message = new SimpleStringProperty("");
    private final DelayedAction messageLife = new DelayedAction(MESSAGE_MILLISECONDS, () -> message.set(""));
    private final Workspace workspace;
    private final CanvasView canvas;
    private final ScreenList screens;
    private final LayerList layers;
    private final Inspector inspector;
    private final GlassPane glass;
    private final BottomPanel bottom;
    private final FontActions fonts;
    private final ActionRegistry actions =
            new ActionRegistry(this::commitTyping, () -> stage.getScene().getFocusOwner());
    private final ActionControls controls;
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

    public EditorWindow(LoadedProject opened, WindowManager windows) {
        Settings settings = windows.settings();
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
        var root = (BorderPane) Widgets.load("editor", this);
        stage.setScene(Theme.scene(root));
        controls = new ActionControls(actions, editor, stage.getScene());
        canvas = new CanvasView(editor, workspace.canvas(), workspace.importer(), settings);
        screens = new ScreenList(editor);
        layers = new LayerList(editor, workspace.canvas()::openSelection);
        inspector = new Inspector(editor);
        fonts = new FontActions(editor, workspace.document(), workspace.fonts(), dialogs, stage);
        bottom = new BottomPanel(workspace, fonts::editGlyphs);
        layout = new WindowLayout(settings, stage, columns, leftRows, centreRows, bottom);

        editor.onDesignChanged(() -> NoticeBar.retire(stage));
        canvasPane.setTop(new ToolOptions(editor, workspace.canvas(), canvas::focus));
        canvasPane.setCenter(new NoticeBar(stage, canvas));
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
        addActions(windows);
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

    public ActionRegistry actions() {
        return actions;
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
        NoticeBar.report(stage, notice);
        message.set(notice.isWarning() ? "" : notice.text());
        messageLife.restart();
    }

    private void addActions(WindowManager windows) {
        Editor editor = workspace.editor();
        Services services = workspace.services();

        var tools = new ToolActions(editor, workspace.canvas(), canvas, workspace.importer(), dialogs);
        var live = new LiveControl(editor, services, workspace.live(), workspace.exporter(), stage);
        List<ActionMenu> menus = new ArrayList<>(List.of(
                new FileActions(workspace, windows, dialogs).menu(() -> close(() -> {})),
                new EditActions(editor, workspace.importer()).menu(this::rename),
                tools.menu(),
                new ArrangeActions(editor, services).menu(),
                new ScreenActions(editor).menu(),
                new ImageActions(editor, workspace.images(), services.settings(), dialogs)
                        .menu(bottom.playing(), tools::onCanvas),
                fonts.menu(),
                new ViewActions(services.settings(), canvas).menu(bottom, glass, this::focusNextPane),
                live.menu()));
        Action shortcuts =
                Action.of("keyboard-shortcuts", "Keyboard Shortcuts", () -> ShortcutSheet.show(menus, dialogs), "F1");
        menus.add(new ActionMenu("_Help", List.of(List.of(shortcuts))));
        menus.stream().flatMap(ActionMenu::actions).forEach(actions::add);
        menus.forEach(menu -> menuBar.getMenus().add(controls.menu(menu)));

        toolBar.getItems().setAll(ToolStrip.items(workspace, controls, live));
        Stream.of("add-screen", "duplicate-screen", "delete-screen")
                .map(controls::button)
                .forEach(screenButtons.getChildren()::add);
        Stream.of("group", "make-component").map(controls::button).forEach(layerButtons.getChildren()::add);
        LAYOUT_ACTIONS.stream().map(controls::button).forEach(alignButtons.getChildren()::add);
    }

    /** Leaving a text field commits it, so that saving or exporting takes what was just typed. */
    private void commitTyping(Action action) {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl
                && !action.id().equals(ViewActions.NEXT_PANE)) {
            canvas.focus();
        }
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
