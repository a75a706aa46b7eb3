package dev.oledsmith.studio.actions;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Lets a pane give its own meaning to the Edit menu's actions on a selection, keys and all. While the focus is in such a
 * pane, those that it has no meaning for are disabled, so that Delete never removes something from another pane.
 */
public final class PaneActions {
    private static final Set<String> ON_SELECTION = Set.of("cut", "copy", "paste", "duplicate", "delete", "rename");

    private final Map<String, Action> byId = new HashMap<>();

    private PaneActions() {}

    /** For example, {@code PaneActions.install(strip, Action.of("delete", "Delete Frame", model::delete))}. */
    public static void install(Node pane, Action... meanings) {
        var actions = (PaneActions) pane.getProperties().computeIfAbsent(PaneActions.class, key -> new PaneActions());
        Stream.of(meanings).forEach(action -> actions.byId.put(action.id(), action));
    }

    /** Returns what a window's action means with the focus on a node. The innermost pane decides. */
    static Action meaning(Action general, @Nullable Node focused) {
        for (Node node = focused; node != null; node = node.getParent()) {
            if (node.hasProperties() && node.getProperties().get(PaneActions.class) instanceof PaneActions pane) {
                Action fallback = ON_SELECTION.contains(general.id()) ? general.when(() -> false) : general;
                return pane.byId.getOrDefault(general.id(), fallback);
            }
        }
        return general;
    }
}
