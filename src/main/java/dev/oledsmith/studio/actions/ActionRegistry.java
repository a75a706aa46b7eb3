package dev.oledsmith.studio.actions;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** One window's actions by id. Menus, buttons and keys all run them through here. */
public final class ActionRegistry {
    private final Map<String, Action> byId = new LinkedHashMap<>();
    private final Consumer<Action> beforeRunning;
    private final Supplier<@Nullable Node> focused;
    private Set<String> withheld = Set.of();

    /** The hook comes before the test of whether an action is enabled, so it may commit what is being typed. */
    public ActionRegistry(Consumer<Action> beforeRunning, Supplier<@Nullable Node> focused) {
        this.focused = focused;
        this.beforeRunning = beforeRunning;
    }

    public void add(Action action) {
        if (byId.putIfAbsent(action.id(), action) != null) {
            throw new IllegalArgumentException("Two actions have the id " + action.id());
        }
    }

    public Action get(String id) {
        return requireNonNull(byId.get(id), () -> "No action has the id " + id);
    }

    /** Returns an action as the pane that has the focus understands it. */
    public Action inFocus(String id) {
        Action action = PaneActions.meaning(get(id), focused.get());
        return isWithheld(id) ? action.when(() -> false) : action;
    }

    /** Disables these actions whatever their own conditions, in place of those that were withheld before. */
    public void withhold(Set<String> ids) {
        withheld = Set.copyOf(ids);
    }

    public boolean isWithheld(String id) {
        return withheld.contains(id);
    }

    /** Returns every action, in the order of adding. */
    public List<Action> all() {
        return List.copyOf(byId.values());
    }

    /** Does nothing if the action is disabled. */
    public void run(String id) {
        Action action = inFocus(id);
        beforeRunning.accept(action);
        if (action.isEnabled()) {
            action.run().run();
        }
    }
}
