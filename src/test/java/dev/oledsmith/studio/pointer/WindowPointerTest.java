package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.testing.Outside;
import java.lang.ref.WeakReference;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.junit.jupiter.api.Test;

class WindowPointerTest extends PointerDriver {
    private static final String BOX = "{type: 'rect', x: 10, y: 10, width: 20, height: 20, fill: true}";

    @Test
    void undoTakesBackTypingFirstAndThenEdits() {
        open(BOX);
        click(15, 15);
        enter("#field-x", "40");
        await("the move", () -> selectionBounds().x() == 40);
        write("7");
        keys("Ctrl+Z");
        await(
                "the typing to go",
                () -> this.<TextInputControl>node("#field-x").getText().equals("40"));
        assertThat(selectionBounds().x()).isEqualTo(40);
        keys("Ctrl+Z");
        await("the undo", () -> selectionBounds().x() == 10);
        keys("Ctrl+Shift+Z");
        await("the redo", () -> selectionBounds().x() == 40);
        assertThat(onFx(() -> node("#field-x").isFocused())).isTrue();
    }

    @Test
    void keysActOnThePaneThatHasTheFocus() {
        open(BOX);
        click(15, 15);
        click(labelled("Problems"));
        keys("Delete, Ctrl+D, Ctrl+X");
        click("#screens .screen-row");
        keys("Ctrl+D");
        await("a second screen", () -> editor().design().screens().size() == 2);
        keys("Backspace");
        await("one screen", () -> editor().design().screens().size() == 1);
        assertThat(figures()).hasSize(1);
    }

    @Test
    void layersAreDraggedIntoAndOutOfGroups() {
        open("{type: 'group', name: 'bar', elements: [" + BOX
                + "]}, {type: 'line', name: 'rule', x1: 0, y1: 0, x2: 9, y2: 0}");
        drag(labelled("rule"), labelled("bar"));
        await("the line to be in the group", () -> editor().state().groups().equals(List.of(0)));
        assertThat(state().elements()).hasSize(2);

        Node layers = node("#layers");
        hover(labelled("rule"));
        dragTo(onFx(() -> layers.localToScreen(60, 150)));
        await("the line to be behind the group", () -> editor().state().groups().isEmpty());
        assertThat(state().elements()).extracting(Element::label).containsExactly("rule", "bar");
    }

    @Test
    void rightClickMenusActOnTheRowClicked() {
        open(BOX + ", {type: 'line', name: 'rule', x1: 0, y1: 0, x2: 9, y2: 0}");
        click(15, 15);
        rightClick(labelled("rule"));
        screenshot("layer-menu");
        click(labelled("Delete"));
        await("the line to go", () -> editor().state().elements().size() == 1);
        assertThat(figures().get(0).kind().type()).isEqualTo("rect");

        keys("Ctrl+T");
        await("a second screen", () -> editor().state().screenId().index() == 1);
        rightClick(node("#screens .screen-row"));
        click(labelled("Rename Screen"));
        node("#rename");
        write("home");
        keys("Enter");
        await("the name", () -> editor().design().screens().get(0).name().equals("home"));
    }

    @Test
    void thePaletteRunsACommandByItsName() {
        open(BOX);
        click(15, 15);
        keys("Ctrl+Shift+P");
        node("#palette");
        write("al");
        screenshot("palette");
        write(" left");
        keys("Enter");
        await("the alignment", () -> selectionBounds().x() == 0);
        keys("Right");
        await("the canvas to have the keys again", () -> selectionBounds().x() == 1);
    }

    @Test
    void aWarningAppearsInTheWindowInUseAndGoesWithLaterEdits() {
        open("{type: 'text', x: 0, y: 0, text: 'Hi'}");
        keys("N, F4");
        enter("#glyph-advance", "wide");
        Node warning = node("#notice-text");
        assertThat(onFx(() -> warning.getScene().getWindow().isFocused())).isTrue();
        assertThat(warning.getScene()).isNotSameAs(window().stage().getScene());
        keys("Ctrl+W");
        await("the main window", () -> window().stage().isFocused());

        robot.interact(() -> window().report(Notice.warning("Old news.", new Notice.NoticeButton("Show", () -> {}))));
        Outside.await("an edit to take the warning away", () -> {
            keys("Right, Left");
            return notice().isEmpty();
        });
    }

    @Test
    void aClosedWindowIsFreed() {
        open(BOX);
        open(BOX);
        click(15, 15);
        keys("F7");
        await("the link", () -> window().workspace().live().virtualGlass().get() != null);
        var closed = new WeakReference<>(editor());
        robot.interact(() -> window().close(() -> {}));
        await("one window", () -> studio.windows().size() == 1);
        click(15, 15);
        keys("Right");
        await("the editor to be collected", () -> {
            System.gc();
            return closed.get() == null;
        });
    }
}
