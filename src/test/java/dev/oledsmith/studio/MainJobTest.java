package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.element.Rect;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.SimulatedUno;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class MainJobTest extends StudioDriver {
    @Test
    void drawSaveReopenExportAndSeeItOnAModule() throws IOException {
        Path file = folder.resolve("gauge.oled.json");
        robot.interact(studio::showStart);
        click("#panel-picker");
        write("n042");
        keys("Enter");
        click("#projectName");
        keys("Ctrl+A");
        write("gauge");
        answer("Create");
        await("the editor", () -> !studio.windows().isEmpty());
        PanelSetup setup = state().design().panel();
        assertThat(setup.profile().id()).isEqualTo("n042-7240tswpg01-h16");

        keys("R");
        drag(2, 20, 60, 36);
        keys("T");
        click(2, 2);
        write("Hi 42");
        keys("Enter");
        Bitmap drawn = frame();
        assertThat(figures()).containsExactly(Rect.of(new Box(2, 20, 59, 17)), Text.of("Hi 42", "smith", 2, 2));
        chosenFiles.add(folder.resolve("gauge"));
        keys("Ctrl+S");
        await("the save", () -> window().stage().getTitle().equals("gauge - Oledsmith"));

        restart();
        robot.interact(studio::showStart);
        robot.clickOn(labelled("gauge"));
        await("the recent file", () -> !studio.windows().isEmpty());
        assertThat(window().workspace().document().file()).contains(file);
        assertThat(frame()).isEqualTo(drawn);

        keys("Ctrl+E");
        node("#exportTarget");
        keys("Down, Down");
        answer("Export");
        Path exported = folder.resolve("generated/gauge_main.bin");
        Outside.await("the export", () -> AtomicFiles.holds(exported, Layout.PAGE.pack(drawn)));

        try (var uno = SimulatedUno.withBridge(setup)) {
            robot.clickOn(this.<Node>node("#live")).clickOn(labelled("Other port…"));
            node(".dialog-pane");
            write(uno.port());
            answer("OK");
            uno.awaitGlass(drawn);

            hold(30, 20, 34, 15, MouseButton.PRIMARY);
            Bitmap midDrag = frame();
            assertThat(midDrag).isNotEqualTo(drawn);
            uno.awaitGlass(midDrag);
            robot.release(MouseButton.PRIMARY);
            keys("F5");
            Outside.await("the second export", () -> AtomicFiles.holds(exported, Layout.PAGE.pack(midDrag)));

            keys("Shift+F7");
            uno.awaitGlass(Bitmap.blank(72, 40));
        }
    }

    @Test
    void theVirtualModuleFollowsEditsAndTheRotation() {
        open("{type: 'text', x: 1, y: 1, text: 'Up'}");
        keys("F7");
        node("#virtual-glass");
        robot.interact(() -> window().stage().requestFocus());

        keys("Ctrl+R, N, Right");

        Bitmap expected = frame().rotated(Rotation.QUARTER);
        await(
                "the module",
                () -> Optional.ofNullable(
                                window().workspace().live().virtualGlass().get())
                        .filter(snapshot -> snapshot.glass().equals(expected))
                        .isPresent());
        assertThat(figures()).containsExactly(Text.of("Up", "smith", 2, 1));
        assertThat(this.<Label>node("#status-link").getText()).isEqualTo("Live on virtual module");
    }

    @Test
    void theCodeTabFollowsTheCanvasAndCopies() {
        open("");
        robot.clickOn(labelled("Code"));
        choose("#code-target", "bin");
        keys("Esc, B");
        click(0, 1);

        ListView<String> code = node("#code");
        await(
                "the code",
                () -> !code.getItems().isEmpty() && code.getItems().get(0).startsWith("0x02, 0x00"));
        click("#copy-code");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("0x02, 0x00")
                .hasLineCount(64);
    }

    @Test
    void aTemplateOpensFromTheStartWindow() {
        robot.interact(studio::showStart);

        click("#template-thermostat");

        await("the editor", () -> !studio.windows().isEmpty());
        assertThat(state().design()).isEqualTo(Templates.named("thermostat"));
    }
}
