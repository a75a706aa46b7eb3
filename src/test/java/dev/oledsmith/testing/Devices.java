package dev.oledsmith.testing;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.KeyScript;
import java.nio.file.Path;

/** Designs with keys. */
public final class Devices {
    /** A project that uses every key for expressions, menus and screen flow. */
    public static final Path RECORDER = Path.of("src/test/resources/format-1/device/recorder.oled.json");

    private Devices() {}

    public static Renderer open(Path file) {
        return CheckedProject.open(file, warning -> {});
    }

    public static Path oven() {
        return ReferenceDesigns.file("oven");
    }

    /** Returns a project's text. {@code keys} are further keys of it, each followed by a comma. */
    public static String text(String keys, String screens) {
        return "{format: 1, name: 'demo', panel: 'ssd1306-128x64', " + keys + "\nscreens: [\n" + screens + "]}";
    }

    public static Renderer of(String keys, String screens) {
        return Designs.renderer(ProjectFile.parse(text(keys, screens), "demo"));
    }

    public static Playback played(Renderer renderer, String script) {
        var playback = new Playback(renderer);
        playback.play(KeyScript.parse(script, playback.player().program()));
        return playback;
    }
}
