package dev.oledsmith.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.play.PlayModel;
import dev.oledsmith.testing.Contacts;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.KeyRun;
import dev.oledsmith.testing.ManualPage;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SimulatedUno.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Follows the tutorial: its steps in the designer, its commands, and its sketch on the simulated Uno. */
class TutorialTest extends StudioDriver {
    private static final ManualPage TUTORIAL = new ManualPage(Path.of("docs/start/tutorial.md"));

    // The pins of the page's buttons.
    private static final int UP = 4;
    private static final int DOWN = 5;
    private static final int SELECT = 6;
    private static final int BACK = 7;

    @Test
    void theTutorialEndsInAWorkingDevice() throws IOException {
        Path project = folder.resolve("kettle.oled.json");
        for (String command : TUTORIAL.commands()) {
            if (command.equals("oledsmith kettle.oled.json")) {
                open(project);
                draw();
                setUpValues();
                addMenu();
                keys("Ctrl+S");
                await("the save", () -> !window().workspace().document().isUnsaved());
                assertThat(project).content().isEqualTo(TUTORIAL.blocks("json").get(0));
                play();
                restart();
            } else {
                ManualPage.run(folder, command);
            }
        }

        Path sketch = folder.resolve("kettle/kettle.ino");
        String generated = Files.readString(sketch);
        Designs.write(
                sketch,
                generated.substring(0, generated.indexOf("void loop()"))
                        + TUTORIAL.blocks("cpp").get(0));
        pressTheButtons(SimulatedUno.compile(sketch.getParent(), "uno"), Devices.open(project));
    }

    private void draw() {
        type(2, 1, "Kettle");
        type(85, 1, "to {target}°C");
        keys("L");
        drag(0, 12, 127, 12);
        type(36, 19, "{temperature}°C");
        robot.interact(() -> this.<ComboBox<String>>node("#field-font").setValue("smith-digits-24"));
        click(-3, 30);
        keys("R");
        drag(2, 50, 125, 61);
        keys("J");
        drag(4, 52, 123, 59);
    }

    private void setUpValues() {
        click("#value-settings-0");
        enter("#value-minimum-0", "40");
        enter("#value-step-0", "5");
        click("#value-stored-0");
        enter("#value-reading-0", "80");
        click("#value-settings-0");
        click("#value-settings-1");
        enter("#value-minimum-1", "0");
        enter("#value-maximum-1", "100");
        enter("#value-reading-1", "72");
        click("#keepAll");
    }

    private void addMenu() {
        click("#add-screen");
        keys("F2");
        node("#rename");
        write("options");
        keys("Enter");
        type(2, 1, "Options");
        keys("L");
        drag(0, 12, 127, 12);

        click("#tab-menu");
        click("#add-row");
        pick("Emit", "New Event");
        node("#entry");
        write("boil");
        keys("Enter");
        click("#row-does-0-add");
        pick("Back");
        click("#add-row");
        pick("Edit a Value", "target");
        click("#add-row");
        pick("Reset Stored Values");

        keys("F3");
        robot.drag(this.<Node>node("#card-0")).dropTo(this.<Node>node("#card-1"));
        pick("Press select");
    }

    private void play() {
        PlayModel play = window().workspace().play();
        keys("F12");
        await("play mode", () -> node("#play-glass").isFocused());
        keys("Enter, Down, Enter, Up, Enter, Up, Enter");

        assertThat(onFx(() -> List.copyOf(play.log())))
                .extracting(PlayModel.PlayEvent::name)
                .containsExactly("main", "options", "boil", "main");
        assertThat(onFx(() -> play.player().get().reading("target").sampleText()))
                .isEqualTo("85");
    }

    private static void pressTheButtons(Path firmware, Renderer kettle) throws IOException {
        var run = new KeyRun();
        run.work(new Contacts(1, 400));
        run.work(new Contacts(2, 400)
                .press(SELECT)
                .press(DOWN)
                .press(SELECT)
                .press(UP)
                .pause(100));
        run.work(new Contacts(3, 900).press(SELECT).press(UP).press(SELECT).pause(2400));
        run.cutPower();
        run.work(new Contacts(4, 4000));
        run.work(new Contacts(5, 4000)
                .press(SELECT)
                .press(DOWN)
                .press(DOWN)
                .press(SELECT)
                .press(BACK)
                .pause(100));
        List<String> sameInPlayMode = List.of(
                "set:temperature=20",
                "select down select up",
                "set:temperature=85 set:target=85",
                "set:temperature=20 set:target=85",
                "set:temperature=20 set:target=80");

        List<List<Event>> stretches = run.stretches(firmware, kettle.design().panel());

        var panel = new Emulator(kettle.design().panel());
        for (int i = 0; i < sameInPlayMode.size(); i++) {
            stretches.get(i).forEach(event -> event.play(panel));
            assertThat("\n" + panel.glass())
                    .as(sameInPlayMode.get(i))
                    .isEqualTo(
                            "\n" + Devices.played(kettle, sameInPlayMode.get(i)).frame());
        }
    }

    /** The robot's own way there is slow, and can cross the items of an open menu. */
    @Override
    protected void click(Node node) {
        Point2D middle = onFx(() -> node.localToScreen(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY()));
        robot.robotContext().getBaseRobot().moveMouse(middle);
        robot.clickOn(MouseButton.PRIMARY);
    }
}
