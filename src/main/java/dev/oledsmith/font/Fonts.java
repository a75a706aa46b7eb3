package dev.oledsmith.font;

import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Opens font files, known by their content, and the fonts that come with Oledsmith. */
public final class Fonts {
    /** The built-in font of a text that names none. */
    public static final String DEFAULT = "smith";

    public static final int LARGEST_SIZE = 128;

    private static final int MOST_MEBIBYTES = 64;
    private static final List<String> BUILT_IN = Bundled.names("fonts", ".bdf");
    private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

    private Fonts() {}

    public static List<String> builtInNames() {
        return BUILT_IN;
    }

    public static Font builtIn(String name) {
        return LOADED.computeIfAbsent(name, key -> BdfReader.read(Bundled.text("fonts/" + key + ".bdf"), key));
    }

    /** Tells whether the file needs a size, which a bitmap font does not. */
    public static boolean needsSize(Path file) {
        return !isBdf(InputFiles.bytes(file, MOST_MEBIBYTES));
    }

    /** Opens a font at {@code size} pixels per em; 0 for none. */
    public static Font read(Path file, int size) {
        return read(InputFiles.bytes(file, MOST_MEBIBYTES), size, file.toString());
    }

    public static Font read(byte[] bytes, int size, String file) {
        if (isBdf(bytes)) {
            return BdfReader.read(InputFiles.asciiText(bytes), file);
        }
        if (bytes.length == 0) {
            throw new UserException(file, "the file is empty", "Choose a BDF, TTF or OTF font.");
        }
        var font = new OutlineFont(bytes, Math.max(size, 1), file);
        if (size == 0) {
            throw new UserException(file, "an outline font needs a size", "Give it \"size\", in pixels per em.");
        }
        return font;
    }

    private static boolean isBdf(byte[] bytes) {
        String start = InputFiles.asciiText(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)));
        return start.lines().anyMatch(line -> line.strip().startsWith("STARTFONT"));
    }
}
