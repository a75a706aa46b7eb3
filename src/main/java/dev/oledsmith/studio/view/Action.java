package dev.oledsmith.studio.view;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can do, described once for menus, buttons, keys and the shortcut sheet.
 *
 * @param icon a Material Design icon's name; empty for none
 * @param setting the flag that it switches, if it is a switch
 */
record Action(
        String label,
        String icon,
        List<KeyCombination> keys,
        BooleanSupplier enabled,
        Runnable run,
        @Nullable BooleanProperty setting) {

    /** A menu; a line is drawn between its sections. */
    record Menu(String title, List<List<Action>> sections) {
        Stream<Action> actions() {
            return sections.stream().flatMap(List::stream);
        }
    }

    /** Keys are written as JavaFX parses them, such as {@code Shortcut+Shift+Z}. */
    static Action of(String label, Runnable run, String... keys) {
        return new Action(
                label, "", Stream.of(keys).map(KeyCombination::valueOf).toList(), () -> true, run, null);
    }

    static Action toggle(String label, BooleanProperty setting, String... keys) {
        Action plain = of(label, () -> setting.set(!setting.get()), keys);
        return new Action(label, "", plain.keys, plain.enabled, plain.run, setting);
    }

    Action withIcon(String name) {
        return new Action(label, name, keys, enabled, run, setting);
    }

    Action when(BooleanSupplier condition) {
        return new Action(label, icon, keys, condition, run, setting);
    }

    String name() {
        return label.replace("…", "");
    }

    String keysText() {
        return keys.stream()
                .map(KeyCombination::getDisplayText)
                .distinct()
                .collect(Collectors.joining("  or  "))
                .replace('"', '\'');
    }
}
