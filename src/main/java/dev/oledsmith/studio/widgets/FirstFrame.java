package dev.oledsmith.studio.widgets;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;

/** Puts off work until a new window has been painted, so that the user sees it sooner. */
public final class FirstFrame {
    private FirstFrame() {}

    /** Runs the action once the node is on the screen, unless its window has closed by then. Call it before the node is in a scene. */
    public static void after(Node node, Runnable action) {
        node.sceneProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Scene> property, Scene before, Scene scene) {
                property.removeListener(this);
                afterPainting(scene, action);
            }
        });
    }

    private static void afterPainting(Scene scene, Runnable action) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(() -> {
                    // A snapshot waits its turn on the render thread, by when the frame's upload is queued on this one.
                    new Rectangle(1, 1).snapshot(null, null);
                    Platform.runLater(() -> {
                        if (scene.getWindow().isShowing()) {
                            action.run();
                        }
                    });
                });
            }
        });
    }
}
