package dev.oledsmith.studio.images;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.IkonHandler;
import org.kordamp.ikonli.IkonProvider;

/** The icons on offer: Oledsmith's own at 8 and 16 pixels, and Material Design's drawn at any size. */
public final class IconLibrary {
    public static final int OWN_SIZE = 8;

    private static final String OWN_FILE = "fonts/icons/smith-icons-8.bdf";
    private static final Pattern NAMED_GLYPH = Pattern.compile("STARTCHAR (\\S+)\\RENCODING (\\d+)");

    private final Font ownFont = Fonts.read(Bundled.bytes(OWN_FILE), FontOptions.PLAIN, OWN_FILE);
    private final Font ownLargeFont =
            Fonts.read(Bundled.bytes("fonts/icons/smith-icons-16.bdf"), FontOptions.PLAIN, "icons");
    private final List<NamedIcon> icons = new ArrayList<>();
    private final Map<Integer, Font> materialFonts = new HashMap<>();

    public record NamedIcon(String name, int codePoint, boolean own) {}

    public IconLibrary() {
        NAMED_GLYPH
                .matcher(Bundled.text(OWN_FILE))
                .results()
                .forEach(glyph -> icons.add(new NamedIcon(glyph.group(1), Integer.parseInt(glyph.group(2)), true)));
        for (IkonProvider<?> pack : ServiceLoader.load(IkonProvider.class)) {
            for (Ikon ikon : pack.getIkon().getEnumConstants()) {
                if (ikon.getDescription().startsWith("mdi2")) {
                    icons.add(new NamedIcon(ikon.getDescription().replaceFirst("^mdi2.-", ""), ikon.getCode(), false));
                }
            }
        }
    }

    /** Finds icons by all the words typed, shortest name first. At 8 pixels only the own ones are legible, and they scale only by whole numbers. */
    public List<NamedIcon> search(String words, int size, int most) {
        List<String> wanted = List.of(Words.lower(words).strip().split("[\\s-]+"));
        Stream<NamedIcon> found = icons.stream()
                .filter(icon -> icon.own() ? size % OWN_SIZE == 0 : size > OWN_SIZE)
                .filter(icon -> wanted.stream().allMatch(icon.name()::contains));
        return (words.isBlank()
                        ? found
                        : found.sorted(
                                Comparator.comparingInt(icon -> icon.name().length())))
                .limit(most)
                .toList();
    }

    /** Draws an icon in the middle of a square. */
    public Bitmap draw(NamedIcon icon, int size) {
        if (icon.own()) {
            return (size % (2 * OWN_SIZE) == 0 ? ownLargeFont : ownFont)
                    .glyphOrBox(icon.codePoint())
                    .bitmap()
                    .scaled(size, size);
        }
        Bitmap drawn = materialFonts
                .computeIfAbsent(size, IconLibrary::materialFont)
                .glyphOrBox(icon.codePoint())
                .trimmed()
                .bitmap();
        int width = Math.max(size, drawn.width());
        int height = Math.max(size, drawn.height());
        return drawn.cropped(new Box((drawn.width() - width) / 2, (drawn.height() - height) / 2, width, height));
    }

    private static Font materialFont(int size) {
        IkonHandler pack = ServiceLoader.load(IkonHandler.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(handler -> handler.supports("mdi2a-"))
                .findFirst()
                .orElseThrow();
        try (InputStream in = pack.getFontResourceAsStream()) {
            return Fonts.read(in.readAllBytes(), FontOptions.PLAIN.withSize(size), pack.getFontFamily());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
