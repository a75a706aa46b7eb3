package dev.oledsmith.export.image;

import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a converted picture can be written as. */
public enum ImageFormat {
    BIN("bin"),
    C("h"),
    JAVA("java"),
    PYTHON("py"),
    XBM("xbm"),
    PBM("pbm"),
    PNG("png"),
    GIF("gif"),
    /** Frame differences and run lengths, with a player. */
    PACKED_C("h"),
    PACKED_JAVA("java");

    private final String extension;

    /** How source is laid out. {@code inFlash} puts C arrays in PROGMEM on AVR. */
    public record Style(Layout layout, int bytesPerLine, boolean inFlash) {
        public static final Style USUAL = new Style(Layout.PAGE, 16, true);

        public Style {
            if (bytesPerLine < 1) {
                throw new UserException("a line needs at least one byte", "Use 16, say.");
            }
        }
    }

    /** What the templates of source files are filled from. */
    private record PictureFileModel(String guard, String className, boolean inFlash, List<PictureSource> pictures) {}

    ImageFormat(String extension) {
        this.extension = extension;
    }

    public static Optional<ImageFormat> ofFile(Path file) {
        String name = Words.lower(String.valueOf(file.getFileName())).replaceFirst("\\.(c|cpp|hpp)$", ".h");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    /** Tells whether one file can hold several pictures. */
    public boolean isSource() {
        return extension.matches("h|java|py");
    }

    /** Gives legal names that differ even in a file system that ignores case. They are never keywords. */
    public static List<String> names(List<String> wanted) {
        var names = new Identifiers();
        return wanted.stream()
                .map(name -> names.claim(
                        Identifiers.isReserved(Identifiers.snakeCase(name, "image")) ? name + " image" : name,
                        "image",
                        "_mask",
                        "_delays"))
                .toList();
    }

    public String fileName(String identifier) {
        return (extension.equals("java") ? Words.capitalised(identifier) + "Picture" : identifier) + "." + extension;
    }

    /** Writes pictures, by their {@link #names}, as the file with this stem. */
    public byte[] write(Map<String, Clip> pictures, String stem, Style style) {
        Clip only = pictures.values().iterator().next();
        return switch (this) {
            case BIN -> only.pack(style.layout());
            case PBM -> ImageEncoder.pbm(stacked(only));
            case PNG -> ImageEncoder.encode(stacked(only), "png");
            case GIF -> ImageEncoder.gif(only, ImageEncoder::image);
            default ->
                source(pictures, stem, this == XBM ? new Style(Layout.ROW_LSB, style.bytesPerLine(), false) : style);
        };
    }

    private byte[] source(Map<String, Clip> pictures, String stem, Style style) {
        List<PictureSource> sources = pictures.entrySet().stream()
                .map(picture -> source(picture.getKey(), picture.getValue(), style))
                .toList();
        String className = extension.equals("java") ? JavaNames.requireClassName(stem) : "";
        return SourceText.bytes(
                "image/" + Words.id(this),
                new PictureFileModel(sources.get(0).name(), className, style.inFlash(), sources));
    }

    private PictureSource source(String name, Clip clip, Style style) {
        return this == PACKED_C || this == PACKED_JAVA
                ? PictureSource.forPlayer(name, clip, style)
                : PictureSource.plain(name, this == XBM ? Clip.of(stacked(clip)) : clip, style);
    }

    /** A format with no frames takes them one below the other. */
    private static Bitmap stacked(Clip clip) {
        int height = clip.first().height();
        return clip.isAnimated()
                ? Bitmap.of(
                        clip.first().width(),
                        height * clip.frames().size(),
                        (x, y) -> clip.frames().get(y / height).pixels().isLit(x, y % height))
                : clip.first();
    }
}
