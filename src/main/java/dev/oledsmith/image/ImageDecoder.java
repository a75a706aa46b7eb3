package dev.oledsmith.image;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes picture files, known by their content. */
public final class ImageDecoder {
    private static final int MOST_MEBIBYTES = 64;
    private static final int LONGEST_SIDE = 16_384;
    private static final int MOST_PIXELS = 64_000_000;
    private static final String CURE = "Save it again as PNG.";

    private ImageDecoder() {}

    /** Returns the first frame. */
    public static GreyImage read(Path file) {
        return frames(file, Conversion.DEFAULT).get(0);
    }

    /** The conversion only tells at which size a drawing is wanted. */
    public static List<GreyImage> frames(Path file, Conversion conversion) {
        byte[] bytes = InputFiles.bytes(file, MOST_MEBIBYTES);
        try {
            return decode(bytes, conversion);
        } catch (UserException e) {
            throw e.at(file.toString());
        } catch (IOException | RuntimeException e) {
            // Decoders throw all kinds of unchecked exceptions at damaged files.
            throw new UserException(file.toString(), "the picture is damaged (" + e.getMessage() + ")", CURE);
        }
    }

    /** Refuses a picture that is past the limits, before memory is spent on it. */
    public static void requireSize(int width, int height, int frames) {
        if (Math.min(width, height) < 1
                || Math.max(width, height) > LONGEST_SIDE
                || frames > Clip.MOST_FRAMES
                || (long) width * height * frames > MOST_PIXELS) {
            throw new UserException(
                    "the picture is " + width + "x" + height + (frames > 1 ? " in " + frames + " frames" : "")
                            + ", and the limit is " + Words.counted(MOST_PIXELS, "pixel") + " in all, " + LONGEST_SIDE
                            + " a side and " + Clip.MOST_FRAMES + " frames",
                    "Scale it down or shorten it first.");
        }
    }

    private static List<GreyImage> decode(byte[] bytes, Conversion conversion) throws IOException {
        String start = InputFiles.asciiText(Arrays.copyOf(bytes, Math.min(bytes.length, 2048)))
                .stripLeading();
        if (start.startsWith("<")) {
            return List.of(SvgDecoder.read(InputFiles.asciiText(bytes), conversion));
        }
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return start.contains("_width") ? xbm(InputFiles.asciiText(bytes)) : refuse();
            }
            ImageReader reader = readers.next();
            try {
                String format = Words.lower(reader.getFormatName());
                reader.setInput(in, false, format.equals("jpeg"));
                int index = format.equals("ico") ? largest(reader) : 0;
                requireSize(reader.getWidth(index), reader.getHeight(index), 1);
                return switch (format) {
                    case "gif" -> GifDecoder.read(reader, bytes);
                    case "jpeg" -> List.of(JpegDecoder.read(reader, bytes));
                    default -> List.of(grey(reader.read(index), format.equals("png") ? transparentGrey(reader) : -1));
                };
            } finally {
                reader.dispose();
            }
        }
    }

    static UserException cutShort() {
        return new UserException("the picture is cut short", "Get a whole copy.");
    }

    private static List<GreyImage> refuse() {
        throw new UserException(
                "this is not a PNG, JPEG, GIF, BMP, WebP, TIFF, ICO, PNM, XBM or SVG picture",
                "For an array or a .bin file, give --in-size and --in-layout.");
    }

    private static List<GreyImage> xbm(String text) {
        ByteArrays.Found array = ByteArrays.find(text).stream()
                .findFirst()
                .filter(found -> found.size() != null)
                .orElseThrow(() ->
                        new UserException("this XBM lacks its width, its height or its bits", "Get a whole copy."));
        return array.frames(requireNonNull(array.size()), Objects.requireNonNullElse(array.layout(), Layout.ROW_LSB));
    }

    private static int largest(ImageReader icons) throws IOException {
        int best = 0;
        for (int i = 1; i < icons.getNumImages(true); i++) {
            best = icons.getWidth(i) > icons.getWidth(best) ? i : best;
        }
        return best;
    }

    /** ImageIO widens a PNG's 1, 2 and 4-bit greys to 8 bits but not its transparent grey, and so never finds it. */
    private static int transparentGrey(ImageReader reader) throws IOException {
        var chunks = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
        var key =
                (IIOMetadataNode) chunks.getElementsByTagName("tRNS_Grayscale").item(0);
        int depth = Integer.parseInt(((IIOMetadataNode) chunks.getFirstChild()).getAttribute("bitDepth"));
        return key == null || depth >= 8 ? -1 : Integer.parseInt(key.getAttribute("gray")) * 255 / ((1 << depth) - 1);
    }

    /** getRGB would apply a profile, and take grey as linear light; the stored values are wanted. */
    static GreyImage grey(BufferedImage image, int transparentGrey) {
        ColorModel model = image.getColorModel();
        int type = model.getColorSpace().getType();
        if (model instanceof IndexColorModel
                || model.isAlphaPremultiplied()
                || model.getComponentSize(0) > 16
                || (type != ColorSpace.TYPE_GRAY && type != ColorSpace.TYPE_RGB)) {
            return GreyImage.of(image.getWidth(), image.getHeight(), image::getRGB);
        }
        Raster samples = image.getRaster();
        int bands = samples.getNumBands();
        int[] row = new int[image.getWidth() * bands];
        int[] full = IntStream.of(model.getComponentSize())
                .map(bits -> (1 << bits) - 1)
                .toArray();
        IntBinaryOperator level = (x, band) ->
                full[band] == 255 ? row[x * bands + band] : (row[x * bands + band] * 255 + full[band] / 2) / full[band];
        return GreyImage.of(image.getWidth(), image.getHeight(), (x, y) -> {
            if (x == 0) {
                samples.getPixels(0, y, image.getWidth(), 1, row);
            }
            int first = level.applyAsInt(x, 0);
            int rgb = type == ColorSpace.TYPE_GRAY
                    ? first * 0x010101
                    : first << 16 | level.applyAsInt(x, 1) << 8 | level.applyAsInt(x, 2);
            return first == transparentGrey ? 0 : (model.hasAlpha() ? level.applyAsInt(x, bands - 1) : 255) << 24 | rgb;
        });
    }
}
