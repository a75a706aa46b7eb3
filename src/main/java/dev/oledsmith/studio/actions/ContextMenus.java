package dev.oledsmith.studio.actions;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;

/** Right-click menus. {@link ActionControls#items} gives the items for the window's actions. */
public final class ContextMenus {
    private ContextMenus() {}

    /**
     * Opens a menu on a right click or the menu key. The pane gets the focus first. The function may then select what
     * was clicked; if it returns no items, no menu opens.
     */
    public static void install(Node pane, Function<ContextMenuEvent, List<MenuItem>> items) {
        pane.setOnContextMenuRequested(event -> {
            event.consume();
            pane.requestFocus();
            List<MenuItem> shown = items.apply(event);
            if (!shown.isEmpty()) {
                var menu = new ContextMenu(shown.toArray(MenuItem[]::new));
                // Owned by the window: a menu that the pane owned would stay open on a click in the pane.
                menu.show(pane.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
        });
    }

    /** Returns an item for an action that belongs to one pane, and is in no menu of the window. */
    public static MenuItem item(Action action) {
        var item = new MenuItem(action.menuText());
        item.setMnemonicParsing(false);
        item.setDisable(!action.isEnabled());
        item.setOnAction(event -> action.run().run());
        return item;
    }
}
