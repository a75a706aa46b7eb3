package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.edit.MenuPlace;
import dev.oledsmith.design.flow.MenuRow;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Oven;
import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class FlowPointerTest extends PointerDriver {
    private List<String> triggers(int screen) {
        return state().design().screens().get(screen).on().stream()
                .map(handler -> handler.trigger().source() + ": " + Step.write(handler.steps()))
                .toList();
    }

    private List<MenuRow> rows() {
        return MenuPlace.of(state())
                .map(place -> place.menu(state().design()).rows())
                .orElse(List.of());
    }

    @Test
    void screensAreLinkedByDraggingAndAnArrowIsChanged() {
        open(Oven.design());
        keys("F3");
        node("#card-3 .glass-chip");
        click("#card-1");
        screenshot("flow");

        drag(node("#card-0"), node("#card-2"));
        labelled("What leads to display?");
        screenshot("flow-link");
        pick("Hold", "Hold select");
        await("the link", () -> triggers(0).equals(List.of("select: open settings", "long select: open display")));

        click(labelled("Idle 30 s"));
        pick("Remove Link");
        await("the time-out to go", () -> triggers(1).isEmpty());

        hover(node("#card-3"));
        dragTo(onFx(() -> node("#flow").localToScreen(20, 20)));
        pick("Menu Row", "A New Row");
        await(
                "a new screen",
                () -> rows().size() == 3 && state().design().screens().size() == 5);
        assertThat(rows().get(2)).isEqualTo(MenuRow.doing("Screen", List.of(new Step.Open("screen"))));
        keys("Ctrl+Z");
        await("one undo step", () -> state().design().screens().size() == 4 && rows().size() == 2);

        doubleClick(node("#card-2"));
        await(
                "the canvas",
                () -> state().screenId().index() == 2 && window().canvas().isFocusWithin());
    }

    @Test
    void aMenuAndItsTriggersAreBuiltWithNoActionTyped() {
        open(Designs.of(
                        "values: {speed: {type: 'int', min: 0, max: 9}, lamp: {type: 'bool'}},",
                        "{type: 'text', x: 0, y: 0, text: 'Fan'}")
                .withExport(Oven.AS_PAGE_ARRAYS));
        click("#tab-menu");
        click("#add-row");
        pick("Edit a Value", "speed");
        click("#add-row");
        pick("Set", "lamp", "Switch Over");
        await("two rows", () -> rows().size() == 2);
        click("#row-does-1-add");
        pick("Back");
        enter("#row-label-1", "Light");
        click("#row-when-1");
        write("2 < spe");
        node("#completions");
        keys("Enter, Enter");
        await("the condition", () -> rows().get(1).when().source().equals("2 < speed"));
        hover(node("#row-handle-1"));
        dragTo(onFx(() -> node("#row-0").localToScreen(12, 2)));
        await("the new order", () -> rows().get(0).label().equals("Light"));
        assertThat(rows().get(0).steps()).extracting(Step::source).containsExactly("lamp = !lamp", "back");
        assertThat(rows().get(1)).isEqualTo(MenuRow.editing("Speed", "speed"));
        screenshot("menu-rows");

        click("#tab-keys");
        click("#add-key");
        pick("left");
        click("#add-trigger");
        pick("Press left");
        click("#trigger-does-0-add");
        pick("Set", "speed", "Number or Expression");
        awaitResting(node("#entry").getScene().getWindow());
        click("#entry");
        write("sped * 2");
        keys("Enter");
        await("the mistake", () -> this.<Label>node("#problem-entry").getText().contains("Did you mean \"speed\"?"));
        screenshot("expression");
        enter("#entry", "speed * 2");
        await("the trigger", () -> triggers(0).equals(List.of("left: speed = speed * 2")));
        screenshot("keys");
    }
}
