package dev.oledsmith.studio.widgets;

import javafx.scene.control.ListView;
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
}
