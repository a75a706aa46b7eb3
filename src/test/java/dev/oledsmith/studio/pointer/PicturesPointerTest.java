package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PicturesPointerTest extends PointerDriver {
    /** A lit sphere on a graded ground. */
    private static int tone(int x, int y) {
        double fromLight = Math.hypot(x - 280, y - 190);
        return (int) (Math.hypot(x - 330, y - 240) < 150 ? 250 - fromLight * 1.1 : 20 + y * 0.3);
    }

    @Test
    void aPhotoIsCroppedWithTheMouseAndConvertedAgainWhenResized() {
        Path file = folder.resolve("ball.png");
        AtomicFiles.write(
                file, ImageEncoder.png(GreyImage.of(640, 480, (x, y) -> 0xFF000000 | (tone(x, y) * 0x010101))));
        open("");
        chosenFiles.add(file);
        keys("I");
        assertThat(this.<ToggleButton>node("#dither-floyd-steinberg").isSelected())
                .isTrue();
        Node crop = node("#crop");
        node("#dither-blue-noise .glass-chip");
        awaitResting(crop.getScene().getWindow());
        hover(crop, 60, 25);
        dragTo(onFx(() -> crop.localToScreen(210, 175)));
        await("a square", () -> this.<TextField>node("#setting-size").getText().equals("64x64"));
        click("#dither-atkinson");
        Node thumb = node("#slider-contrast .thumb");
        hover(thumb);
        dragTo(onFx(() -> thumb.localToScreen(30, 4)));
        screenshot("import-picture");
        answer("OK");
        await("the image", () -> figures().size() == 1 && window().stage().isFocused());
        Conversion chosen = conversion();
        assertThat(chosen.get(Setting.DITHER)).isEqualTo("atkinson");
        assertThat(chosen.numbers(Setting.CONTRAST)[0]).isPositive();
        assertThat(chosen.numbers(Setting.CROP)[2]).isBetween(355, 365);
        Bitmap imported = frame();

        drag(96.2, 64.2, 72.2, 40.2, KeyCode.CONTROL);
        await("the smaller conversion", () -> conversion().get(Setting.SIZE).equals("40x40"));
        Bitmap fromSource = chosen.with(Setting.SIZE, "40x40")
                .apply(new ImageAsset.Linked(List.of(new Source(file)), chosen)
                        .decode()
                        .get(0));
        assertThat(frame().cropped(new Box(32, 0, 40, 40))).isEqualTo(fromSource);
        keys("Ctrl+Z");
        await("one undo step", () -> frame().equals(imported));
    }

    private Conversion conversion() {
        return ((ImageAsset.Linked) state().design().library().images().get("ball")).conversion();
    }

    @Test
    void anIconIsPickedFromItsTileAndTheCanvasZoomsAndTakesAPolygon() {
        open("");
        keys("K");
        click("#iconTiles .button");
        await("the icon", () -> figures().size() == 1 && window().stage().isFocused());

        keys("P");
        click(4, 4);
        click(30, 4);
        click(30, 30);
        click(4, 4);
        await("the polygon", () -> figures().size() == 2);
        drag(30, 30, 40, 20, KeyCode.CONTROL);
        await("its moved point", () -> figures().get(1).points().contains(new Point(40, 20)));

        double zoom = viewport().zoom();
        send("keydown", "ctrl", "click", 4, "keyup", "ctrl");
        await("the zoom", () -> viewport().zoom() > zoom);
    }
}
