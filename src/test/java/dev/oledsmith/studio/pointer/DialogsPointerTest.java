package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.studio.document.ClipboardData;
import dev.oledsmith.testing.Designs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class DialogsPointerTest extends PointerDriver {
    private final SoftAssertions faults = new SoftAssertions();

    @Test
    void everyDialogOpensWholeOverItsWindow() {
        Path picture = folder.resolve("ramp.png");
        AtomicFiles.write(picture, ImageEncoder.png(GreyImage.of(90, 60, (x, y) -> 0xFF000000 | (0x020202 * x))));
        open(Designs.of(
                "images: {dot: {rows: ['#']}}, fonts: {sans: {base: 'dejavu-sans', size: 12}},",
                "{type: 'image', x: 3, y: 3, image: 'dot'}, {type: 'text', x: 9, y: 20, font: 'sans', text: 'Hi'}"));
        keys("N, Right");
        await(
                "the text to be selected and nudged",
                () -> window().workspace().document().isUnsaved()
                        && editor().state().selection().equals(List.of(1))
                        && selectionBounds().x() == 10);
        checkActions("edit-glyphs", "font-options", "export-font", "new-font", "add-installed-font", "make-component");
        await("the window to have the focus again", () -> window().stage().isFocused());
        click(3, 3);
        await("the image to be selected", () -> editor().state().selection().equals(List.of(0)));
        chosenFiles.add(picture);
        checkActions("image", "export-image", "icon", "export", "firmware-size", "keyboard-shortcuts", "close");
        checkActions("my-display-looks-wrong", "wire-and-save-the-bridge", "virtual-module");
        check("calibration", () -> ((Hyperlink) window().stage().getScene().lookup("#calibrate")).fire());
        var array = new ClipboardData("0x3C, 0x42, 0x81, 0x81, 0x81, 0x81, 0x42, 0x3C", List.of(), Optional.empty());
        check("array", () -> window().workspace().importer().accept(array, new Point(0, 0)));
        faults.assertAll();
    }

    private void checkActions(String... ids) {
        Stream.of(ids).forEach(id -> check(id, () -> window().actions().run(id)));
    }

    private void check(String id, Runnable opening) {
        Platform.runLater(opening);
        await(id, () -> ownedWindow().isPresent());
        Stage dialog = onFx(() -> ownedWindow().orElseThrow());
        awaitResting(dialog);
        screenshot("dialog-" + id);
        robot.interact(() -> {
            Scene scene = dialog.getScene();
            Parent content = scene.getRoot();
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            Rectangle2D frame = frameOf(dialog);
            faults.assertThat(screen.contains(frame))
                    .as("%s at %s is on the screen", id, frame)
                    .isTrue();
            faults.assertThat(scene.getWidth())
                    .as("%s's width", id)
                    .isCloseTo(Math.min(content.prefWidth(-1), screen.getWidth()), within(4.0));
            faults.assertThat(scene.getHeight())
                    .as("%s's height", id)
                    .isGreaterThan(Math.min(content.prefHeight(scene.getWidth()) - 1, screen.getHeight() - 50));
            if (!id.equals("virtual-module")) {
                Stage owner = window().stage();
                faults.assertThat(dialog.getX() + dialog.getWidth() / 2)
                        .as("%s's middle", id)
                        .isCloseTo(owner.getX() + owner.getWidth() / 2, within(8.0));
            }
            dialog.hide();
        });
    }

    private static Optional<Stage> ownedWindow() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && stage.getOwner() != null)
                .map(Stage.class::cast)
                .findFirst();
    }

    @Test
    void anImageIsExportedUnderTheNameTyped() {
        open(Designs.of("images: {dot: {rows: ['#']}},", "{type: 'image', x: 3, y: 3, image: 'dot'}"));
        Path file = folder.resolve("dot.h");
        chosenFiles.add(file);
        click(3, 3);
        click(labelled("_Image"));
        click(labelled("Export Image…"));
        click("#name");
        keys("Ctrl+A");
        write("lamp");
        screenshot("image-export");
        answer("Export…");

        await("the file", () -> Files.exists(file));
        assertThat(file).content().contains("lamp", "PROGMEM");
    }

    @Test
    void theReadingOfAnArrayIsChosenAmongThumbnails() {
        open("");
        drop(Path.of("src/test/resources/pictures/sketch.ino").toAbsolutePath());
        await("the readings", () -> robot.lookup("#readings").tryQuery().isPresent());
        screenshot("readings");
        click("#reading-size");
        write("20x12");
        screenshot("readings-of-a-size");
        answer("20x12 row-msb");

        await("the images", () -> editor().design().library().images().size() == 3);
        screenshot("sketch-imported");
        assertThat(editor().renderer().image("unused_logo").rows()).hasSize(12).startsWith("..........##........");
    }
}
