package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class LiveTest extends StudioDriver {
    @Test
    void theAssistantStoresCorrectionsThatExportsUse() throws IOException {
        open("{type: 'text', x: 1, y: 1, text: 'Up'}");
        keys("F7");
        answer("Looks wrong…");
        awaitGlass(TestPattern.BORDER.draw(frame().bounds(), 0));

        answer("Noise at an edge");
        answer("Upside down");
        answer("Undo");
        answer("Mirrored left to right");
        answer("Done");

        PanelSetup corrected =
                PanelSetup.of(Panels.find("sh1106-128x64")).withOverrides(Overrides.NONE.withMirrored(true));
        assertThat(state().design().panel()).isEqualTo(corrected);
        awaitGlass(frame());
        Path project = Designs.write(folder.resolve("a.oled.json"), ProjectFile.text(state().design()));
        Cli.ok("export", project, "--target", "c-driver", "-o", folder.resolve("out"));
        assertThat(folder.resolve("out/demo.c")).content().containsPattern("0xAD,\\s+0x8B,\\s+0x33,\\s+0xA0,\\s+0xC8");
    }

    @Test
    void theControlsActOnTheModuleAndOnlyContrastOnTheProject() {
        open("{type: 'text', x: 1, y: 1, text: 'Up'}");
        Bitmap frame = frame();
        keys("F7");

        robot.clickOn(labelled("Invert")).clickOn(labelled("Flip"));
        robot.interact(() -> this.<Slider>node("#live-contrast").setValue(12));

        awaitGlass(Bitmap.of(128, 64, (x, y) -> !frame.isLit(127 - x, 63 - y)));
        await(
                "the contrast",
                () -> window().workspace().live().virtualGlass().get().contrast() == 12);
        await("the figures", () -> this.<Label>node("#live-traffic").getText().contains("fps"));
        assertThat(state().design().panel().overrides()).isEqualTo(Overrides.NONE.withContrast(12));
        choose("#live-pattern", "Row sweep");
        await(
                "the dark line to leave the flipped picture's first rows",
                () -> IntStream.range(0, 62)
                        .anyMatch(y -> !window().workspace()
                                .live()
                                .virtualGlass()
                                .get()
                                .glass()
                                .isLit(60, y)));
    }

    @Test
    void theBridgeIsSavedWithThePanelsWiring() {
        open("");
        chosenFiles.add(folder);

        click("#live");
        robot.clickOn(labelled("Wire and save the bridge…"));
        labelled("A4");
        choose("#bridge-board", "ESP32");
        labelled("GPIO 21");
        robot.clickOn(labelled("MicroPython instead of Arduino"));
        robot.clickOn(labelled("Keys and a knob for play mode"));
        labelled("Encoder A (CLK)");
        answer("Save…");

        Path saved = folder.resolve("oledsmith_bridge_micropython");
        await("the bridge", () -> Files.exists(saved.resolve("WIRING.txt")) && Files.exists(saved.resolve("main.py")));
        assertThat(saved.resolve("WIRING.txt")).content().contains("ssd1306-128x64", "3.3 V logic", "0x3C");
        assertThat(saved.resolve("bridge_keys.py")).content().contains("[32, 33, 25, 4]");
    }

    private void awaitGlass(Bitmap expected) {
        await(
                "the module",
                () -> Optional.ofNullable(
                                window().workspace().live().virtualGlass().get())
                        .filter(snapshot -> snapshot.glass().equals(expected))
                        .isPresent());
    }
}
