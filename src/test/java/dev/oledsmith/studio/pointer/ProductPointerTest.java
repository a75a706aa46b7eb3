package dev.oledsmith.studio.pointer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.file.ProjectFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Builds a product of three screens from nothing, as a user would. */
class ProductPointerTest extends PointerDriver {
    @Test
    void aBlankProjectBecomesFirmware() {
        create("kiln");
        drawHome();
        drawMenu();
        drawAlarm();

        Path file = folder.resolve("kiln.oled.json");
        chosenFiles.add(file);
        keys("Ctrl+S");
        await("the save", () -> !window().workspace().document().isUnsaved());
        keys("Ctrl+E");
        node("#exportFolder");
        screenshot("product-export");
        answer("Export");
        await("the driver", () -> Files.exists(folder.resolve("generated/kiln.h")));
        click(labelled("Code"));
        screenshot("product-done");

        Design design = ProjectFile.open(file).design();
        assertThat(design.screens()).extracting(Screen::name).containsExactly("home", "settings", "alarm");
        assertThat(design.screens()).allMatch(screen -> screen.elements().get(0).drawable() instanceof Instance);
        assertThat(folder.resolve("generated/kiln.h")).content().contains("heat");
    }

    private void create(String name) {
        robot.interact(studio::showStart);
        click("#projectName");
        keys("Ctrl+A");
        write(name);
        screenshot("product-start");
        keys("Enter");
        await(
                "the editor",
                () -> !studio.windows().isEmpty() && window().stage().isFocused());
        settle();
    }

    private void drawHome() {
        nameScreen("home");
        type(1, 0, "Kiln");
        click("#line");
        drag(0, 11, 127, 11);
        keys("Shift+B");
        drag(110, 1, 126, 8);
        keys("Ctrl+A, Ctrl+K");
        node(".dialog-pane .text-field");
        click(".dialog-pane .text-field");
        keys("Ctrl+A");
        write("status");
        keys("Enter");
        await(
                "the component",
                () -> window().stage().isFocused()
                        && !editor().design().components().isEmpty());
        type(30, 24, "{heat}°C");
        keys("Ctrl+2, J");
        drag(4, 52, 123, 59);
        screenshot("product-home");
    }

    private void drawMenu() {
        addScreen("settings");
        keys("Shift+M");
        drag(0, 14, 127, 63);
        screenshot("product-menu");
    }

    private void drawAlarm() {
        addScreen("alarm");
        keys("K");
        click(".icon-tiles .button");
        await(
                "the icon",
                () -> window().stage().isFocused()
                        && editor().state().elements().size() == 2);
        type(30, 46, "Too hot!");
        keys("Ctrl+2");
    }

    private void addScreen(String name) {
        int before = state().design().screens().size();
        click("#add-screen");
        await("a new screen", () -> editor().design().screens().size() > before);
        nameScreen(name);
        click("#component");
        await("the status bar", () -> editor().state().elements().size() == 1);
    }

    private void nameScreen(String name) {
        keys("F2");
        node("#rename");
        write(name);
        keys("Enter");
        await("the name", () -> editor().state().screen().name().equals(name));
    }
}
