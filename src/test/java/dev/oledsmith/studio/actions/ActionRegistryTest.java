package dev.oledsmith.studio.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ActionRegistryTest {
    private final List<String> log = new ArrayList<>();
    private final ActionRegistry actions = new ActionRegistry(action -> log.add("before " + action.id()), () -> null);

    @Test
    void runsByIdAndOnlyWhileEnabled() {
        actions.add(Action.of("first", "Same Label", () -> log.add("first")));
        actions.add(Action.of("second", "Same Label", () -> log.add("second")).when(() -> false));

        actions.run("first");
        actions.run("second");

        assertThat(log).containsExactly("before first", "first", "before second");
        assertThat(actions.all()).extracting(Action::id).containsExactly("first", "second");
    }

    @Test
    void refusesAnIdThatIsTakenOrUnknown() {
        actions.add(Action.of("save", "Save", () -> {}));

        assertThatThrownBy(() -> actions.add(Action.of("save", "Store", () -> {})))
                .hasMessageContaining("Two actions have the id save");
        assertThatThrownBy(() -> actions.run("Save")).hasMessageContaining("No action has the id Save");
    }
}
