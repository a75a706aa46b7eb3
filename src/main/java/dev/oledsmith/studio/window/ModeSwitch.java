package dev.oledsmith.studio.window;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.flow.FlowView;
import dev.oledsmith.studio.play.PlayModel;
import dev.oledsmith.studio.play.PlayView;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.NoticeBar;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Puts the canvas and its panes, the flow view or play mode into the middle of the window. */
final class ModeSwitch {
    private static final int SKIPPED_SECONDS = 10;

    private final EditorWindow window;
    private final Editor editor;
    private final ActionControls controls;
    private final Dialogs dialogs;
    private final PlayModel play;
    private final StackPane middle;
    private final Map<WindowMode, ModeView> views = new EnumMap<>(WindowMode.class);
    private final ObjectProperty<WindowMode> mode = new SimpleObjectProperty<>(WindowMode.DESIGN);
    private WindowMode beforePlay = WindowMode.DESIGN;
    private List<ActionMenu> menus = List.of();

    private record ModeView(Node root, NoticeBar notices, Runnable focus) {}

    ModeSwitch(EditorWindow window, ActionControls controls, Dialogs dialogs, Node panes, NoticeBar canvasNotices) {
        this.window = window;
        this.controls = controls;
        this.dialogs = dialogs;
        Workspace workspace = window.workspace();
        editor = workspace.editor();
        play = workspace.play();
        middle = new StackPane(panes);
        views.put(WindowMode.DESIGN, new ModeView(panes, canvasNotices, window.canvas()::focus));
        play.player().subscribe((before, player) -> show(player == null ? beforePlay : WindowMode.PLAY));
    }

    Node middle() {
        return middle;
    }

    ActionMenu menu() {
        return new ActionMenu(
                "Pla_y",
                List.of(
                        List.of(
                                Action.of(WindowMode.DESIGN.actionId(), "Design", () -> edit(WindowMode.DESIGN)),
                                Action.of(
                                        WindowMode.FLOW.actionId(),
                                        "Flow",
                                        () -> edit(mode.get() == WindowMode.FLOW ? WindowMode.DESIGN : WindowMode.FLOW),
                                        "F3"),
                                Action.of(WindowMode.PLAY.actionId(), "Play the Device", this::togglePlay, "F12"),
                                Action.of(
                                                "play-from-here",
                                                "Play from This Screen",
                                                () -> play.start(editor.state()
                                                        .screenId()
                                                        .index()),
                                                "Shift+F12")
                                        .when(() -> !editor.state().screenId().component())),
                        List.of(
                                Action.of("restart-play", "Restart", play::restart)
                                        .withIcon("restart")
                                        .when(play::isPlaying),
                                Action.of(
                                                "skip-time",
                                                "Skip " + SKIPPED_SECONDS + " s",
                                                () -> play.skip(SKIPPED_SECONDS * 1000))
                                        .withIcon("fast-forward-outline")
                                        .when(play::isPlaying),
                                Action.of("record-gif", "Record GIF", play::toggleRecording)
                                        .withIcon("record-circle-outline")
                                        .withDetail(() -> Optional.of("(stop)")
                                                .filter(stop -> play.recording().get()))
                                        .when(play::isPlaying))));
    }

    /** Returns a button for each mode. From now on, a mode withholds those of the menus' actions that it has no use for. */
    Node buttons(List<ActionMenu> allMenus) {
        menus = allMenus;
        var buttons = new HBox();
        buttons.setId("modes");
        for (WindowMode each : WindowMode.values()) {
            var button = new ToggleButton(Words.capitalised(Words.id(each)), Widgets.icon(each.icon()));
            controls.describe(button, each.actionId());
            button.setFocusTraversable(false);
            button.setOnAction(event -> {
                if (mode.get() != each) {
                    controls.registry().run(each.actionId());
                }
                button.setSelected(mode.get() == each);
            });
            mode.subscribe(now -> button.setSelected(now == each));
            buttons.getChildren().add(button);
        }
        return buttons;
    }

    private void togglePlay() {
        if (play.isPlaying()) {
            play.stop();
        } else {
            play.start(0);
        }
    }

    private void edit(WindowMode wanted) {
        beforePlay = wanted;
        play.stop();
        if (wanted == WindowMode.FLOW) {
            editor.navigate(
                    state -> state.showing(state.screenId().component() ? ScreenId.screen(0) : state.screenId()));
        }
        show(wanted);
    }

    private void show(WindowMode wanted) {
        ModeView view = views.computeIfAbsent(wanted, this::build);
        middle.getChildren().forEach(child -> child.setVisible(child.equals(view.root())));
        view.notices().takeOver(window.stage());
        controls.registry()
                .withhold(menus.stream()
                        .flatMap(menu -> menu.actions().filter(action -> !wanted.allows(menu, action)))
                        .map(Action::id)
                        .collect(Collectors.toSet()));
        mode.set(wanted);
        window.setHome(view.focus());
        controls.refresh();
    }

    private ModeView build(WindowMode wanted) {
        if (wanted == WindowMode.FLOW) {
            var flow = new FlowView(editor, dialogs, controls, () -> edit(WindowMode.DESIGN));
            return added(flow, flow::enter);
        }
        var view = new PlayView(play, controls, window.stage().getScene());
        return added(view, view::enter);
    }

    private ModeView added(Node content, Runnable focus) {
        var notices = new NoticeBar(window.stage(), content);
        middle.getChildren().add(notices);
        return new ModeView(notices, notices, focus);
    }
}
