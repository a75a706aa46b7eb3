package dev.oledsmith.studio;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.edit.Axis;
import dev.oledsmith.design.element.Bar;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.studio.gestures.GestureHint;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.testing.Designs;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class EditingTest extends StudioDriver {
    private static final String THREE_BOXES = """
            {type: 'rect', name: 'a', x: 3, y: 3, width: 10, height: 10, fill: true},
            {type: 'rect', name: 'b', x: 30, y: 19, width: 10, height: 10, fill: true},
            {type: 'rect', name: 'c', x: 91, y: 43, width: 10, height: 10, fill: true}
            """;

    @Test
    void clicksAndAMarqueeSelectAndTheMenuAlignsAndDistributes() {
        open(THREE_BOXES);

        drag(20, 1, 35, 25);
        assertThat(state().selection()).containsExactly(1);
        robot.press(KeyCode.SHIFT).clickOn(at(8, 8)).clickOn(at(95, 48)).release(KeyCode.SHIFT);
        robot.clickOn(this.<Node>node("#align-top")).clickOn(this.<Node>node("#distribute-across"));

        assertThat(figures())
                .extracting(drawable -> drawable.get(Property.X) + "," + drawable.get(Property.Y))
                .containsExactly("3,3", "47,3", "91,3");
    }

    @Test
    void draggingSnapsAndShowsDistancesUnlessCtrlIsHeld() {
        open(THREE_BOXES);

        hold(8, 8, 34.3, 45.4, MouseButton.PRIMARY);
        assertThat(onFx(() -> window().workspace().canvas().hints().get()))
                .contains(
                        new GestureHint.SnapLine(Axis.X, 30, 17, 52),
                        new GestureHint.SnapLine(Axis.Y, 40, 28, 42),
                        new GestureHint.Gap(Axis.Y, 29, 40, 35));
        robot.release(MouseButton.PRIMARY);
        assertThat(selectionBounds()).isEqualTo(new Box(30, 40, 10, 10));

        keys("Ctrl+Z");
        drag(8, 8, 34.3, 45.4, KeyCode.SHORTCUT);
        assertThat(selectionBounds().x()).isEqualTo(29);
    }

    @Test
    void handlesResizeAndAltDragsACopy() {
        open(THREE_BOXES);
        click(35, 24);

        drag(40, 29, 55, 36);
        assertThat(selectionBounds()).isEqualTo(new Box(30, 19, 25, 17));
        drag(35, 24, 75, 24, KeyCode.ALT);

        assertThat(figures()).hasSize(4);
        assertThat(selectionBounds()).isEqualTo(new Box(70, 19, 25, 17));
    }

    @Test
    void groupsAreEnteredAndLockedOrHiddenLayersAreNotHit() {
        open(THREE_BOXES);
        keys("Ctrl+A, Ctrl+G");
        robot.doubleClickOn(at(35, 24));
        keys("Right, Ctrl+Shift+L, Right, Delete");
        assertThat(selectionBounds()).isEqualTo(new Box(31, 19, 10, 10));

        keys("Esc, Ctrl+Shift+G");
        click(8, 8);
        robot.clickOn(onFx(() -> labelled("a").lookupAll(".toggle-off").stream()
                .filter(button -> "Hide".equals(button.getAccessibleText()))
                .findFirst()
                .orElseThrow()));
        keys("Esc, Ctrl+A");

        assertThat(state().selected()).extracting(Element::name).containsExactly("c");
        assertThat(frame().litCount()).isEqualTo(200);
    }

    @Test
    void layersAndScreensAreRenamedAndDraggedIntoOrder() {
        open(THREE_BOXES);

        robot.drag(labelled("c"))
                .dropTo(robot.point(labelled("a")).atOffset(0, 8).query());
        robot.doubleClickOn(labelled("b"));
        write("front");
        keys("Enter");
        assertThat(state().elements()).extracting(Element::name).containsExactly("c", "a", "front");

        robot.clickOn(this.<Node>node("#duplicate-screen")).clickOn(this.<Node>node("#add-screen"));
        Node first = onFx(() -> this.<Node>node("#screens").lookupAll(".list-cell").stream()
                .filter(cell -> "main".equals(cell.getAccessibleText()))
                .findFirst()
                .orElseThrow());
        robot.drag(robot.point(first)
                        .atOffset(0, 2 * first.getLayoutBounds().getHeight())
                        .query())
                .dropTo(robot.point(first).atOffset(0, -20).query());
        assertThat(state().design().screens()).extracting(Screen::name).containsExactly("screen", "main", "main 2");
    }

    @Test
    void aComponentIsEditedOnceForEveryScreen() {
        open("{type: 'rect', x: 0, y: 0, width: 128, height: 8, fill: true}");
        keys("Ctrl+A, Ctrl+K");
        node(".dialog-pane");
        write("bar");
        answer("OK");
        keys("Ctrl+T, C");

        robot.doubleClickOn(at(60, 4));
        keys("Ctrl+A");
        enter("#field-height", "2");
        answer("Done");

        assertThat(state().screenId()).isEqualTo(ScreenId.screen(1));
        assertThat(state().design().screens())
                .allSatisfy(
                        screen -> assertThat(editor().renderer().render(screen).litCount())
                                .isEqualTo(256));
    }

    @Test
    void copiesCarryTheirAssetsToAnotherProject() {
        open(Designs.EVERYTHING);
        Bitmap shapes = frame();
        keys("Ctrl+A, Ctrl+C");
        open(Designs.of(
                "images: {corner: {rows: ['#']}},",
                "{type: 'rect', x: 0, y: 0, width: 40, height: 24, radius: 6, thickness: 2}"));

        keys("Ctrl+V");
        settle();

        assertThat(frame()).isEqualTo(shapes);
        assertThat(state().design().library().images()).containsOnlyKeys("corner", "corner_2", "ramp");
    }

    @Test
    void aPastedPictureAndADroppedFontAreTakenIn() {
        open("{type: 'text', x: 0, y: 0, text: 'aa'}");
        robot.interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.IMAGE, PixelImages.image(new int[] {-1, 0xFF000000, -1}, 3, 1))));
        keys("Ctrl+V");
        await("the picture", () -> editor().renderer().hasImage("pasted"));
        assertPixels(editor().renderer().image("pasted"), "#.#");

        click(3, 5);
        drop(Designs.EVERYTHING.resolveSibling("tiny.bdf"));
        await("the font", () -> editor().design().library().fonts().containsKey("tiny"));

        assertPixels(corner(7, 4), "###.###\n#.#.#.#\n###.###\n..#...#");
    }

    @Test
    void theInspectorEditsSeveralAtOnceAndRefusesNonsense() {
        open(THREE_BOXES);
        keys("Ctrl+A");
        assertThat(this.<TextField>node("#field-x").getPromptText()).isEqualTo("Mixed");

        enter("#field-width", "4");
        choose("#field-ink", "Invert");
        enter("#field-height", "0");

        awaitNotice("1 to 4096");
        assertThat(this.<TextField>node("#field-height").getText()).isEqualTo("10");
        assertThat(figures())
                .allMatch(drawable -> drawable.get(Property.WIDTH) == 4 && drawable.get(Property.INK) == Ink.XOR);
    }

    @Test
    void theInspectorChoosesTheBoard() {
        open(THREE_BOXES);

        choose("#field-board", "Mega");

        assertThat(state().design().device().board()).isEqualTo(Board.MEGA);
    }

    @Test
    void theFontPickerShowsTheUsersOwnText() {
        open("{type: 'text', x: 0, y: 0, text: 'I'}");
        keys("N");

        click("#field-font");
        Node row = labelled("smith-bold");
        Image sample = onFx(
                () -> ((ImageView) (row instanceof ListCell ? row : row.getParent()).lookup(".image-view")).getImage());
        robot.clickOn(row);

        // Twice the size, and twice that again for HiDPI displays.
        Bitmap shown = Bitmap.of(
                (int) sample.getWidth() / 4,
                (int) sample.getHeight() / 4,
                (x, y) -> sample.getPixelReader().getColor(4 * x, 4 * y).getBrightness() > 0.5);
        assertThat(shown).isEqualTo(corner(shown.width(), 10));
        assertThat(figures()).containsExactly(Text.of("I", "smith-bold", 0, 0));
    }

    @Test
    void aSmallerPanelKeepsEverythingAndShowsWhatDoesNotFit() {
        open(THREE_BOXES);
        List<Drawable> before = figures();

        click("#panel-picker");
        write("128x32");
        keys("Enter");
        awaitNotice("1 element does not fit 128x32");
        answer("Show");
        click("#problems .severity-warning");

        assertThat(figures()).isEqualTo(before);
        assertThat(state().selected()).extracting(Element::name).containsExactly("c");
        keys("Esc, Ctrl+9");
        drag(95, 48, 95, 15, KeyCode.SHORTCUT);
        assertThat(selectionBounds().y()).isEqualTo(10);
    }

    @Test
    void aValuesSliderDrivesTheCanvas() {
        open(Designs.of(
                "values: {v: {type: 'int', min: 0, max: 10, sample: 1}},",
                "{type: 'bar', x: 0, y: 0, width: 10, height: 1, value: 'v'}"));

        robot.interact(() -> node("#value-slider-0").requestFocus());
        keys("Right, Right");
        enter("#value-name-0", "level");

        assertThat(frame().litCount()).isEqualTo(3);
        assertThat(figures()).containsExactly(Bar.of(new Box(0, 0, 10, 1), "level"));
    }
}
