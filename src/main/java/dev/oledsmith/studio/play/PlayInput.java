package dev.oledsmith.studio.play;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;

/** Gives play mode the window's keyboard, but for what a field or a control that was reached by Tab needs. */
final class PlayInput {
    /** How far a wheel or a touchpad scrolls for one detent. */
    private static final int SCROLL_PER_DETENT = 30;

    private final PlayModel model;
    private final Node glass;
    private KeyBindings bindings = new KeyBindings(List.of());
    private double scrolled;

    PlayInput(PlayModel model, Scene scene, Node glass) {
        this.model = model;
        this.glass = glass;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        scene.addEventFilter(
                KeyEvent.KEY_RELEASED,
                event -> bindings.deviceKey(event.getCode()).ifPresent(key -> model.key(key, false)));
        // A key that is let go in another window is never heard of.
        scene.getWindow().focusedProperty().subscribe((before, after) -> model.releaseKeys());
        glass.setOnMousePressed(event -> glass.requestFocus());
        glass.setOnScroll(this::scroll);
    }

    KeyBindings bind(List<String> deviceKeys) {
        bindings = new KeyBindings(deviceKeys);
        return bindings;
    }

    private void pressed(KeyEvent event) {
        if (!model.isPlaying()
                || event.isShortcutDown()
                || event.isAltDown()
                || !(event.getTarget() instanceof Node target)) {
            return;
        }
        if (target instanceof TextInputControl) {
            if (event.getCode() == KeyCode.ENTER && !event.isShiftDown()) {
                Platform.runLater(glass::requestFocus);
            }
        } else if (target.equals(glass) || !target.isFocusVisible()) {
            if (event.getCode() == KeyCode.ESCAPE) {
                model.stop();
                event.consume();
            }
            bindings.deviceKey(event.getCode()).ifPresent(key -> {
                model.key(key, true);
                event.consume();
            });
        }
    }

    /** Turning the wheel towards oneself goes down a menu. */
    private void scroll(ScrollEvent event) {
        scrolled += event.getDeltaY();
        if (Math.abs(scrolled) >= SCROLL_PER_DETENT) {
            model.turn(scrolled < 0 ? 1 : -1);
            scrolled = 0;
        }
        event.consume();
    }
}
