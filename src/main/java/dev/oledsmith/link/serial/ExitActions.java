package dev.oledsmith.link.serial;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What must be done while serial ports are still open, should the JVM exit. One shutdown hook serves them all. */
public final class ExitActions {
    private static final Set<Runnable> ACTIONS = ConcurrentHashMap.newKeySet();

    private ExitActions() {}

    public static void add(Runnable action) {
        ACTIONS.add(action);
    }

    public static void remove(Runnable action) {
        ACTIONS.remove(action);
    }

    /** Returns how many actions there were. */
    static int runAll() {
        List<Runnable> actions = List.copyOf(ACTIONS);
        actions.forEach(Runnable::run);
        return actions.size();
    }
}
