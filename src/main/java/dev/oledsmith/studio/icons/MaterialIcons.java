package dev.oledsmith.studio.icons;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.IkonHandler;
import org.kordamp.ikonli.IkonProvider;

/** Material Design's icons, drawn from their font at any size above 8 pixels. */
final class MaterialIcons implements IconSet {
    private static final int SMALLEST = 9;
    private static final int SMALLEST_CLEAR = 16;

    private final List<NamedCode> icons = new ArrayList<>();
    private final Map<Integer, Font> fonts = new ConcurrentHashMap<>();

    private record NamedCode(String name, int codePoint) {}

    MaterialIcons() {
        for (IkonProvider<?> pack : ServiceLoader.load(IkonProvider.class)) {
            for (Ikon ikon : pack.getIkon().getEnumConstants()) {
                if (ikon.getDescription().startsWith("mdi2")) {
                    icons.add(new NamedCode(ikon.getDescription().replaceFirst("^mdi2.-", ""), ikon.getCode()));
                }
            }
        }
    }

    @Override
    public String name() {
        return "Material Design";
    }

    @Override
    public Stream<Icon> at(int size) {
        Icon.Quality quality = size < SMALLEST_CLEAR ? Icon.Quality.BLURRED : Icon.Quality.OUTLINE;
        return icons.stream()
                .filter(icon -> size >= SMALLEST)
                .map(icon -> new Icon(icon.name(), "", quality, () -> Optional.of(draw(icon.codePoint(), size))));
    }

    /** Draws an icon in the middle of a square. */
    private Bitmap draw(int codePoint, int size) {
        Bitmap drawn = fonts.computeIfAbsent(size, MaterialIcons::font)
                .glyphOrBox(codePoint)
                .trimmed()
                .bitmap();
        int width = Math.max(size, drawn.width());
        int height = Math.max(size, drawn.height());
        return drawn.cropped(new Box((drawn.width() - width) / 2, (drawn.height() - height) / 2, width, height));
    }

    private static Font font(int size) {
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
