package dev.oledsmith.studio.play;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.studio.values.ReadingControl;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import dev.oledsmith.value.ValueSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The running device's values and regions, to be watched and to be set in the firmware's stead. */
final class PlayValues extends GridPane {
    private static final int NAME_WIDTH = 104;

    private final PlayModel model;
    private final List<Runnable> refreshers = new ArrayList<>();

    PlayValues(PlayModel model) {
        this.model = model;
        setId("play-values");
        var controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(new ColumnConstraints(NAME_WIDTH), controls);
    }

    void show(Player player) {
        refreshers.clear();
        getChildren().clear();
        player.program().values().keySet().forEach(name -> addValue(player, name));
        player.program().regions().forEach(this::addRegion);
        if (getChildren().isEmpty()) {
            add(Widgets.label("The design has no values.", Styles.TEXT_MUTED), 0, 0, 2, 1);
        }
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private void addValue(Player player, String name) {
        int row = refreshers.size();
        ValueSettings settings = player.program().settingsOf(name);
        var control = new ReadingControl("play-%s-" + row, player.reading(name), change -> model.set(name, change));
        var label = new Label(name, settings.stored() ? Widgets.icon("content-save-outline") : null);
        label.setContentDisplay(ContentDisplay.RIGHT);
        Widgets.explained(label, name + (settings.stored() ? ", which is stored" : ""));
        var line = new HBox(control);
        if (settings.placeholder().isPresent() || player.reading(name) instanceof SeriesValue) {
            Button clear = Widgets.iconButton("backspace-outline", "Clear " + name, () -> model.clear(name));
            clear.setId("play-clear-" + row);
            line.getChildren().add(clear);
        }
        addRow(row, label, line);
        var last = new AtomicReference<List<Object>>(List.of());
        refreshers.add(() -> {
            Value reading = player.reading(name);
            Optional<String> unknownAs =
                    settings.placeholder().filter(text -> !model.renderer().isKnown(name));
            // What is being typed stays while other things change.
            if (!last.getAndSet(List.of(reading, unknownAs)).equals(List.of(reading, unknownAs))) {
                control.show(reading, unknownAs);
                label.setText(reading instanceof ListValue list ? name + " = " + list.sample() : name);
            }
        });
    }

    private void addRegion(DrawRegion region) {
        ComboBox<String> images = Widgets.named(new ComboBox<>(), "An image to stand in for the firmware's bitmap");
        images.setId("play-region-" + region.name());
        images.getItems().setAll(model.renderer().design().names(Reference.AssetType.IMAGE));
        images.setPromptText(images.getItems().isEmpty() ? "Add an image to try here" : "Empty");
        images.setDisable(images.getItems().isEmpty());
        images.setMaxWidth(Double.MAX_VALUE);
        images.setOnAction(event -> model.fill(region, model.renderer().image(images.getValue())));
        addRow(getRowCount(), new Label(region.name()), images);
    }
}
