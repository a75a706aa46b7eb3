package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Designs;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;

class FieldsPointerTest extends PointerDriver {
    private static final String VALUES =
            "values: {level: {type: 'int', min: 0, max: 9, sample: 4}, mode: {type: 'enum', options: ['Auto', 'Manual'], sample: 'Auto'}},";

    @Test
    void aNumberIsSelectedByAClickTakesASumStepsAndScrubs() {
        open("{type: 'rect', x: 10, y: 10, width: 20, height: 20}");
        keys("N");
        click("#field-x");
        write("64-7");
        keys("Enter, Up, Shift+Up");
        await("57 and 11", () -> selectionBounds().x() == 68);

        Node handle = node("#handle-width");
        hover(handle);
        dragTo(onFx(() -> handle.localToScreen(-120, 4)));
        await("the least width", () -> selectionBounds().width() == 1);
        robot.interact(editor()::undo);
        assertThat(selectionBounds()).isEqualTo(new Box(68, 10, 20, 20));
        Node label = node("#label-radius");
        hover(label, 10, 10);
        dragTo(onFx(() -> label.localToScreen(23, 10)));
        await(
                "the radius",
                () -> this.<TextField>node("#field-radius").getText().equals("4"));
        click("#field-radius");
        screenshot("number-fields");
    }

    @Test
    void namesAreCompletedAndMistakesShowInPlace() {
        open(Designs.of(VALUES, ""));
        keys("T");
        click(4, 4);
        write("At {l");
        node("#completions");
        screenshot("completing-on-the-canvas");
        keys("Enter, Enter");
        await(
                "the text",
                () -> figures().size() == 1 && figures().get(0).get(Text.TEXT).equals("At {level}"));

        hover(node("#label-x"));
        send("click", "--repeat", 6, "--delay", 10, 5);
        click("#field-when");
        write("mo");
        node("#completions");
        keys("Tab");
        write(" == Aut0");
        keys("Enter");
        await(
                "the problem",
                () -> node("#inspector").lookup("#problem-when") instanceof Label shown
                        && shown.getText().contains("Auto"));
        screenshot("condition-problem");
        keys("Backspace, Backspace, Backspace, Backspace");
        write("M");
        click("#completions .label");
        keys("Enter");
        await("the condition", () -> state().elements().get(0).when().source().equals("mode == Manual"));
    }

    @Test
    void usesAreListedAndGoneToAndNamedWhenTheyStopADeletion() {
        open(
                Designs.of(
                        VALUES + "images: {dot: {rows: ['#']}},",
                        "{type: 'image', x: 0, y: 0, image: 'dot'}, {type: 'group', elements: [{type: 'text', x: 9, y: 9, text: '{level}'}]}"));
        click("#value-uses-0");
        screenshot("used-by");
        click(labelled("Text \"{level}\" on screen \"main\""));
        await(
                "the text in its group",
                () -> state().groups().equals(List.of(1))
                        && state().only(Text.class).isPresent());

        click(labelled("Assets"));
        rightClick(node("#assets .list-cell"));
        screenshot("assets-menu");
        keys("Esc, Delete");
        awaitNotice("on screen \"main\"");
        assertThat(figures()).hasSize(2);
    }

    @Test
    void aNewTextLeavesAFontThatLacksItsCharacters() {
        open("{type: 'text', x: 0, y: 0, font: 'smith-digits-24', text: '12'}");
        keys("N, T");
        click(60, 0);
        write("34");
        keys("Enter, T");
        click(0, 40);
        write("Power");
        keys("Enter");
        await("both texts", () -> figures().size() == 3);
        assertThat(figures())
                .extracting(text -> text.get(Text.FONT))
                .containsExactly("smith-digits-24", "smith-digits-24", "smith");

        click("#field-font");
        node(".font-cell .glass-chip");
        screenshot("font-picker");
        Parent list = onFx(() -> node(".font-cell").getScene().getRoot());
        assertThat(onFx(() -> list.lookupAll(".font-cell .image-view").stream()
                        .map(view -> ((ImageView) view).getFitWidth())
                        .toList()))
                .hasSizeGreaterThan(3)
                .containsOnly(156.0);
    }
}
