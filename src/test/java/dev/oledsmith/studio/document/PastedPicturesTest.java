package dev.oledsmith.studio.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.EditState;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.testing.Designs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PastedPicturesTest {
    @TempDir
    Path home;

    @Test
    void savingTakesACopyEvenFromBelowTheProjectAndNothingElseIsLeft() {
        Path settings = home.resolve(".config/oledsmith");
        Path pasted = PastedPictures.store(settings, GreyImage.of(3, 1, (x, y) -> x == 1 ? 0xFF000000 : -1));
        Path project = home.resolve("a.oled.json");
        ProjectFile.save(showing(pasted), project);

        PastedPictures.sweep(settings, new Recovery(settings, ProcessHandle.current()));

        assertThat(settings).isEmptyDirectory();
        assertThat(Designs.frame(ProjectFile.open(project).design())
                        .cropped(new Box(0, 0, 3, 1))
                        .rows())
                .containsExactly("#.#");
    }

    @Test
    void aPictureThatUnsavedWorkNeedsIsKept() {
        Path needed = PastedPictures.store(home, GreyImage.of(1, 1, (x, y) -> -1));
        Path spare = PastedPictures.store(home, GreyImage.of(2, 1, (x, y) -> -1));
        Designs.write(home.resolve("recovery/crashed.oled.json"), ProjectFile.text(showing(needed)));

        PastedPictures.sweep(home, new Recovery(home, ProcessHandle.current()));

        assertThat(needed).exists();
        assertThat(spare.getParent()).doesNotExist();
    }

    private static Design showing(Path file) {
        var image = new ImageAsset.Linked(List.of(new Source(file)), Conversion.DEFAULT);
        return AssetEdits.placeImage(EditState.of(Designs.of("")), "pasted", image, Bitmap.blank(0, 0), new Point(0, 0))
                .design();
    }
}
