package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Codec;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.Fonts;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageDecoder;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the files that designs refer to, once each. A failure is remembered like a result. Thread-safe. */
public final class AssetCache {
    private final Map<FontAsset.Origin, Loaded<Font>> fonts = new ConcurrentHashMap<>();
    private final Map<ImageAsset.Linked, Loaded<Bitmap>> images = new ConcurrentHashMap<>();

    /** An asset's content, or a placeholder and the reason for it. */
    public record Loaded<T>(
            T content,
            Optional<UserException> failure,
            @Nullable FileStamp stamp) {
        public T orThrow() {
            if (failure.isPresent()) {
                throw failure.get();
            }
            return content;
        }
    }

    /** A crossed box that stands in for an image that cannot be had. */
    static final Bitmap MISSING_IMAGE =
            Bitmap.of(16, 16, (x, y) -> (x % 15 == 0 || y % 15 == 0) ? (x + y) % 2 == 0 : (x == y || x + y == 15));

    public Loaded<Font> font(FontAsset.Origin origin) {
        return fonts.computeIfAbsent(
                origin, key -> load(key.source(), () -> FontLoader.load(key), () -> Fonts.builtIn(Fonts.DEFAULT)));
    }

    public Loaded<Bitmap> image(ImageAsset image) {
        if (image instanceof ImageAsset.Drawn drawn) {
            return new Loaded<>(drawn.pixels(), Optional.empty(), null);
        }
        return images.computeIfAbsent(
                (ImageAsset.Linked) image,
                key -> load(key.source(), () -> decode(key.source().file(), key), () -> MISSING_IMAGE));
    }

    /** Loads all of a design's files now, so that drawing it later does not wait for the disk. */
    public AssetCache preload(Design design) {
        design.library().fonts().values().forEach(font -> font(font.origin()));
        design.library().images().values().forEach(this::image);
        return this;
    }

    /** Takes over what another cache has loaded. */
    public void adopt(AssetCache other) {
        fonts.putAll(other.fonts);
        images.putAll(other.images);
    }

    /** Tells whether a file has changed, appeared or vanished since it was loaded. */
    public boolean isStale() {
        return Stream.concat(fonts.values().stream(), images.values().stream())
                .map(Loaded::stamp)
                .anyMatch(stamp -> stamp != null && !stamp.isCurrent());
    }

    private static Bitmap decode(Path file, ImageAsset.Linked image) {
        GreyImage source = ImageDecoder.read(file);
        if (Math.max(source.width(), source.height()) > Codec.Rows.LONGEST_SIDE) {
            throw new UserException(
                    file.toString(),
                    "the picture is " + source.width() + "x" + source.height(),
                    "Scale it to at most " + Codec.Rows.LONGEST_SIDE + " pixels a side, or import it in the designer.");
        }
        return image.conversion().apply(source);
    }

    private static <T> Loaded<T> load(@Nullable Source source, Supplier<T> read, Supplier<T> placeholder) {
        FileStamp stamp = source == null ? null : FileStamp.of(source.file());
        try {
            return new Loaded<>(read.get(), Optional.empty(), stamp);
        } catch (UserException e) {
            return new Loaded<>(placeholder.get(), Optional.of(e), stamp);
        }
    }
}
