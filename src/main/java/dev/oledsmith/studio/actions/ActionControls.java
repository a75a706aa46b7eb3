package dev.oledsmith.studio.actions;

import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.KeyNames;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;

/** Gives registered actions their menu items, buttons and keys, and keeps those enabled as the selection changes. */
public final class ActionControls {
    /** A text field has these keys too, and on macOS both it and the system's menu would act on them. */
    private static final Set<String> TEXT_ACTIONS = Set.of("undo", "redo", "cut", "copy", "paste", "select-all");

    private final ActionRegistry actions;
    private final Scene scene;
    private final List<Runnable> refreshers = new ArrayList<>();

    public ActionControls(ActionRegistry actions, Editor editor, Scene scene) {
        this.actions = actions;
        this.scene = scene;
        editor.onCommitted(() -> refresh());
        scene.focusOwnerProperty().subscribe((before, after) -> refresh());
        // Menus swallow the keys of disabled items, and a pane's own selection changes with no word to the editor.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> refresh());
    }

    /** Returns a menu for the menu bar, and makes its actions' keys work in the window. */
    public Menu menu(ActionMenu source) {
        var menu = new Menu(source.title());
        menu.setOnShowing(event -> refresh());
        for (List<Action> section : source.sections()) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            section.forEach(action -> menu.getItems().add(menuBarItem(action)));
        }
        return menu;
    }

    /** Returns an item as its action stands now, for a menu that is filled as it opens. */
    public MenuItem item(String id) {
        Action action = actions.inFocus(id);
        MenuItem item = action.setting() == null ? new MenuItem() : new CheckMenuItem();
        item.setMnemonicParsing(false);
        item.setOnAction(event -> actions.run(id));
        actions.get(id).keys().stream().findFirst().ifPresent(item::setAccelerator);
        refresh(item, action);
        return item;
    }

    /** Returns {@link #item}s for {@link ContextMenus}, with a line for each {@code "-"}. */
    public List<MenuItem> items(String... ids) {
        return Stream.of(ids)
                .map(id -> id.equals("-") ? new SeparatorMenuItem() : item(id))
                .toList();
    }

    public Button button(String id) {
        Action action = actions.get(id);
        Button button = Widgets.iconButton(action.icon(), action.name(), () -> actions.run(id));
        describe(button, id);
        follow(() -> button.setDisable(!action.isEnabled() || actions.isWithheld(id)));
        return button;
    }

    /** Gives a control an action's name, id and shortcut. */
    public void describe(Control control, String id) {
        Action action = actions.get(id);
        Widgets.named(control, action.name()).setId(id);
        Widgets.explained(control, action.name() + (action.keys().isEmpty() ? "" : "  (" + action.keysText() + ")"));
    }

    /** Disables a control for as long as an action is withheld. */
    public <N extends Node> N withheldWith(String id, N control) {
        follow(() -> control.setDisable(actions.isWithheld(id)));
        return control;
    }

    public ActionRegistry registry() {
        return actions;
    }

    private MenuItem menuBarItem(Action action) {
        MenuItem item = item(action.id());
        // The system's menu would take a plain letter away from a text field. A scene sees keys after the field.
        if (KeyNames.MAC && item.getAccelerator() != null && KeyNames.isPlain(item.getAccelerator())) {
            item.setAccelerator(null);
        }
        action.keys().stream()
                .filter(keys -> !keys.equals(item.getAccelerator()))
                .forEach(keys -> scene.getAccelerators().put(keys, () -> actions.run(action.id())));
        refreshers.add(() -> {
            refresh(item, actions.inFocus(action.id()));
            if (KeyNames.MAC
                    && TEXT_ACTIONS.contains(action.id())
                    && scene.getFocusOwner() instanceof TextInputControl) {
                item.setDisable(true);
            }
        });
        return item;
    }

    public void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private static void refresh(MenuItem item, Action action) {
        item.setText(action.menuText());
        item.setDisable(!action.isEnabled());
        BooleanProperty setting = action.setting();
        if (item instanceof CheckMenuItem check && setting != null) {
            check.setSelected(setting.get());
        }
    }

    private void follow(Runnable refresher) {
        refreshers.add(refresher);
        refresher.run();
    }
}
