package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ManualPage;
import dev.oledsmith.testing.SimulatedUno;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

/** Follows the tutorial, and takes the manual's screenshots into the folder that {@code oledsmith.screenshots} names. */
class TutorialTest extends StudioDriver {
    private static final ManualPage TUTORIAL = new ManualPage(Path.of("docs/start/tutorial.md"));
    private static final Path SCREENSHOTS = Path.of(System.getProperty("oledsmith.screenshots", "target/screenshots"));

    @Test
    void theTutorialEndsInWorkingFirmware() throws IOException {
        Path project = folder.resolve("kettle.oled.json");
        for (String command : TUTORIAL.commands()) {
            if (command.equals("oledsmith kettle.oled.json")) {
                open(project);
                draw();
                screenshot("tutorial");
                assertThat(Files.readString(project))
                        .isEqualTo(TUTORIAL.blocks("json").get(0));
            } else {
                ManualPage.run(folder, command);
            }
        }
        AtomicFiles.write(SCREENSHOTS.resolve("tutorial-glass.png"), Files.readAllBytes(folder.resolve("boiling.png")));

        Path sketch = folder.resolve("kettle/kettle.ino");
        String generated = Files.readString(sketch);
        Designs.write(
                sketch,
                generated.substring(0, generated.indexOf("void loop()"))
                        + TUTORIAL.blocks("cpp").get(0));
        Design boiling =
                ProjectFile.parse(Files.readString(project).replace("\"sample\": 72", "\"sample\": 100"), "kettle");
        assertThat(Designs.frame(boiling)).isNotEqualTo(frame());
        try (var uno = new SimulatedUno(SimulatedUno.compile(sketch.getParent(), "uno"), boiling.panel())) {
            uno.awaitGlass(Designs.frame(boiling));
        }
    }

    @Test
    void theTwoThemesAreDarkAndLight() {
        robot.interact(studio::showStart);
        click("#template-thermostat");
        await("the editor", () -> !studio.windows().isEmpty());
        settle();
        click(32, 36);
        assertThat(screenshot("designer").getBrightness()).isLessThan(0.2);

        restart();
        robot.interact(() -> studio.settings().lightTheme().set(true));
        open(Templates.named("media-player"));
        robot.clickOn(labelled("Code"));
        assertThat(screenshot("designer-light").getBrightness()).isGreaterThan(0.8);
    }

    private void draw() {
        type(2, 1, "Kettle");
        keys("L");
        drag(0, 12, 127, 12);
        type(24, 19, "{temperature}°C");
        robot.interact(() -> this.<ComboBox<String>>node("#field-font").setValue("smith-digits-24"));
        click(-3, 30);
        keys("R");
        drag(2, 50, 125, 61);
        keys("J");
        drag(4, 52, 123, 59);
        click("#value-settings-0");
        enter("#value-minimum-0", "0");
        enter("#value-maximum-0", "100");
        enter("#value-reading-0", "72");
        click("#keepAll");
        keys("Ctrl+S");
        await("the save", () -> !window().stage().getTitle().startsWith("*"));
    }

    private void type(int x, int y, String text) {
        keys("T");
        click(x, y);
        write(text);
        keys("Enter");
    }

    /** Saves the editor as it looks once its previews have caught up, and returns the colour of its top right corner. */
    private Color screenshot(String name) {
        settle();
        robot.sleep(1500);
        Image shown = onFx(() -> window().stage().getScene().snapshot(null));
        var picture = new BufferedImage((int) shown.getWidth(), (int) shown.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        shown.getPixelReader()
                .getPixels(
                        0,
                        0,
                        picture.getWidth(),
                        picture.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        picture.getWidth());
        AtomicFiles.write(SCREENSHOTS.resolve(name + ".png"), ImageEncoder.encode(picture, "png"));
        return shown.getPixelReader().getColor(picture.getWidth() - 4, 4);
    }
}
