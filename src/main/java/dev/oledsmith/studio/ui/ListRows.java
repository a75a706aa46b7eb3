package dev.oledsmith.studio.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** List behaviour that JavaFX leaves out. */
public final class ListRows {
    private ListRows() {}

    /** Scrolls only as far as it takes to show the row. */
    public static void reveal(ListView<?> list, int row) {
        if (row >= 0 && list.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    /** Runs the action when a row is double-clicked, or on Enter. */
    public static void onOpen(ListView<?> list, Runnable action) {
        list.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2 && DragReorder.rowOf(event) >= 0) {
                action.run();
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() == list) {
                action.run();
                event.consume();
            }
        });
    }

    /** Returns a field for renaming in place. It takes the focus, and calls {@code done} when the focus leaves. */
    public static TextField renameField(String name, Consumer<String> rename, Runnable done) {
        var field = new TextField(name);
        field.setId("rename");
        field.setAccessibleText("New name");
        var finished = new AtomicBoolean();
        Consumer<Boolean> finish = keep -> {
            if (finished.compareAndSet(false, true)) {
                done.run();
                if (keep && !field.getText().equals(name)) {
                    rename.accept(field.getText().strip());
                }
            }
        };
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                finish.accept(event.getCode() == KeyCode.ENTER);
                event.consume();
            }
        });
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                finish.accept(true);
            }
        });
        field.sceneProperty()
                .addListener((property, before, scene) -> Platform.runLater(() -> {
                    field.requestFocus();
                    field.selectAll();
                }));
        return field;
    }
}
