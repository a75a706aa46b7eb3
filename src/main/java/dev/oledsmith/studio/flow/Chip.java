package dev.oledsmith.studio.flow;

import atlantafx.base.theme.Tweaks;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** A button that shows a choice, and whose menu is made as it opens. */
final class Chip extends MenuButton {
    Chip(String id, String help, Supplier<List<MenuItem>> items) {
        setId(id);
        setMnemonicParsing(false);
        getStyleClass().add("chip");
        Widgets.explained(this, help);
        // A menu with no items would not open.
        getItems().add(new MenuItem());
        setOnShowing(event -> getItems().setAll(items.get()));
    }

    /** Returns one that adds something. The text may be empty. */
    static Chip adding(String id, String text, String help, Supplier<List<MenuItem>> items) {
        var chip = new Chip(id, help, items);
        chip.setText(text);
        chip.setGraphic(Widgets.icon("plus"));
        chip.setAccessibleText(help);
        chip.setMinWidth(USE_PREF_SIZE);
        chip.getStyleClass().addAll("adding", Tweaks.NO_ARROW);
        return chip;
    }

    static MenuItem item(String text, Runnable action) {
        return ContextMenus.item(Action.of("choice", text, action));
    }

    /** Returns a submenu, which is disabled if it has nothing to offer. */
    static MenuItem submenu(String text, Stream<MenuItem> items) {
        var menu = new Menu(text, null, items.toArray(MenuItem[]::new));
        menu.setMnemonicParsing(false);
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }
}
