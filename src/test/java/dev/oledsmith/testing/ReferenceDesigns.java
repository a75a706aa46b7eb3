package dev.oledsmith.testing;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Realistic projects for measuring firmware: a 3D printer, a bench meter, a music player, a pager and the boiler. */
public final class ReferenceDesigns {
    public static final List<String> NAMES = List.of("printer", "meter", "player", "notice", "boiler");
    public static final Path FOLDER = Path.of("src/test/resources/designs");

    private ReferenceDesigns() {}

    /** Returns a design's entry in steps.json: its changes and races, and the figures of other libraries. */
    public static Json steps(String name) {
        return JsonReader.parse(InputFiles.bytes(FOLDER.resolve("steps.json"), 1), "steps.json")
                .get(name);
    }

    /** Returns a renderer with the values and the time that a change or a race leaves. */
    public static Renderer after(Json change, Renderer before) {
        Renderer renderer = before;
        for (var value : change.find("set").map(Json::members).orElse(Map.of()).entrySet()) {
            renderer = renderer.withValue(value.getKey(), value.getValue().asText());
        }
        String c = change.get("c").asText();
        Matcher tick = Pattern.compile("_tick\\(&ui, (\\d+)").matcher(c);
        return renderer.at(
                c.contains("_rewind") ? 0 : renderer.time() + (tick.find() ? Long.parseLong(tick.group(1)) : 0));
    }

    /** The boiler's fonts are not the project's, so it comes with the reference material. */
    public static Design named(String name) {
        String file = name + ".oled.json";
        return ProjectFile.open(name.equals("boiler") ? Outside.shared("reference/" + file) : FOLDER.resolve(file))
                .design();
    }
}
