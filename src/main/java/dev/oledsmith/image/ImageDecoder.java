package dev.oledsmith.image;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes PNG, BMP, JPEG and the first frame of GIF files, known by their content. */
public final class ImageDecoder {
    private static final int MOST_MEBIBYTES = 64;
    private static final int LONGEST_SIDE = 16_384;
    private static final int MOST_PIXELS = 32_000_000;
    private static final String CURE = "Save it again as PNG.";

    private ImageDecoder() {}

    public static GreyImage read(Path file) {
        byte[] bytes = InputFiles.bytes(file, MOST_MEBIBYTES);
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new UserException("this is not a PNG, BMP, GIF or JPEG picture", CURE);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                requireSize(reader.getWidth(0), reader.getHeight(0));
                return grey(reader.read(0), transparentGrey(reader));
            } finally {
                reader.dispose();
            }
        } catch (UserException e) {
            throw e.at(file.toString());
        } catch (IOException | RuntimeException e) {
            // ImageIO's decoders throw all kinds of unchecked exceptions at damaged files.
            throw new UserException(file.toString(), "the picture is damaged (" + e.getMessage() + ")", CURE);
        }
    }

    /** Refuses a picture that is past the limits, before memory is spent on it. */
    public static void requireSize(int width, int height) {
        if (Math.max(width, height) > LONGEST_SIDE || (long) width * height > MOST_PIXELS) {
            throw new UserException(
                    "the picture is " + width + "x" + height + ", past the limit of "
                            + Words.counted(MOST_PIXELS, "pixel") + " and " + LONGEST_SIDE + " a side",
                    "Scale it down first.");
        }
    }

    /** ImageIO widens a PNG's 1, 2 and 4-bit greys to 8 bits but not its transparent grey, and so never finds it. */
    private static int transparentGrey(ImageReader reader) throws IOException {
        if (!reader.getFormatName().equalsIgnoreCase("png")) {
            return -1;
        }
        var chunks = (javax.imageio.metadata.IIOMetadataNode)
                reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
        var key = (org.w3c.dom.Element)
                chunks.getElementsByTagName("tRNS_Grayscale").item(0);
        int depth = Integer.parseInt(((org.w3c.dom.Element) chunks.getFirstChild()).getAttribute("bitDepth"));
        return key == null || depth >= 8 ? -1 : Integer.parseInt(key.getAttribute("gray")) * 255 / ((1 << depth) - 1);
    }

    private static GreyImage grey(BufferedImage image, int transparentGrey) {
        ColorModel model = image.getColorModel();
        if (model instanceof IndexColorModel || model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return new GreyImage(image.getWidth(), image.getHeight(), image::getRGB);
        }
        // getRGB would take grey as linear light and brighten it; the stored values are wanted.
        Raster samples = image.getRaster();
        int full = (1 << model.getComponentSize(0)) - 1;
        return new GreyImage(image.getWidth(), image.getHeight(), (x, y) -> {
            int level = (samples.getSample(x, y, 0) * 255 + full / 2) / full;
            int alpha = model.hasAlpha() ? (samples.getSample(x, y, 1) * 255 + full / 2) / full : 255;
            return level == transparentGrey ? 0 : alpha << 24 | level * 0x010101;
        });
    }
}
