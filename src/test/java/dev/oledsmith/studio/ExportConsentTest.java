package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.DialogPane;
import org.junit.jupiter.api.Test;

class ExportConsentTest extends StudioDriver {
    @Test
    void aProjectsOwnFolderIsShownOnceBeforeAnythingIsWritten() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere")).toRealPath();
        Outside.symbolicLink(folder.resolve("out"), elsewhere);
        Path file = Designs.write(
                folder.resolve("p.oled.json"), Designs.text("export: {target: 'bin', folder: 'out'},", ""));
        Path exported = elsewhere.resolve("demo_main.bin");
        open(file);

        keys("F5");
        assertThat(this.<DialogPane>node(".dialog-pane").getContentText()).contains("Folder: " + elsewhere);
        answer("Cancel");
        settle();
        assertThat(elsewhere).isEmptyDirectory();

        robot.interact(() -> window().stage().requestFocus());
        keys("F5");
        answer("Export");
        Outside.await("the export", () -> Files.exists(exported));
        settle();

        Files.delete(exported);
        restart();
        open(file);
        keys("F5");
        Outside.await("an export with no question", () -> Files.exists(exported));
    }
}
