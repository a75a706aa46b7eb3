package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.UserFolder;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.RecordingBus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProfilePointerTest extends PointerDriver {
    private static final Path SAVED = UserFolder.path().resolve("panels/narrow.json");

    @AfterEach
    void forgetTheProfile() throws IOException {
        Files.deleteIfExists(SAVED);
    }

    @Test
    void aProfileIsTriedOnTheLinkAndSavedForTheProject() {
        open("{type: 'text', x: 1, y: 1, text: 'Up'}");
        robot.interact(() -> window().workspace().live().connect(VirtualModule.NAME));
        openForm();

        type("#profile-width", "72");
        type("#profile-column", "30");
        await("the pattern at the new offset", () -> {
            VirtualModule.Snapshot module =
                    window().workspace().live().virtualGlass().get();
            return module != null
                    && module.setup().wiring().columnOffset() == 30
                    && module.asMounted().equals(TestPattern.BORDER.draw(new Box(0, 0, 72, 64), 0));
        });
        type("#profile-id", "no good");
        answer("Save and Use");
        await(
                "the refusal",
                () -> this.<Label>node("#profile-problem").getText().contains("cannot be a panel id"));
        screenshot("profile-form");
        assertThat(state().design().panel().profile().id()).isEqualTo("ssd1306-128x64");
        type("#profile-id", "narrow");
        answer("Save and Use");

        await(
                "the project's panel",
                () -> editor().design().panel().profile().id().equals("narrow"));
        assertThat(state().design().panel().profile()).isEqualTo(Panels.read(SAVED));
        assertThat(Panels.find("narrow").wiring().flippedColumnOffset()).isEqualTo(26);
    }

    @Test
    void aCaptureFillsTheFormAndCancelLeavesTheProjectAlone() {
        PanelSetup lcd = PanelSetup.of(Panels.find("st7567-128x64"));
        var bus = new RecordingBus();
        var driver = new Driver(lcd, bus);
        driver.powerUp();
        driver.show(TestPattern.CHECKERBOARD.draw(lcd.canvas(), 0));
        chosenFiles.add(Designs.write(folder.resolve("capture.txt"), String.join("\n", bus.calls)));
        open("{type: 'text', x: 1, y: 1, text: 'Up'}");
        openForm();

        click("#profile-from-capture");
        await(
                "the controller",
                () -> this.<Label>node("#profile-controller").getText().startsWith("ST7567"));
        screenshot("profile-from-capture");
        assertThat(onFx(() -> editor().shown().design().panel().wiring())).isEqualTo(lcd.wiring());
        answer("Cancel");

        await("the draft to go", () -> editor().shown().equals(editor().state()));
        assertThat(onFx(() -> editor().undoLabel())).isEmpty();
    }

    private void openForm() {
        Platform.runLater(() -> window().actions().run("my-own-panel"));
        await("the form", () -> robot.lookup("#profile-form").tryQuery().isPresent());
    }

    private void type(String field, String text) {
        click(node(field), 20, 12);
        keys("Ctrl+A");
        write(text);
        keys("Enter");
    }
}
