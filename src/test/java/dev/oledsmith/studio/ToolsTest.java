package dev.oledsmith.studio;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.element.Arc;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Ellipse;
import dev.oledsmith.design.element.Line;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Polygon;
import dev.oledsmith.design.element.Rect;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ToolsTest extends StudioDriver {
    @Test
    void shapesAreDraggedOutAndEachIsOneUndoStep() {
        open("");

        keys("L");
        drag(1, 1, 20, 3, KeyCode.SHIFT);
        keys("U");
        drag(30, 20, 10, 10);
        keys("O");
        drag(50, 20, 56, 22, KeyCode.SHIFT, KeyCode.ALT);
        click("#arc");
        drag(70, 10, 90, 30);
        keys("J");
        drag(0, 50, 99, 55);

        assertThat(figures())
                .containsExactly(
                        Line.between(new Point(1, 1), new Point(20, 1)),
                        Rect.of(new Box(10, 10, 21, 11)),
                        Ellipse.of(new Box(44, 14, 13, 13)),
                        Arc.of(new Box(70, 10, 21, 21)),
                        Bar.of(new Box(0, 50, 100, 6), "level"));
        keys("Ctrl+Z, Ctrl+Z");
        assertThat(figures()).hasSize(3);
        assertThat(onFx(() -> editor().undoLabel())).contains("Add ellipse");
        keys("Ctrl+Y");
        assertThat(figures()).hasSize(4);
    }

    @Test
    void escapeCancelsAGesture() {
        open("");
        keys("R");

        hold(5, 5, 20, 20, MouseButton.PRIMARY);
        assertThat(frame().litCount()).isPositive();
        keys("Esc");
        robot.release(MouseButton.PRIMARY);

        assertThat(frame().litCount()).isZero();
        assertThat(onFx(() -> editor().undoLabel())).isEmpty();
    }

    @Test
    void aPolygonIsClickedOutAndItsPointsAreEdited() {
        open("");
        keys("P");
        click(10, 10);
        click(50, 10);
        click(30, 40);
        click(10, 10);

        drag(30, 40, 30, 50);
        drag(30, 10, 30, 4);
        robot.doubleClickOn(at(10, 10));

        assertThat(figures())
                .containsExactly(
                        Polygon.through(List.of(new Point(30, 4), new Point(50, 10), new Point(30, 50)), true));
    }

    @Test
    void textIsTypedInPlace() {
        open("");
        keys("T");
        click(4, 4);

        write("rob");
        keys("Shift+Enter");
        write("{n}");
        assertThat(frame().litCount()).isPositive();
        keys("Enter");
        assertThat(figures()).containsExactly(Text.of("rob\n{n}", "smith", 4, 4));
        assertThat(state().design().library().values()).containsOnlyKeys("n");

        robot.doubleClickOn(at(8, 8));
        write("lost");
        keys("Esc, Enter, Left");
        write(">");
        click(100, 50);
        assertThat(figures()).containsExactly(Text.of(">rob\n{n}", "smith", 4, 4));

        keys("T");
        drag(40, 30, 69, 31);
        write("one two three");
        keys("Enter");
        assertThat(selectionBounds()).isEqualTo(new Box(40, 30, 30, 30));
    }

    @Test
    void aFastPencilStrokeHasNoGapsAndTheEraserLeavesShapesEditable() {
        open("{type: 'rect', x: 0, y: 4, width: 8, height: 1}");
        keys("B");

        drag(0, 0, 7, 2);
        hold(0, 0, 1, 0, MouseButton.SECONDARY);
        robot.release(MouseButton.SECONDARY);
        keys("E");
        drag(4, 0, 4, 4);

        assertPixels(corner(8, 5), "........\n..##.#..\n......##\n........\n####.###");
        assertThat(figures()).hasSize(3).startsWith(Rect.of(new Box(0, 4, 8, 1)));
    }

    @Test
    void theBucketFillsWithAPattern() {
        open("{type: 'rect', x: 0, y: 0, width: 6, height: 4}");
        keys("G");
        choose("#brush-pattern", "Checker");

        click(2, 2);

        assertPixels(corner(7, 4), "######.\n##.#.#.\n#.#.##.\n######.");
    }

    @Test
    void anImportedImageIsFittedPlacedAndTouchedUp() {
        AtomicFiles.write(
                folder.resolve("wide.png"), ImageEncoder.encode(Bitmap.of(512, 64, (x, y) -> x < 256), "png"));
        open("");
        chosenFiles.add(folder.resolve("wide.png"));

        keys("I");
        answer("OK");
        assertThat(frame().litBounds()).isEqualTo(new Box(0, 24, 64, 16));
        keys("B");
        click(100, 30);

        assertThat(figures()).containsExactly(Picture.of("wide", 0, 24));
        assertThat(editor().renderer().image("wide").isLit(100, 6)).isTrue();
    }

    @Test
    void iconsAreFoundByNameAtAnySize() {
        open("");

        keys("K");
        node("#iconSearch");
        write("battery half");
        keys("Enter");
        settle();
        assertThat(figures()).containsExactly(Picture.of("battery-half", 56, 24));

        keys("Delete, K");
        enter("#iconSize", "24");
        click("#iconSearch");
        write("fire");
        keys("Enter");
        settle();
        assertThat(selectionBounds()).isEqualTo(new Box(52, 20, 24, 24));
        assertThat(frame().litCount()).isBetween(80, 400);
    }

    @Test
    void theKeyboardAloneDrawsAndEdits() {
        open("");
        robot.moveTo(at(0, 0));

        keys("R, Right, Down, Enter, Shift+Right, Down, Down, Enter");
        keys("Shift+Down, Left, Ctrl+Right");
        keys("F6, Tab, Tab, Tab, Tab, Tab, Up, Up, Esc, F2");
        write("frame");
        keys("Enter");

        assertThat(state().selected())
                .containsExactly(new Element(Rect.of(new Box(0, 11, 12, 3)).with(Rect.RADIUS, 2)).withName("frame"));
    }
}
