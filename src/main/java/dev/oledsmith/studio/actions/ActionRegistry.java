package dev.oledsmith.studio.actions;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One window's actions by id. Menus, buttons and keys all run them through here. */
public final class ActionRegistry {
    private final Map<String, Action> byId = new LinkedHashMap<>();
    private final Consumer<Action> beforeRunning;

    /** The hook comes before the test of whether an action is enabled, so it may commit what is being typed. */
    public ActionRegistry(Consumer<Action> beforeRunning) {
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

    /** Returns every action, in the order of adding. */
    public List<Action> all() {
        return List.copyOf(byId.values());
    }

    /** Does nothing if the action is disabled. */
    public void run(String id) {
        Action action = get(id);
        beforeRunning.accept(action);
        if (action.isEnabled()) {
            action.run().run();
        }
    }
}
