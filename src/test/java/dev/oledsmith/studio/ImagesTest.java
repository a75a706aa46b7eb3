package dev.oledsmith.studio;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Designs;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;

class ImagesTest extends StudioDriver {
    private static final String DOT =
            "images: {dot: {frames: [{delay: 250, rows: ['#..']}, {delay: 50, rows: ['.#.']}]}},";

    @Test
    void settingsStayWithThePictureAndCanBeChanged() {
        AtomicFiles.write(folder.resolve("half.png"), ImageEncoder.encode(Bitmap.of(4, 2, (x, y) -> x < 2), "png"));
        open("");
        chosenFiles.add(folder.resolve("half.png"));

        keys("I");
        click("#setting-invert");
        answer("OK");
        assertPixels(editor().renderer().image("half"), "..##\n..##");
        keys("Shift+I");
        click("#setting-size");
        write("2x1");
        answer("OK");

        assertPixels(editor().renderer().image("half"), ".#");
    }

    @Test
    void aPastedArrayOffersItsReadings() {
        open("");
        robot.interact(() -> Clipboard.getSystemClipboard()
                .setContent(
                        Map.of(DataFormat.PLAIN_TEXT, "const uint8_t flag[] = {255, 15, 15, 15, 15, 15, 15, 15};")));

        keys("Ctrl+V");
        answer("8x8 page");

        assertPixels(editor().renderer().image("flag"), "########\n".repeat(4) + "#.......\n".repeat(4));
    }

    @Test
    void aDroppedSketchGivesItsPicturesInOneStep() {
        open("");

        drop(Path.of("src/test/resources/pictures/sketch.ino").toAbsolutePath());
        answer("Skip");

        await("the images", () -> !editor().design().library().images().isEmpty());
        assertThat(editor().design().library().images()).containsOnlyKeys("bell", "arrow");
        assertPixels(editor().renderer().image("arrow"), "..#..\n...#.\n#####\n...#.\n..#..");
        robot.interact(editor()::undo);
        assertThat(editor().design().library().images()).isEmpty();
    }

    @Test
    void aDroppedPictureThatComesOutBlankIsToldOf() {
        AtomicFiles.write(
                folder.resolve("dim.png"),
                ImageEncoder.png(GreyImage.of(4, 2, (x, y) -> x < 2 ? 0xFFFF0000 : 0xFF000000)));
        open("");

        drop(folder.resolve("dim.png"));

        await(
                "the warning",
                () -> robot.lookup(node -> node instanceof Labeled label
                                && String.valueOf(label.getText()).contains("all dark"))
                        .tryQuery()
                        .isPresent());
    }

    @Test
    void thePencilPaintsOnTheShownFrameAlone() {
        open(Designs.of(DOT, "{type: 'image', x: 0, y: 0, image: 'dot'}"));
        keys("Ctrl+A, Period");
        assertPixels(corner(3, 1), ".#.");

        keys("B");
        click(2, 0);

        assertThat(editor().renderer().clip("dot").frames())
                .extracting(frame -> frame.pixels() + " " + frame.delay())
                .containsExactly("#.. 250", ".## 50");
    }

    @Test
    void playingShowsEachFrameInTurn() {
        open(Designs.of(DOT.replace(": 50", ": 250"), "{type: 'image', x: 0, y: 0, image: 'dot'}"));

        keys("F8");
        await("the second frame", () -> frame().isLit(1, 0));
        await("the first again", () -> frame().isLit(0, 0));
        keys("F8");

        assertThat(editor().time()).isGreaterThanOrEqualTo(500);
    }
}
