package dev.oledsmith.studio.entry;

import dev.oledsmith.studio.gestures.Mirror;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;

/** The picker of a brush's mirror, for the canvas and the glyph editor. */
public final class MirrorPicker {
    private MirrorPicker() {}

    public static ComboBox<Mirror> create(Consumer<Mirror> chosen) {
        ComboBox<Mirror> picker = Widgets.named(new ComboBox<>(), "Mirror drawing");
        picker.setId("brush-mirror");
        picker.getItems().setAll(Mirror.values());
        picker.setConverter(Widgets.converter(Mirror::label));
        picker.setValue(Mirror.NONE);
        picker.setOnAction(event -> chosen.accept(picker.getValue()));
        return picker;
    }
}
