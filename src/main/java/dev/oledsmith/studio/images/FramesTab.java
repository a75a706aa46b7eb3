package dev.oledsmith.studio.images;

import atlantafx.base.theme.Styles;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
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
        Widgets.commitOnLeave(delay, delayText, model::setDelay);
        var onion = new CheckBox("Onion skin");
        onion.selectedProperty().bindBidirectional(settings.onionSkin());
        play.setId("play");
        play.selectedProperty().addListener((property, before, playing) -> {
            startedAt = System.nanoTime() / 1_000_000 - editor.time();
            advance();
        });
        var edits = new HBox(
                6,
                Widgets.iconButton("plus", "Add frame", model::duplicate),
                Widgets.iconButton("arrow-right", "Move frame later", model::moveLater),
                Widgets.iconButton("trash-can-outline", "Delete frame", model::delete),
                Widgets.label("Delay, ms", Styles.TEXT_MUTED),
                delay);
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
            updating = false;
        };
        editor.onCommitted(update);
        editor.onTimeChanged(update);
    }

    public BooleanProperty playing() {
        return play.selectedProperty();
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
