package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.element.Instance;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import org.junit.jupiter.api.Test;

class OverridesPointerTest extends PointerDriver {
    private static final String KEYS = """
            values: {inside: {type: 'int', min: 0, max: 40, sample: 21}, outside: {type: 'int', min: 0, max: 40, sample: 7}},
            images: {house: {rows: ['..#..', '.###.', '#####', '.#.#.', '.###.']}, tree: {rows: ['.###.', '#####', '.###.', '..#..', '..#..']}},
            components: [{name: 'row', elements: [
              {type: 'image', x: 0, y: 2, image: 'house'},
              {type: 'text', x: 9, y: 0, text: 'Inside'},
              {type: 'text', name: 'reading', x: 56, y: 0, text: '{inside}'},
              {type: 'bar', x: 76, y: 2, width: 48, height: 5, value: 'inside'}]}],
            """;

    private Instance second() {
        return (Instance) figures().get(1);
    }

    @Test
    void anInstanceGetsItsOwnTextImageAndValueAndGoesBack() {
        open(
                Designs.of(
                        KEYS,
                        "{type: 'component', x: 2, y: 8, component: 'row'}, {type: 'component', x: 2, y: 28, component: 'row'}"));
        click(80, 32);
        await("the second row", () -> state().selection().equals(List.of(1)));
        assertThat(node("#reset-texts-Inside").isDisabled()).isTrue();

        click("#field-texts-Inside");
        keys("Ctrl+A");
        write("Outside");
        keys("Enter");
        await("the text", () -> second().texts().equals(Map.of("Inside", "Outside")));
        choose("#field-images-house");
        await("the image", () -> second().images().equals(Map.of("house", "tree")));
        choose("#field-values-inside");
        await("the value", () -> second().values().equals(Map.of("inside", "outside")));
        assertThat(figures().get(0)).isEqualTo(new Instance(2, 8, "row"));
        screenshot("overrides");

        for (String key : List.of("values-inside", "images-house", "texts-Inside")) {
            reach("#reset-" + key);
            click("#reset-" + key);
        }
        await("the component's own", () -> !second().hasOverrides());
        await(
                "its wording",
                () -> this.<TextInputControl>node("#field-texts-Inside")
                        .getText()
                        .equals("Inside"));
    }

    @Test
    void anOverrideThatNamesNothingIsListedUntilItIsReset() {
        open(Designs.of(KEYS, "{type: 'component', x: 2, y: 8, component: 'row', texts: {unit: 'C'}}"));
        click(80, 12);
        assertThat(this.<Label>node("#label-texts-unit").getText()).isEqualTo("unit (gone)");
        reach("#reset-texts-unit");
        click("#reset-texts-unit");
        await("the override to go", () -> figures().equals(List.of(new Instance(2, 8, "row"))));
    }

    /** Picks the next entry of a list. */
    private void choose(String field) {
        reach(field);
        click(field);
        await("the list", () -> this.<ComboBox<?>>node(field).isShowing());
        keys("Down, Enter");
    }

    /** Turns the wheel over the inspector's labels until a control is in view. */
    private void reach(String control) {
        Node inspector = node("#inspector");
        Node wanted = node(control);
        hover(inspector, 20, 20);
        Outside.await(control + " to come into view", () -> {
            Bounds view = onFx(() -> inspector.localToScreen(inspector.getLayoutBounds()));
            Bounds at = onFx(() -> wanted.localToScreen(wanted.getLayoutBounds()));
            boolean inView = at.getMinY() >= view.getMinY() && at.getMaxY() <= view.getMaxY();
            if (!inView) {
                send("click", at.getMinY() < view.getMinY() ? 4 : 5);
                robot.sleep(100);
            }
            return inView;
        });
    }
}
