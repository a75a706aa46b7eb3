package dev.oledsmith.render;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Languages;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Codec;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.translation.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Loads the files that designs refer to, once each. A failure is remembered like a result. Thread-safe. */
public final class AssetCache {
    private final Map<FontAsset.Origin, Loaded<Font>> fonts = new ConcurrentHashMap<>();
    private final Map<ImageAsset.Linked, Loaded<Clip>> images = new ConcurrentHashMap<>();

    private final Map<Languages, Loaded<Catalogue>> translations = new ConcurrentHashMap<>();

    /** An asset's content, or a placeholder and the reason for it. The warnings say what the content lacks. */
    public record Loaded<T>(
            T content, Optional<UserException> failure, List<FileStamp> stamps, List<UserException> warnings) {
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
                origin,
                key -> load(
                        Stream.ofNullable(key.source()),
                        warnings -> FontLoader.load(key),
                        () -> Fonts.builtIn(Fonts.DEFAULT)));
    }

    public Loaded<Clip> image(ImageAsset image) {
        if (image instanceof ImageAsset.Drawn drawn) {
            return new Loaded<>(drawn.clip(), Optional.empty(), List.of(), List.of());
        }
        return images.computeIfAbsent(
                (ImageAsset.Linked) image,
                key -> load(key.sources().stream(), warnings -> decode(key, warnings), () -> Clip.of(MISSING_IMAGE)));
    }

    /** A file that cannot be read is among the catalogue's own failures. */
    public Catalogue translations(Languages languages) {
        return languages.files().isEmpty()
                ? Catalogue.EMPTY
                : translations
                        .computeIfAbsent(
                                languages.withCodes(List.of()),
                                key -> load(key.files().stream(), warning -> key.read(), () -> Catalogue.EMPTY))
                        .content();
    }

    /** Returns a cache with the same fonts and images, which reads the translations again. */
    public AssetCache withoutTranslations() {
        var other = new AssetCache();
        other.adopt(this);
        other.translations.clear();
        return other;
    }

    /** Loads all of a design's files now, so that drawing it later does not wait for the disk. */
    public AssetCache preload(Design design) {
        design.library().fonts().values().forEach(font -> font(font.origin()));
        design.library().images().values().forEach(this::image);
        translations(design.languages());
        return this;
    }

    /** Takes over what another cache has loaded. */
    public void adopt(AssetCache other) {
        fonts.putAll(other.fonts);
        images.putAll(other.images);
        translations.putAll(other.translations);
    }

    /** Tells whether a file has changed, appeared or vanished since it was loaded. */
    public boolean isStale() {
        return Stream.of(fonts, images, translations)
                .<Loaded<?>>flatMap(cache -> cache.values().stream())
                .flatMap(loaded -> loaded.stamps().stream())
                .anyMatch(stamp -> !stamp.isCurrent());
    }

    private static Clip decode(ImageAsset.Linked image, Consumer<UserException> warnings) {
        Clip clip = image.conversion()
                .apply(image.decode(remark -> remark.asWarning().ifPresent(warnings)), note -> {});
        if (Math.max(clip.first().width(), clip.first().height()) > Codec.Rows.LONGEST_SIDE) {
            throw new UserException(
                    "the picture is " + clip.first().width() + "x"
                            + clip.first().height(),
                    "Give it a \"size\" of at most " + Codec.Rows.LONGEST_SIDE + " a side.");
        }
        return clip;
    }

    private static <T> Loaded<T> load(
            Stream<Source> sources, Function<Consumer<UserException>, T> read, Supplier<T> placeholder) {
        List<FileStamp> stamp = sources.map(Source::file).map(FileStamp::of).toList();
        List<UserException> warnings = new ArrayList<>();
        try {
            return new Loaded<>(read.apply(warnings::add), Optional.empty(), stamp, List.copyOf(warnings));
        } catch (UserException e) {
            return new Loaded<>(placeholder.get(), Optional.of(e), stamp, List.of());
        }
    }
}
