package dev.oledsmith.studio;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class IconPackDialogTest extends StudioDriver {
    @Test
    void aPackIsKeptUntilRemovedAndProjectsDoNotNeedIt() throws IOException {
        Path set = Designs.write(
                folder.resolve("icons.json"),
                "{prefix: 'mine', icons: {crook: {body: '<path d=\"M0 0h3v1H1v1H0z\"/>', width: 22, height: 22}}}");
        open("");
        keys("K");
        chosenFiles.add(Designs.write(folder.resolve("package.json"), "{name: 'mine'}"));
        click("#addPackFile");
        assertThat(this.<Label>node("#iconFailure").getText()).contains("package.json", "choose icons.json");
        chosenFiles.add(set);
        click("#addPackFile");
        labelled("crook");
        Files.delete(set);

        restart();
        open("");
        keys("K");
        click("#iconSearch");
        write("crook");
        keys("Enter");
        settle();
        assertThat(selectionBounds()).isEqualTo(new Box(53, 21, 22, 22));

        keys("K");
        choose("#iconSet", "mine");
        click("#removePack");
        answer("Remove");
        await("the pack to go", () -> !Files.exists(folder.resolve("home/icon-packs/mine.json")));
        Path project = folder.resolve("saved/a.oled.json");
        ProjectFile.save(state().design(), project);

        assertThat(project.getParent().toFile().list()).containsExactly("a.oled.json");
        Bitmap frame = Designs.frame(ProjectFile.open(project).design());
        assertPixels(frame.cropped(frame.litBounds()), "###\n#..");
    }
}
