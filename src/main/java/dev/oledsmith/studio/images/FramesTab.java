package dev.oledsmith.studio.images;

import atlantafx.base.theme.Styles;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.DragReorder;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.Range;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The selected image's frame strip, and playback for the whole screen. */
public final class FramesTab extends BorderPane {
    private static final int PLAY_STEP_MILLISECONDS = 15;
    private static final int THUMBNAIL = 56;

    private final Editor editor;
    private final FrameModel model;
    private final ListView<Clip.TimedFrame> strip = new ListView<>();
    private final ToggleButton play = Widgets.named(new ToggleButton("Play"), "Play the screen's animations");
    private final DelayedAction clock = new DelayedAction(PLAY_STEP_MILLISECONDS, this::advance);

    private long startedAt;
    private boolean updating;

    public FramesTab(Editor editor, Settings settings) {
        this.editor = editor;
        this.model = new FrameModel(editor);
        EditingStyles.apply(this);
        addCommands();
        strip.setId("frames");
        strip.setAccessibleText("Frames");
        strip.setOrientation(Orientation.HORIZONTAL);
        strip.setFixedCellSize(THUMBNAIL + 24);
        strip.setPlaceholder(Widgets.label("Select an image to see or add frames.", Styles.TEXT_MUTED));
        strip.setCellFactory(list -> Widgets.cell(frame -> frame.delay() + " ms", frame -> {
            var cell = new VBox(
                    2,
                    PixelImages.view(frame.pixels(), THUMBNAIL, THUMBNAIL - 8, 4),
                    Widgets.label(frame.delay() + " ms", Styles.TEXT_MUTED));
            cell.setAlignment(Pos.CENTER);
            return cell;
        }));
        strip.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!updating && index.intValue() >= 0) {
                model.show(index.intValue());
            }
        });
        TextField delay = Widgets.named(new TextField(), "Delay in milliseconds");
        delay.setId("frame-delay");
        delay.setPrefColumnCount(4);
        Supplier<String> delayText = () -> model.clip()
                .map(clip -> Integer.toString(clip.at(editor.time()).delay()))
                .orElse("");
        Widgets.commitOnLeave(delay, delayText, typed -> {
            model.setDelay(typed);
            editor.closeStep();
        });
        Label delayLabel = Widgets.label("Delay, ms", Styles.TEXT_MUTED);
        NumberEntry.install(delay, () -> new Range(1, Clip.LONGEST_DELAY, 0), model::setDelay, editor::closeStep)
                .scrubbedBy(delayLabel);
        var onion = new CheckBox("Onion skin");
        onion.selectedProperty().bindBidirectional(settings.onionSkin());
        play.setId("play");
        play.selectedProperty().addListener((property, before, playing) -> {
            startedAt = System.nanoTime() / 1_000_000 - editor.time();
            advance();
        });
        Button remove = Widgets.iconButton("trash-can-outline", "Delete frame", model::delete);
        var edits = new HBox(6, Widgets.iconButton("plus", "Add frame", model::duplicate), remove, delayLabel, delay);
        edits.setAlignment(Pos.CENTER_LEFT);
        var bar = new HBox(play, onion, Widgets.spacer(), edits);
        bar.getStyleClass().addAll("tab-buttons", "asset-row");
        setTop(bar);
        setCenter(strip);
        Runnable update = () -> {
            updating = true;
            List<Clip.TimedFrame> frames = model.clip().map(Clip::frames).orElse(List.of());
            if (!frames.equals(strip.getItems())) {
                strip.getItems().setAll(frames);
            }
            strip.getSelectionModel().select(model.index());
            delay.setText(delayText.get());
            edits.setDisable(frames.isEmpty());
            remove.setDisable(frames.size() < 2);
            updating = false;
        };
        editor.onCommitted(update);
        editor.onTimeChanged(update);
    }

    public BooleanProperty playing() {
        return play.selectedProperty();
    }

    private void addCommands() {
        Action duplicate =
                Action.of("duplicate", "Duplicate Frame", model::duplicate).when(() -> model.count() > 0);
        Action delete = Action.of("delete", "Delete Frame", model::delete).when(() -> model.count() > 1);
        List<Action> offered = List.of(
                duplicate,
                Action.of("add-blank-frame", "Add Blank Frame", model::addBlank),
                Action.of("frame-earlier", "Move Earlier", () -> model.moveTo(model.index() - 1))
                        .when(() -> model.index() > 0),
                Action.of("frame-later", "Move Later", () -> model.moveTo(model.index() + 2))
                        .when(() -> model.index() + 1 < model.count()),
                delete);
        PaneActions.install(this, duplicate, delete);
        ContextMenus.install(
                strip,
                event -> model.count() == 0
                        ? List.of()
                        : offered.stream().map(ContextMenus::item).toList());
        DragReorder.install(strip, (frame, after) -> model.moveTo(after ? frame + 1 : frame));
    }

    /** Time moves on only where a frame changes, so a slow animation does not redraw at every step. */
    private void advance() {
        if (play.isSelected() && getScene().getWindow().isShowing()) {
            long now = System.nanoTime() / 1_000_000 - startedAt;
            if (now >= editor.renderer().nextChange(editor.state().screen())) {
                editor.setTime(now);
            }
            clock.restart();
        }
    }
}
