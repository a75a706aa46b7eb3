package dev.oledsmith.studio.window;

import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.actions.CommandPalette;
import dev.oledsmith.studio.actions.ShortcutSheet;
import dev.oledsmith.studio.canvas.CanvasView;
import dev.oledsmith.studio.canvas.PixelActions;
import dev.oledsmith.studio.canvas.ToolActions;
import dev.oledsmith.studio.canvas.ToolOptions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.fonts.FontActions;
import dev.oledsmith.studio.glass.GlassPane;
import dev.oledsmith.studio.images.ImageActions;
import dev.oledsmith.studio.inspector.Inspector;
import dev.oledsmith.studio.languages.LanguageControl;
import dev.oledsmith.studio.layers.ArrangeActions;
import dev.oledsmith.studio.layers.EditActions;
import dev.oledsmith.studio.layers.LayerList;
import dev.oledsmith.studio.link.LiveControl;
import dev.oledsmith.studio.screens.ScreenActions;
import dev.oledsmith.studio.screens.ScreenList;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.NoticeBar;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** All that surrounds the canvas: menus, bars and panes. Each of them follows the view models by itself. */
final class EditorPanes {
    private static final List<String> LAYOUT_ACTIONS = List.of(
            "align-left",
            "align-centre",
            "align-right",
            "align-top",
            "align-middle",
            "align-bottom",
            "distribute-across",
            "distribute-down");

    private final EditorWindow window;
    private final Dialogs dialogs;
    private final StackPane root;
    private final Workspace workspace;
    private final CanvasView canvas;
    private final ScreenList screens;
    private final LayerList layers;
    private final Inspector inspector;
    private final GlassPane glass;
    private final BottomPanel bottom;
    private final FontActions fonts;
    private final ActionControls controls;
    private final ModeSwitch modes;

    @FXML
    private HBox menuRow;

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

    /** The canvas comes in its notice bar, which is moved here. */
    EditorPanes(EditorWindow window, WindowManager windows, Dialogs dialogs, NoticeBar canvasWithNotices) {
        this.window = window;
        this.dialogs = dialogs;
        workspace = window.workspace();
        canvas = window.canvas();
        Editor editor = workspace.editor();
        Stage stage = window.stage();
        var frame = (BorderPane) Widgets.load("editor", this);
        root = new StackPane(frame);
        root.getStyleClass().add("editor");
        controls = new ActionControls(window.actions(), editor, stage.getScene());
        screens = new ScreenList(editor, controls);
        layers = new LayerList(editor, controls, workspace.canvas()::openSelection);

        fonts = new FontActions(editor, workspace.document(), workspace.fonts(), dialogs, stage);
        bottom = new BottomPanel(workspace, fonts::editGlyphs, dialogs);
        inspector = new Inspector(editor, bottom::showMenu);
        workspace.canvas().setEditRows(bottom::showMenu);
        glass = new GlassPane(editor, workspace.services().settings(), dialogs);

        canvasPane.setTop(new ToolOptions(editor, workspace.canvas(), canvas::focus));
        canvasPane.setCenter(canvasWithNotices);
        centreRows.getItems().add(bottom.root());
        screensPane.setCenter(screens);
        layersPane.setCenter(layers);
        inspectorPane.setCenter(inspector);
        inspectorHeading.textProperty().bind(inspector.heading());
        inspectorPane.setBottom(glass);
        var status = new StatusLine(workspace, canvas, () -> window.actions().run("firmware-size"));
        status.textProperty().bind(window.message());
        frame.setBottom(status);
        frame.setCenter(null);
        modes = new ModeSwitch(window, controls, dialogs, columns, canvasWithNotices);
        frame.setCenter(modes.middle());
        addActions(windows);
    }

    /** Takes the place of what the window shows. */
    void show(WindowLayout layout) {
        window.stage().getScene().setRoot(root);
        layout.arrange(columns, leftRows, centreRows, bottom);
    }

    private void addActions(WindowManager windows) {
        Editor editor = workspace.editor();
        Services services = workspace.services();

        var tools = new ToolActions(editor, workspace.canvas(), canvas, workspace.importer(), services, dialogs);
        var pixels = new PixelActions(editor, workspace.canvas(), canvas);
        var live = new LiveControl(editor, services, workspace.live(), workspace.exporter(), window.stage());
        var languages = new LanguageControl(editor, services, workspace.document(), window.stage());
        List<ActionMenu> menus = new ArrayList<>(List.of(
                new FileActions(workspace, windows, dialogs).menu(() -> window.close(() -> {})),
                new EditActions(editor, workspace.importer()).menu(this::rename),
                tools.menu(),
                new ArrangeActions(editor, services).menu(),
                new ScreenActions(editor).menu(),
                new ImageActions(editor, workspace.images(), services.settings(), dialogs)
                        .menu(bottom.playing(), tools::onCanvas),
                pixels.menu(),
                fonts.menu(),
                languages.menu(),
                new ViewActions(services.settings(), canvas).menu(bottom, glass, this::focusNextPane),
                modes.menu(),
                live.menu()));
        Action shortcuts =
                Action.of("keyboard-shortcuts", "Keyboard Shortcuts", () -> ShortcutSheet.show(menus, dialogs), "F1");
        Action palette = Action.of(
                "command-palette",
                "Command Palette…",
                () -> CommandPalette.show(root, window.actions(), menus),
                "Shortcut+Shift+P");
        menus.add(new ActionMenu("_Help", List.of(List.of(palette, shortcuts))));
        menus.stream().flatMap(ActionMenu::actions).forEach(window.actions()::add);
        pixels.install(controls);
        menus.forEach(menu -> menuBar.getMenus().add(controls.menu(menu)));

        menuBar.setUseSystemMenuBar(true);
        menuRow.getChildren().add(modes.buttons(menus));
        toolBar.getItems().setAll(ToolStrip.items(workspace, controls, languages, live));
        Stream.of("add-screen", "duplicate-screen", "delete-screen")
                .map(controls::button)
                .forEach(screenButtons.getChildren()::add);
        Stream.of("group", "make-component").map(controls::button).forEach(layerButtons.getChildren()::add);
        LAYOUT_ACTIONS.stream().map(controls::button).forEach(alignButtons.getChildren()::add);
    }

    private void rename() {
        if (workspace.editor().state().selection().isEmpty()) {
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
