package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.lang.ref.WeakReference;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PixelsPointerTest extends PointerDriver {
    private static final String FLAG = "images: {flag: {rows: ['##..', '#...', '#..#']}},";
    private static final String FRAMES =
            "images: {dot: {frames: [{delay: 10, rows: ['#..']}, {delay: 20, rows: ['.#.']}, {delay: 30, rows: ['..#']}]}},";

    @Test
    void aRegionIsMovedOverOtherPixelsTransformedCopiedAndDeleted() {
        open(Designs.of(FLAG, "{type: 'image', x: 0, y: 0, image: 'flag'}"));
        keys("M");
        drag(0, 0, 1, 1);
        drag(0, 0, 2, 1);
        awaitCorner("......", "..##..", "#.##..");
        keys("Right, Right");
        awaitCorner("......", "....##", "#..##.");
        keys("Shift+H");
        awaitCorner("......", "....##", "#..#.#");
        keys("Ctrl+I");
        awaitCorner("......", "......", "#..##.");
        keys("Ctrl+Z, Shift+R");
        awaitCorner("......", ".....#", "#..###");
        drag(4, 1, 1, 0, KeyCode.CONTROL);
        awaitCorner("..#...", ".##..#", "#..###");

        rightClickPixel(1, 0);
        screenshot("region-menu");
        click(labelled("Cut"));
        awaitCorner("......", ".....#", "#..###");
        keys("Ctrl+V");
        awaitCorner("..#...", ".##..#", "#..###");
        keys("Delete");
        awaitCorner("......", ".....#", "#..###");
        assertThat(figures()).hasSize(1);
    }

    @Test
    void thePencilMirrorsAndLeavesASharedImageAlone() {
        open(
                Designs.of(
                        FLAG + "values: {on: {type: 'bool', sample: true}},",
                        "{type: 'switch', x: 40, y: 0, value: 'on', images: ['flag', 'flag']}, {type: 'image', x: 0, y: 0, image: 'flag'}"));
        Bitmap shared = onFx(() -> editor().renderer().image("flag"));
        rightClickPixel(1, 1);
        screenshot("canvas-menu");
        keys("Esc, B");
        choose("#brush-mirror", "Mirror left and right");
        click(1, 1);
        awaitCorner("##..", "###.", "#..#");
        assertThat(frame().cropped(new Box(40, 0, 4, 3))).isEqualTo(shared);
        awaitNotice("editing a copy");
        screenshot("shared-image");

        answer("Change All");
        await(
                "the switch to follow",
                () -> frame().cropped(new Box(40, 0, 4, 3)).equals(corner(4, 3)));
        assertThat(state().design().library().images()).containsOnlyKeys("flag");
        click(10, 30);
        await("both halves", () -> frame().isLit(10, 30) && frame().isLit(117, 30));
    }

    @Test
    void framesAreDraggedIntoOrderAndDeleteTakesOnlyAFrame() {
        open(Designs.of(FRAMES, "{type: 'image', x: 0, y: 0, image: 'dot'}"));
        keys("N");
        click(labelled("Frames"));
        Node last = labelled("30 ms");
        hover(labelled("10 ms"));
        dragTo(onFx(() -> last.localToScreen(last.getLayoutBounds().getMaxX() - 2, 10)));
        await("the new order", () -> delays().equals(List.of(20, 30, 10)));
        click(labelled("Onion skin"));
        rightClick(labelled("30 ms"));
        screenshot("frames-menu");
        click(labelled("Duplicate Frame"));
        await("the copy", () -> delays().equals(List.of(20, 30, 30, 10)));

        click(labelled("20 ms"));
        keys("Delete");
        await("one frame fewer", () -> delays().equals(List.of(30, 30, 10)));
        keys("Delete, Delete, Delete");
        await("the last frame", () -> delays().equals(List.of(10)));
        assertThat(figures()).hasSize(1);
    }

    @Test
    void aNewFontTakesOneDialogAndItsGlyphsHaveThePixelTools() {
        open("{type: 'text', x: 0, y: 0, text: 'L'}");
        keys("N");
        click(labelled("F_ont"));
        click(labelled("New Font…"));
        ComboBox<String> base = node("#newFontBase");
        robot.interact(() -> base.setValue("smith-small"));
        screenshot("new-font");
        answer("Create");
        enter("#glyphSearch", "L");
        await("the letter", () -> this.<Label>node("#glyphName").getText().startsWith("U+004C"));
        awaitCorner("#..", "#..", "#..", "#..", "###");
        enter("#glyph-onion-skin", "O");
        click("#glyph-select-pixels");
        keys("Ctrl+A, Shift+V");
        awaitCorner("###", "#..", "#..", "#..", "#..");
        Node canvas = node("#glyph-canvas");
        hover(canvas);
        Bitmap before = frame();
        dragTo(onFx(() -> canvas.localToScreen(
                canvas.getLayoutBounds().getCenterX() + 60,
                canvas.getLayoutBounds().getCenterY())));
        await("the moved glyph", () -> frame().litBounds().x() > 0 && frame().litCount() == before.litCount());
        screenshot("glyph-region");
        keys("Delete, B");
        await("a blank glyph", () -> frame().litCount() == 0);
        choose("#brush-mirror", "Mirror both ways");
        keys("Esc, Up, Space");
        await(
                "mirrored pixels",
                () -> editor().renderer()
                                .font("my-font")
                                .glyphOrBox('L')
                                .bitmap()
                                .litCount()
                        > 1);
    }

    @Test
    void aClosedGlyphWindowIsFreed() {
        open("{type: 'text', x: 0, y: 0, text: 'L'}");
        keys("N, F4");
        var grid = new WeakReference<Node>(node("#glyph-grid"));
        await("the glyph window's focus", () -> !window().stage().isFocused());
        keys("Ctrl+W");
        await("the editor's focus", () -> window().stage().isFocused());
        click(60, 40);
        Outside.await("the window to be collected", () -> {
            System.gc();
            return grid.get() == null;
        });
    }

    private void rightClickPixel(int x, int y) {
        Node canvas = node("#canvas");
        Point2D local = onFx(() -> canvas.screenToLocal(at(x, y)));
        hover(canvas, local.getX(), local.getY());
        send("click", 3);
    }

    private List<Integer> delays() {
        return editor().renderer().clip("dot").frames().stream()
                .map(Clip.TimedFrame::delay)
                .toList();
    }

    private void awaitCorner(String... rows) {
        await(
                List.of(rows).toString(),
                () -> corner(rows[0].length(), rows.length).rows().equals(List.of(rows)));
    }
}
