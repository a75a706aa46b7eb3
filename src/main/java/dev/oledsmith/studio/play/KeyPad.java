package dev.oledsmith.studio.play;

import dev.oledsmith.studio.widgets.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A device's keys on the screen. Each is down for as long as the mouse holds it, and lights while it is down. */
final class KeyPad extends FlowPane {
    private static final PseudoClass DOWN = PseudoClass.getPseudoClass("down");
    private static final Map<String, String> ICONS = Map.of(
            "up", "chevron-up",
            "down", "chevron-down",
            "left", "chevron-left",
            "right", "chevron-right",
            "select", "check",
            "back", "arrow-u-left-top");

    private final PlayModel model;
    private final Map<String, Button> buttons = new LinkedHashMap<>();

    KeyPad(PlayModel model) {
        this.model = model;
        setId("key-pad");
    }

    void show(List<String> keys, KeyBindings bindings) {
        buttons.clear();
        keys.forEach(key -> buttons.put(key, button(key, bindings.caption(key))));
        getChildren().setAll(buttons.values());
    }

    void refresh() {
        buttons.forEach((key, button) -> button.pseudoClassStateChanged(DOWN, model.isDown(key)));
    }

    private Button button(String key, String caption) {
        var name = new Label(key, Widgets.icon(ICONS.getOrDefault(key, "circle-medium")));
        name.setMnemonicParsing(false);
        var face = new VBox(name, Widgets.label(caption, "key-caption"));
        face.setAlignment(Pos.CENTER);
        var button = new Button(null, face);
        button.setId("key-" + key);
        button.setAccessibleText(key);
        button.getStyleClass().add("device-key");
        // The keyboard has keys of its own for these, and must stay with the glass.
        button.setFocusTraversable(false);
        button.pressedProperty().subscribe((before, pressed) -> model.key(key, pressed));
        return button;
    }
}
