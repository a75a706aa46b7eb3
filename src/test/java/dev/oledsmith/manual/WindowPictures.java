package dev.oledsmith.manual;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.testing.Designs;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** The manual's pictures of the designer. */
class WindowPictures extends Camera {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 680;

    @Test
    void startWindow() {
        robot.interact(studio::showStart);
        Window start = node("#templates").getScene().getWindow();
        awaitResting(start);
        await(
                "the templates' pictures",
                () -> node("#templates").lookupAll(".glass-chip").size()
                        == Templates.names().size());
        take(start);
    }

    @Test
    void tutorial() {
        layOut("layout.bottom", 206);
        open(Kettle.design(), WIDTH, HEIGHT);
        click(30, 55);
        click("#value-settings-0");
        take(window().stage());
    }

    @Test
    void tutorialMenu() {
        open(Kettle.design(), WIDTH, HEIGHT);
        keys("F3");
        click("#card-1");
        keys("Ctrl+0");
        take(window().stage());
    }

    @Test
    void designer() {
        open(Templates.named("thermostat"), 1280, 780);
        click(32, 36);
        take(window().stage());
    }

    @Test
    void designerLight() {
        useLightTheme(true);
        layOut("layout.bottom", 290);
        open(Templates.named("media-player"), 1280, 720);
        click("#tab-code");
        take(window().stage());
    }

    @Test
    void editing() {
        open(Templates.named("boot-animation"), WIDTH, HEIGHT);
        click("#tab-frames");
        click(labelled("orbit"));
        click("#select-pixels");
        drag(6, 29, 24, 44);
        take(window().stage());
    }

    @Test
    void importPicture() {
        Path photo = folder.resolve("planet.png");
        AtomicFiles.write(photo, ImageEncoder.png(GreyImage.of(640, 320, WindowPictures::planet)));
        open(Designs.of(""), WIDTH, HEIGHT);
        chosenFiles.add(photo);
        Window dialog = opened("image");
        node("#dither-blue-noise .glass-chip");
        click("#dither-atkinson");
        take(dialog);
    }

    @Test
    void glyphEditor() {
        open(Templates.named("thermostat"), WIDTH, HEIGHT);
        click(labelled("humidity"));
        Window glyphs = opened("edit-glyphs");
        enter("#glyphSearch", "g");
        keys("Ctrl+A, Backspace");
        take(glyphs);
    }

    @Test
    void values() {
        layOut("layout.bottom", 285);
        open(Templates.named("sensor-graph"), 1280, 795);
        keys("Page Down");
        enter("#value-reading-2", "1043");
        click("#value-settings-2");
        file.write(still(node("#canvas").getParent().getParent(), node("#bottom-tabs")));
    }

    @Test
    void menus() {
        layOut("layout.tables", 260);
        open(Templates.named("thermostat"), 1280, 680);
        keys("Page Down, Page Down");
        click("#tab-menu");
        file.write(still(node("#canvas").getParent().getParent(), node("#bottom-tabs")));
    }

    @Test
    void flow() {
        open(Templates.named("thermostat"), WIDTH, 800);
        keys("F3");
        click("#card-2");
        keys("Ctrl+0");
        take(window().stage());
    }

    @Test
    void play() {
        open(Templates.named("thermostat"), WIDTH, 620);
        keys("F12");
        Stream.of("select", "down", "down", "select", "up").forEach(key -> click("#key-" + key));
        take(window().stage());
    }

    @Test
    void languages() {
        open(ProjectFile.open(Designs.KILN).design(), WIDTH, HEIGHT);
        Window table = opened("translations");
        still(node("#translations"));
        // Wide enough for a card in each of the four languages.
        moveTo(onFx(() -> new Point2D(table.getX() + table.getWidth() - 8, table.getY() + table.getHeight() - 3)));
        dragTo(pointer().add(265, 0));
        await("the wider window", () -> table.getWidth() > 1150);
        click("#preview-de");
        take(table);
    }

    @Test
    void checks() {
        layOut("layout.bottom", 150);
        open(Designs.of("values: {rpm: {type: 'int', min: 0, max: 24000, sample: 850}},", """
                        {type: 'text', name: 'title', x: 0, y: 0, font: 'smith-text-12', text: 'Spindle'},
                        {type: 'text', name: 'mode', x: 84, y: 0, width: 44, font: 'smith-text-12', text: 'Automatic feed'},
                        {type: 'line', x1: 0, y1: 13, x2: 127, y2: 13},
                        {type: 'text', name: 'speed', x: 8, y: 20, font: 'smith-digits-24', text: '{rpm}'},
                        {type: 'text', name: 'unit', x: 64, y: 30, font: 'smith-text-16', text: 'rpm'},
                        {type: 'bar', x: 10, y: 53, width: 110, height: 6, value: 'rpm'},
                        {type: 'rect', name: 'frame', x: 8, y: 51, width: 126, height: 10, radius: 2}"""), 1340, 680);
        click("#tab-problems");
        click("#problems .severity-warning");
        file.write(still(node("#canvas").getParent().getParent(), node("#bottom-tabs")));
    }

    @Test
    void glass() {
        open(Templates.named("sensor-graph"), WIDTH, HEIGHT);
        List<BufferedImage> views = new ArrayList<>();
        for (String view : List.of("close-up", "panel", "burn-in")) {
            click("#glass-" + view);
            views.add(still(node(".glass-pane")));
        }
        file.write(Plate.framed(views.size(), views));
    }

    @Test
    void export() {
        open(Templates.named("thermostat"), WIDTH, HEIGHT);
        Window dialog = opened("export");
        click("#exportFolder");
        keys("Ctrl+A");
        write("firmware/display");
        keys("Shift+Tab");
        take(dialog);
    }

    @Test
    void virtualModule() {
        open(Templates.named("thermostat"), WIDTH, HEIGHT);
        Window module = opened("virtual-module");
        await("the module", () -> window().workspace().live().traffic().get() != null);
        take(module);
    }

    @Test
    void wiring() {
        open(Templates.named("thermostat"), WIDTH, HEIGHT);
        take(opened("wire-and-save-the-bridge"));
    }

    @Test
    void looksWrong() {
        open(Templates.named("thermostat"), WIDTH, HEIGHT);
        take(opened("my-display-looks-wrong"));
    }

    @Test
    void ownPanel() {
        open(Templates.named("thermostat"), WIDTH, HEIGHT);
        take(opened("my-own-panel"));
    }

    /** A ringed planet, lit from the upper left, as a stand-in for a photograph. */
    private static int planet(int x, int y) {
        double across = (x - 320) / 125.0;
        double down = (y - 160) / 125.0;
        double along = 0.96 * across - 0.28 * down;
        double above = 0.28 * across + 0.96 * down;
        double ring = Math.hypot(along, above / 0.26);
        double squared = across * across + down * down;
        double light = 0;
        if (ring > 1.35 && ring < 2.35 && (squared >= 1 || above > 0)) {
            light = Math.abs(ring - 1.95) < 0.06 ? 0.05 : 0.72 - 0.12 * along + 0.1 * Math.sin(14 * ring);
        } else if (squared < 1) {
            double facing = -0.55 * across - 0.45 * down + 0.7 * Math.sqrt(1 - squared);
            light = (0.16 + 0.84 * Math.max(0, facing)) * (0.93 + 0.07 * Math.sin(16 * above));
        }
        return 0xFF000000 | (0x010101 * (int) (255 * Math.min(1, light)));
    }
}
