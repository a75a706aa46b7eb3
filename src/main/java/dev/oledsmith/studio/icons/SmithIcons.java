package dev.oledsmith.studio.icons;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.pixel.Bitmap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Oledsmith's own icons. Each is drawn for its size, and is enlarged only by whole numbers. */
final class SmithIcons implements IconSet {
    private static final String FOLDER = "fonts/icons/";
    private static final Pattern NAMED_GLYPH = Pattern.compile("STARTCHAR (\\S+)\\RENCODING (\\d+)");

    private final Map<String, Bitmap> at8 = read("smith-icons-8.bdf");
    private final Map<String, Bitmap> at8Doubled = read("smith-icons-16.bdf");
    private final Map<String, Bitmap> at12 = read("smith-symbols-12.bdf");
    private final Map<String, Bitmap> at16 = read("smith-symbols-16.bdf");
    private final Map<String, String> keywords = Bundled.text(FOLDER + "keywords.txt")
            .lines()
            .map(line -> line.split(": ", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));

    @Override
    public String name() {
        return "Oledsmith";
    }

    @Override
    public Stream<Icon> at(int size) {
        Stream<Icon> current = size % 16 == 0 ? scaled(at16, 16, size) : scaled(at12, 12, size);
        // The doubled ones match the 8-pixel icons in a design that has those.
        Stream<Icon> small = size % 16 == 0 ? scaled(at8Doubled, 8, size) : scaled(at8, 8, size);
        return Stream.concat(current, small);
    }

    private Stream<Icon> scaled(Map<String, Bitmap> icons, int drawnFor, int size) {
        Icon.Quality quality = size == drawnFor ? Icon.Quality.DRAWN_FOR_IT : Icon.Quality.ENLARGED;
        return icons.entrySet().stream()
                .filter(icon -> size % drawnFor == 0)
                .map(icon -> new Icon(
                        icon.getKey(),
                        keywords.getOrDefault(icon.getKey(), ""),
                        quality,
                        () -> Optional.of(icon.getValue().scaled(size, size))));
    }

    private static Map<String, Bitmap> read(String file) {
        Font font = Fonts.read(Bundled.bytes(FOLDER + file), FontOptions.PLAIN, file);
        Map<String, Bitmap> icons = new LinkedHashMap<>();
        NAMED_GLYPH
                .matcher(Bundled.text(FOLDER + file))
                .results()
                .forEach(glyph -> icons.put(
                        glyph.group(1),
                        font.glyphOrBox(Integer.parseInt(glyph.group(2))).bitmap()));
        return icons;
    }
}
