package dev.oledsmith.studio.window;

import dev.oledsmith.io.Words;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import java.util.Set;
import java.util.function.Predicate;

/** What fills the middle of the window, and which of the window's actions work meanwhile. */
enum WindowMode {
    DESIGN("vector-square-edit"),
    FLOW("sitemap-outline"),
    PLAY("play");

    /** These leave the design as it is, or replace it whole. */
    private static final Set<String> ALWAYS = Set.of("_File", "Pla_y", "_Live", "_Help", "light-theme");

    private static final Set<String> IN_FLOW =
            Set.of("_Screen", "undo", "redo", "delete", "duplicate", "rename", "zoom-in", "zoom-out", "fit-panel");

    private final String icon;

    WindowMode(String icon) {
        this.icon = icon;
    }

    String icon() {
        return icon;
    }

    String actionId() {
        return Words.id(this) + "-mode";
    }

    boolean allows(ActionMenu menu, Action action) {
        Predicate<Set<String>> listed = names -> names.contains(menu.title()) || names.contains(action.id());
        return this == DESIGN || listed.test(ALWAYS) || (this == FLOW && listed.test(IN_FLOW));
    }
}
