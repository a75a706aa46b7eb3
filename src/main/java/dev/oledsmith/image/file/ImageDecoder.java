package dev.oledsmith.image.file;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.array.ArraySearch;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.array.Sketch;
import dev.oledsmith.image.lvgl.LvglImage;
import dev.oledsmith.image.raster.JpegDecoder;
import dev.oledsmith.image.raster.RasterDecoder;
import dev.oledsmith.image.sprite.AsepriteDecoder;
import dev.oledsmith.image.sprite.PiskelDecoder;
import dev.oledsmith.image.sprite.XpmDecoder;
import dev.oledsmith.image.svg.SvgDecoder;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Decodes picture files, known by their content. */
public final class ImageDecoder {
    private static final int MOST_MEBIBYTES = 64;

    private ImageDecoder() {}

    /** Returns the first frame. */
    public static GreyImage read(Path file) {
        return frames(file, Conversion.DEFAULT).get(0);
    }

    /** The conversion only tells at which size a drawing is wanted. */
    public static List<GreyImage> frames(Path file, Conversion conversion) {
        return frames(file, conversion, remark -> {});
    }

    public static List<GreyImage> frames(Path file, Conversion conversion, Consumer<Remark> remarks) {
        return decode(file, conversion, remarks, false);
    }

    /**
     * As {@link #frames}, but a large JPEG that the conversion shrinks far is decoded at reduced size. Levels then
     * differ a little, which a project, whose pixels must stay as they are, cannot allow.
     */
    public static List<GreyImage> framesQuickly(Path file, Conversion conversion, Consumer<Remark> remarks) {
        return decode(file, conversion, remarks, true);
    }

    private static List<GreyImage> decode(Path file, Conversion conversion, Consumer<Remark> remarks, boolean quickly) {
        byte[] bytes = InputFiles.bytes(file, MOST_MEBIBYTES);
        try {
            Optional<GreyImage> reduced = quickly ? JpegDecoder.reduced(bytes, conversion) : Optional.empty();
            return reduced.isPresent() ? List.of(reduced.get()) : decode(bytes, conversion, remarks);
        } catch (UserException e) {
            throw e.at(file.toString());
        } catch (IOException | RuntimeException e) {
            // Decoders throw all kinds of unchecked exceptions at damaged files.
            throw new UserException(
                    file.toString(),
                    "the picture is damaged (" + Objects.toString(e.getMessage(), "its parts do not fit together")
                            + ")",
                    "Save it again as PNG.");
        }
    }

    private static List<GreyImage> decode(byte[] bytes, Conversion conversion, Consumer<Remark> remarks)
            throws IOException {
        String start = InputFiles.asciiText(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)))
                .stripLeading();
        if (start.startsWith("<")) {
            return List.of(SvgDecoder.read(InputFiles.asciiText(bytes), conversion, remarks));
        } else if (start.startsWith("{") && start.matches("(?s).*\"(piskel|modelVersion)\".*")) {
            return PiskelDecoder.read(bytes);
        } else if (start.startsWith("! XPM2")) {
            return List.of(XpmDecoder.readPlain(InputFiles.asciiText(bytes)));
        } else if (AsepriteDecoder.accepts(bytes)) {
            return AsepriteDecoder.read(bytes);
        }
        Optional<List<GreyImage>> raster = RasterDecoder.frames(bytes);
        if (raster.isPresent()) {
            return raster.get();
        } else if (start.contains("_width") || start.contains("XPM") || start.contains("char")) {
            return pixmap(bytes, remarks);
        }
        return LvglImage.readBinary(bytes, remarks).map(List::of).orElseThrow(ImageDecoder::unknown);
    }

    /** XPM and XBM are both C. */
    private static List<GreyImage> pixmap(byte[] bytes, Consumer<Remark> remarks) {
        SourceFile source = SourceFile.parse(bytes, "pixmap.c");
        for (SourceVariable variable : source.variables()) {
            Optional<GreyImage> xpm = XpmDecoder.read(variable);
            if (xpm.isPresent()) {
                return List.of(xpm.get());
            }
        }
        FoundPicture xbm = new ArraySearch(new Sketch(source), variable -> false, true, ArrayOptions.NONE)
                .pictures().stream()
                        .findFirst()
                        .filter(found -> found.guess().isEmpty())
                        .orElseThrow(() -> new UserException(
                                "this XBM or XPM lacks its size or some of its pixels", "Get a whole copy."));
        xbm.remarks().forEach(remarks);
        return xbm.reading().frames().get();
    }

    private static UserException unknown() {
        return new UserException(
                "this is not a PNG, JPEG, GIF, BMP, WebP, TIFF, ICO, PNM, XBM, XPM, SVG, Aseprite, Piskel or LVGL picture",
                "For an array or a .bin file, give --in-size and --in-layout.");
    }
}
