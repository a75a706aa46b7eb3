package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.render.language.LanguageSubset;
import java.nio.file.Path;
import java.util.List;

/** Small designs, written the way a user would type them. */
public final class Designs {
    /** A project that uses every feature of format 1. */
    public static final Path EVERYTHING = Path.of("src/test/resources/format-1/everything.oled.json");

    /** A project in English, German, Hebrew and Arabic. */
    public static final Path KILN = Path.of("src/test/resources/languages/kiln.oled.json");

    private Designs() {}

    /** {@code keys} are further keys of the project, each followed by a comma. */
    public static String text(String keys, String elements) {
        return "{format: 1, name: 'demo', panel: 'ssd1306-128x64', " + keys + "\nscreens: [{name: 'main', elements: [\n"
                + elements + "]}]}";
    }

    public static Design of(String keys, String elements) {
        return ProjectFile.parse(text(keys, elements), "demo");
    }

    public static Design of(String elements) {
        return of("", elements);
    }

    /** Returns {@link #KILN} in all its languages, in two and in one, each under a name of its own. */
    public static List<Design> kilns() {
        Renderer all = renderer(ProjectFile.open(KILN).design());
        return List.of(
                all.design(),
                LanguageSubset.of(all, List.of("de", "he")).design().withName("two"),
                LanguageSubset.of(all, List.of("ar")).design().withName("one"));
    }

    public static Renderer renderer(Design design) {
        return new Renderer(design, new AssetCache());
    }

    public static Bitmap frame(Design design) {
        return renderer(design).render(design.screens().get(0));
    }

    /** Draws the top left corner of a screen with these elements. */
    public static Bitmap corner(int width, int height, String keys, String elements) {
        return frame(of(keys, elements)).cropped(new Box(0, 0, width, height));
    }

    public static Path write(Path file, String text) {
        AtomicFiles.write(file, text.getBytes(UTF_8));
        return file;
    }
}
