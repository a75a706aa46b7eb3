package dev.oledsmith.studio.view;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.Words;
import dev.oledsmith.studio.model.Editor;
import dev.oledsmith.studio.ui.Widgets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;

/** Gives actions their menu items, buttons and keys, and keeps those enabled as the selection changes. */
final class ActionBinder {
    private final Editor editor;
    private final Scene scene;
    private final Runnable focusCanvas;
    private final Map<String, Action> byName = new HashMap<>();
    private final List<Runnable> refreshers = new ArrayList<>();

    ActionBinder(Editor editor, Scene scene, Runnable focusCanvas) {
        this.editor = editor;
        this.scene = scene;
        this.focusCanvas = focusCanvas;
        editor.onCommitted(() -> refreshers.forEach(Runnable::run));
    }

    Menu menu(Action.Menu source) {
        var menu = new Menu(source.title());
        for (List<Action> section : source.sections()) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            section.forEach(action -> menu.getItems().add(item(action)));
        }
        return menu;
    }

    /** Returns a button for an action that is in a menu. */
    Button button(String name) {
        Action action = action(name);
        Button button = Widgets.iconButton(action.icon(), name, () -> run(action));
        describe(button, name);
        follow(() -> button.setDisable(!action.enabled().getAsBoolean()));
        return button;
    }

    /** Gives a control an action's name, id and shortcut. */
    void describe(Control control, String name) {
        Action action = action(name);
        Widgets.named(control, name).setId(Words.lower(name).replace(' ', '-'));
        Widgets.explained(control, action.keys().isEmpty() ? name : name + "  (" + action.keysText() + ")");
    }

    void run(String name) {
        run(action(name));
    }

    private Action action(String name) {
        return requireNonNull(byName.get(name), name);
    }

    private MenuItem item(Action action) {
        byName.put(action.name(), action);
        MenuItem item = action.setting() == null ? new MenuItem(action.label()) : checkItem(action, action.setting());
        item.setOnAction(event -> run(action));
        action.keys().stream().findFirst().ifPresent(item::setAccelerator);
        action.keys().stream().skip(1).forEach(keys -> scene.getAccelerators().put(keys, () -> run(action)));
        follow(() -> item.setDisable(!action.enabled().getAsBoolean()));
        if (action.label().equals("Undo") || action.label().equals("Redo")) {
            Supplier<Optional<String>> step = action.label().equals("Undo") ? editor::undoLabel : editor::redoLabel;
            follow(() -> item.setText(
                    action.label() + step.get().map(label -> " " + label).orElse("")));
        }
        return item;
    }

    private static MenuItem checkItem(Action action, BooleanProperty setting) {
        var item = new CheckMenuItem(action.label());
        item.setSelected(setting.get());
        // Settings outlive this window, so they hold the listener weakly and the item holds it strongly.
        ChangeListener<Boolean> mirror = (property, before, after) -> item.setSelected(after);
        item.setUserData(mirror);
        setting.addListener(new WeakChangeListener<>(mirror));
        return item;
    }

    private void follow(Runnable refresher) {
        refreshers.add(refresher);
        refresher.run();
    }

    /** Leaving a text field commits it, so that saving or exporting takes what was just typed. */
    private void run(Action action) {
        if (scene.getFocusOwner() instanceof TextInputControl && !action.label().equals("Next Pane")) {
            focusCanvas.run();
        }
        if (action.enabled().getAsBoolean()) {
            action.run().run();
        }
    }
}
