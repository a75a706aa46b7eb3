package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Trigger;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Edits to a project's keys. */
public final class KeyEdits {
    private KeyEdits() {}

    public static EditState add(EditState state, String key) {
        requireFree(state.design(), key);
        return changing(state, keys -> keys.add(key));
    }

    /** The triggers of every screen follow. */
    public static EditState rename(EditState state, String key, String name) {
        if (name.equals(key)) {
            return state;
        }
        Design before = state.design();
        requireFree(before, name);
        EditState renamed = changing(state, keys -> keys.set(keys.indexOf(key), name));
        UnaryOperator<Handler> following = handler -> !uses(before, handler, key)
                ? handler
                : new Handler(
                        handler.trigger() instanceof Trigger.LongPress
                                ? new Trigger.LongPress(name)
                                : new Trigger.KeyPress(name),
                        handler.steps());
        for (ScreenId id : before.screenIds()) {
            renamed = FlowEdits.changingHandlers(renamed, id, handlers -> handlers.replaceAll(following));
        }
        return renamed;
    }

    /** Removes a key that no trigger uses. */
    public static EditState remove(EditState state, String key) {
        Design design = state.design();
        Uses.requireNone("key " + Words.quoted(key), Uses.ofHandlers(design, handler -> uses(design, handler, key)));
        if (design.controls().allKeys().size() == 1) {
            throw new UserException(
                    "a project has at least one key", "Firmware has no key functions if nothing uses one.");
        }
        return changing(state, keys -> keys.remove(key));
    }

    /** Moves a key to just before the one that now has the index {@code gap}. */
    public static EditState move(EditState state, int index, int gap) {
        return changing(state, keys -> FlowEdits.move(keys, index, gap));
    }

    static Optional<String> keyOf(Trigger trigger) {
        return trigger instanceof Trigger.KeyPress press
                ? Optional.of(press.key())
                : trigger instanceof Trigger.LongPress held ? Optional.of(held.key()) : Optional.empty();
    }

    private static boolean uses(Design design, Handler handler, String key) {
        List<String> keys = design.controls().allKeys();
        return keyOf(handler.trigger())
                .filter(named -> FlowEdits.indexOf(keys, named) == keys.indexOf(key))
                .isPresent();
    }

    private static void requireFree(Design design, String key) {
        if (design.controls().allKeys().contains(key)) {
            throw new UserException("there is a key " + Words.quoted(key) + " already", "Choose another name.");
        }
    }

    private static EditState changing(EditState state, Consumer<List<String>> change) {
        Controls controls = state.design().controls();
        List<String> keys = new ArrayList<>(controls.allKeys());
        change.accept(keys);
        return state.withDesign(state.design().withControls(controls.withKeys(keys)));
    }
}
