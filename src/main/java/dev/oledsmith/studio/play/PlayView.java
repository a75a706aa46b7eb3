package dev.oledsmith.studio.play;

import atlantafx.base.theme.Styles;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionControls;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.FieldUndo;
import dev.oledsmith.studio.widgets.GlassView;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.Locale;
import javafx.collections.ListChangeListener;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The running device: its glass over its keys, and beside them its values and what has happened. */
public final class PlayView extends BorderPane {
    private static final int TICK_MILLISECONDS = 15;
    private static final double SIDE_WIDTH = 340;
    private static final PseudoClass RECORDING = PseudoClass.getPseudoClass("recording");

    private final PlayModel model;
    private final GlassView glass =
            new GlassView("The device. The arrows, Enter and Backspace are its keys, and Esc leaves.");
    private final Label screen = Widgets.label("", Styles.TEXT_BOLD);
    private final KeyPad pad;
    private final PlayValues values;
    private final PlayInput input;
    private final DelayedAction ticker = new DelayedAction(TICK_MILLISECONDS, this::tick);

    public PlayView(PlayModel model, ActionControls controls, Scene scene) {
        this.model = model;
        pad = new KeyPad(model);
        values = new PlayValues(model);
        input = new PlayInput(model, scene, glass);
        glass.setId("play-glass");
        glass.setFocusTraversable(true);
        screen.setId("play-screen");
        getStylesheets().add(Widgets.resource("play.css").toExternalForm());
        FieldUndo.exclude(this);
        Node side = sidePane();
        var columns = new SplitPane(new BorderPane(glass, heading(controls), null, pad, null), side);
        SplitPane.setResizableWithParent(side, false);
        columns.setDividerPositions(1 - SIDE_WIDTH / scene.getWidth());
        setCenter(columns);
        model.onChanged(this::refresh);
        model.player().subscribe(this::started);
        refresh();
    }

    public void enter() {
        // A split pane's items join the scene only when it gets its skin.
        applyCss();
        glass.requestFocus();
    }

    private Node heading(ActionControls controls) {
        Button record = button(controls, "record-gif");
        model.recording().subscribe(recording -> {
            record.setText(recording ? "Stop and Save…" : "Record GIF");
            record.pseudoClassStateChanged(RECORDING, recording);
        });
        var heading = new HBox(
                button(controls, "restart-play"),
                button(controls, "skip-time"),
                record,
                screen,
                Widgets.spacer(),
                Widgets.label("Wheel: encoder. Esc leaves.", Styles.TEXT_MUTED));
        heading.getStyleClass().add("tool-options");
        return heading;
    }

    private Button button(ActionControls controls, String id) {
        Action action = controls.registry().get(id);
        var button = new Button(action.name(), Widgets.icon(action.icon()));
        controls.describe(button, id);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            controls.registry().run(id);
            enter();
        });
        return button;
    }

    private Node sidePane() {
        var scroller = new ScrollPane(values);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        var log = new ListView<>(model.log());
        log.setId("play-log");
        log.setAccessibleText("Events");
        log.setCellFactory(list -> Widgets.cell(PlayView::describe, PlayView::logLine));
        model.log().addListener((ListChangeListener<Object>)
                change -> log.scrollTo(model.log().size() - 1));
        var side = new SplitPane(titled("Values", scroller), titled("Events and screens", log));
        side.setId("play-side");
        side.setOrientation(Orientation.VERTICAL);
        side.setDividerPositions(0.6);
        return side;
    }

    private static Node titled(String title, Node content) {
        var heading = new HBox(Widgets.label(title, "section-title"));
        heading.getStyleClass().add("pane-header");
        var pane = new BorderPane(content, heading, null, null, null);
        pane.getStyleClass().add("side-pane");
        return pane;
    }

    private static String describe(PlayModel.PlayEvent event) {
        return (event.emitted() ? "Event " : "Screen ") + event.name();
    }

    private static Node logLine(PlayModel.PlayEvent event) {
        var line = new HBox(
                Widgets.label(String.format(Locale.ROOT, "%.1f s", event.milliseconds() / 1000.0), "log-time"),
                Widgets.label(describe(event), event.emitted() ? "log-event" : Styles.TEXT_MUTED));
        line.getStyleClass().add("value-row");
        return line;
    }

    private void started(@Nullable Player player) {
        if (player != null) {
            List<String> keys = player.program().flow().keys();
            pad.show(keys, input.bind(keys));
            values.show(player);
            ticker.restart();
        }
    }

    private void tick() {
        if (model.isPlaying() && getScene().getWindow().isShowing()) {
            ticker.restart();
            model.tick();
        }
    }

    private void refresh() {
        Player player = model.player().get();
        if (player != null) {
            glass.show(new PlayPicture(model.renderer().design().panel(), model.frame()));
            screen.setText(player.screen());
            pad.refresh();
            values.refresh();
        }
    }
}
