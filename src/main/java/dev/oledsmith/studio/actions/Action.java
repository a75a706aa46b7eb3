package dev.oledsmith.studio.actions;

import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.io.Words;
import dev.oledsmith.studio.document.Editor;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user can do, described once for menus, buttons, keys and the shortcut sheet.
 *
 * @param id what code finds it by, such as {@code align-left}; it stays when the label is reworded
 * @param icon a Material Design icon's name; empty for none
 * @param setting the flag that it switches, if it is a switch
 * @param detail what follows its label at present, such as the step that Undo would take back
 */
public record Action(
        String id,
        String label,
        String icon,
        List<KeyCombination> keys,
        BooleanSupplier enabled,
        Runnable run,
        @Nullable BooleanProperty setting,
        Supplier<Optional<String>> detail) {
    /** Keys are written as JavaFX parses them, such as {@code Shortcut+Shift+Z}. */
    public static Action of(String id, String label, Runnable run, String... keys) {
        return new Action(
                id,
                label,
                "",
                Stream.of(keys).map(KeyCombination::valueOf).toList(),
                () -> true,
                run,
                null,
                Optional::empty);
    }

    public static Action toggle(String id, String label, BooleanProperty setting, String... keys) {
        Action plain = of(id, label, () -> setting.set(!setting.get()), keys);
        return new Action(id, label, "", plain.keys, plain.enabled, plain.run, setting, plain.detail);
    }

    /** Returns an action that makes one undo step, named after its label. */
    public static Action edit(Editor editor, String id, String label, UnaryOperator<EditState> edit, String... keys) {
        return of(id, label, () -> editor.apply(Words.capitalised(Words.lower(label)), edit), keys);
    }

    public Action withIcon(String name) {
        return new Action(id, label, name, keys, enabled, run, setting, detail);
    }

    public Action withDetail(Supplier<Optional<String>> words) {
        return new Action(id, label, icon, keys, enabled, run, setting, words);
    }

    public Action when(BooleanSupplier condition) {
        return new Action(id, label, icon, keys, condition, run, setting, detail);
    }

    public Action whenSelected(Editor editor, int least) {
        return when(() -> editor.state().selection().size() >= least);
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    /** Returns the label with its detail. */
    public String menuText() {
        return label + detail.get().map(words -> " " + words).orElse("");
    }

    public String name() {
        return label.replace("…", "");
    }

    public String keysText() {
        return keys.stream()
                .map(KeyCombination::getDisplayText)
                .distinct()
                .collect(Collectors.joining("  or  "))
                .replace('"', '\'');
    }
}
