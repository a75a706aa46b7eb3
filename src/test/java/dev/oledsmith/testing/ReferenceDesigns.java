package dev.oledsmith.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Realistic projects for measuring firmware: a 3D printer, a bench meter, a music player, a pager and the boiler. */
public final class ReferenceDesigns {
    public static final List<String> NAMES = List.of("printer", "meter", "player", "notice", "boiler");
    public static final Path FOLDER = Path.of("src/test/resources/designs");

    private static final Set<String> WITH_X11_FONTS = Set.of("boiler", "boiler-static", "oven");
    private static final Map<Integer, String> BOILER_DIGESTS = Map.of(
            123, "02f79c2116dc2fabe3c918f538172c324716891bfe97e6cad586e260374e325e",
            124, "c9f384000a7a7b7ef81dce69424447d807466df51e8f53b7a49f2c5454a68e59");

    private ReferenceDesigns() {}

    /** Returns a design's entry in steps.json: its changes and races. */
    public static Json steps(String name) {
        return read("steps.json").get(name);
    }

    /** Returns the figures that other libraries reached with a design, by library. */
    public static Map<String, Json> peers(String name) {
        return read("peers.json").get(name).members();
    }

    private static Json read(String file) {
        return JsonReader.parse(InputFiles.bytes(FOLDER.resolve(file), 1), file);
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

    public static Design named(String name) {
        return ProjectFile.open(file(name)).design();
    }

    public static Path file(String name) {
        if (WITH_X11_FONTS.contains(name)) {
            Outside.file("/usr/share/fonts/X11/misc/6x10.pcf.gz", "xfonts-base");
        }
        return FOLDER.resolve(name + ".oled.json").toAbsolutePath();
    }

    /** Fails unless these are the pages that U8g2 and Adafruit GFX both draw for the boiler at 123 or 124 degrees. */
    public static void assertBoilerPages(byte[] pages, int temperature) {
        try {
            assertThat(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(pages)))
                    .as("the boiler at %d", temperature)
                    .isEqualTo(BOILER_DIGESTS.get(temperature));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
