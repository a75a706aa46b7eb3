package dev.oledsmith.manual;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.GlassLook;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.RecordingBus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** The manual's pictures that need no window. */
class RenderedPictures {
    private static final int TILE_WIDTH = 410;
    private static final int TILE_HEIGHT = 240;

    @TempDir
    Path folder;

    private ImageFile file;

    @BeforeEach
    void nameTheFile(TestInfo method) {
        file = ImageFile.of(method);
    }

    @Test
    void gallery() {
        List<BufferedImage> tiles = Templates.names().stream()
                .map(Templates::named)
                .sorted(Comparator.comparingDouble(
                        (Design design) -> shapeOf(design.panel().canvas())))
                .map(design -> Plate.titled(design.name(), sizeOf(design.panel()), screensOf(design)))
                .toList();
        file.write(Plate.framed(3, tiles));
    }

    @Test
    void panels() {
        List<BufferedImage> tiles = Stream.of(
                        "oed130-12864yb001-c16",
                        "ssd1306-128x64-yellow-blue",
                        "st7567-128x64",
                        "sog12832b1",
                        "gdoa0069w",
                        "n042-7240tswpg01-h16")
                .map(id -> PanelSetup.of(Panels.find(id)))
                .map(setup -> Plate.titled(setup.profile().id(), sizeOf(setup), whole(setup)))
                .toList();
        file.write(Plate.framed(3, tiles));
    }

    /** The commonest fault: an SH1106 that was sold as an SSD1306. */
    @Test
    void replay() throws IOException {
        Design design = Templates.named("thermostat");
        var bus = new RecordingBus();
        var driver = new Driver(design.panel(), bus);
        driver.powerUp();
        driver.show(Designs.frame(design));
        Path capture = Designs.write(folder.resolve("capture.txt"), String.join("\n", bus.calls));

        List<BufferedImage> tiles = new ArrayList<>();
        for (String id : List.of("ssd1306-128x64", "sh1106-128x64")) {
            Path shown = folder.resolve(id + ".png");
            Cli.ok("replay", capture, "--panel", id, "-o", shown);
            BufferedImage pixels = ImageIO.read(shown.toFile());
            Bitmap glass = Bitmap.of(pixels.getWidth(), pixels.getHeight(), (x, y) -> (pixels.getRGB(x, y) & 1) != 0);
            tiles.add(Plate.titled("--panel " + id, "", closeUp(PanelSetup.of(Panels.find(id)), glass)));
        }
        file.write(Plate.framed(2, tiles));
    }

    @Test
    void tutorialGlass() {
        Renderer kettle = Designs.renderer(Kettle.design());
        Map<String, String> scripts = new LinkedHashMap<>();
        scripts.put("Changing the target", "select down select up");
        scripts.put("After Boil", "set:target=85 set:temperature=85");
        List<BufferedImage> tiles = new ArrayList<>();
        scripts.forEach((title, script) -> tiles.add(Plate.titled(
                title,
                "",
                closeUp(kettle.design().panel(), Devices.played(kettle, script).frame()))));
        file.write(Plate.framed(2, tiles));
    }

    @Test
    void textFaces() {
        String text = """
                Údržba čidel: příliš žluťoučký kůň, ŘÍZENÍ DŮM
                Öl ändern: „Lüftergröße“ 48 %, 21,5 °C, 10 kΩ
                Wyłącz dźwięk: zażółć gęślą jaźń, JASNOŚĆ
                Sıcaklık ve güç: yağız şoför, IŞIĞI DEĞİŞTİR
                Ρυθμίσεις: Ένταση ήχου, Ώρα, θερμοκρασία
                Яркость и звук: съешь же ещё этих булок""";
        List<BufferedImage> faces = new ArrayList<>();
        for (String name : List.of("smith-text-12", "smith-text-16")) {
            List<BufferedImage> lines = text.lines()
                    .map(line -> Plate.enlarged(TextLayout.sample(Fonts.builtIn(name), line, 400), 2))
                    .toList();
            faces.add(Plate.titled(name, "", Plate.grid(1, 4, lines)));
        }
        file.write(Plate.framed(1, faces));
    }

    @Test
    void icons() {
        List<BufferedImage> sizes = new ArrayList<>();
        for (int size : List.of(12, 16)) {
            String name = "fonts/icons/smith-symbols-" + size + ".bdf";
            Font icons = Fonts.read(Bundled.bytes(name), FontOptions.PLAIN, name);
            List<BufferedImage> cells = new ArrayList<>();
            for (int code : icons.codePoints().toArray()) {
                cells.add(Plate.enlarged(icons.glyphOrBox(code).bitmap().cropped(new Box(0, 0, 16, size)), 2));
            }
            sizes.add(Plate.titled(size + " pixels", "", Plate.grid(20, 10, cells)));
        }
        file.write(Plate.framed(1, sizes));
    }

    private static BufferedImage closeUp(PanelSetup setup, Bitmap frame) {
        return GlassLook.closeUp(setup, TILE_WIDTH, TILE_HEIGHT)
                .image(frame, setup.init().contrast());
    }

    /** Stacks as many of a design's screens as fit a tile. */
    private static BufferedImage screensOf(Design design) {
        Renderer renderer = Designs.renderer(design);
        List<BufferedImage> screens = design.screens().stream()
                .map(screen -> closeUp(design.panel(), renderer.render(screen)))
                .toList();
        int fitting = Math.min(screens.size(), TILE_HEIGHT / screens.get(0).getHeight());
        return Plate.grid(1, 8, screens.subList(0, fitting));
    }

    /** Shows a template of the panel's size, at one scale for all panels. */
    private static BufferedImage whole(PanelSetup setup) {
        Design design = Templates.names().stream()
                .map(Templates::named)
                .filter(template -> template.panel().canvas().equals(setup.canvas()))
                .reduce((first, second) -> second)
                .orElseThrow();
        return GlassLook.atScale(setup, 10)
                .image(Designs.frame(design), setup.init().contrast());
    }

    /** Puts the largest panels first, and then the squarest. */
    private static double shapeOf(Box canvas) {
        return canvas.height() == 64 ? 0 : (double) canvas.width() / canvas.height();
    }

    private static String sizeOf(PanelSetup setup) {
        return setup.canvas().width() + "×" + setup.canvas().height();
    }
}
