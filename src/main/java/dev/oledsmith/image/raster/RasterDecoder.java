package dev.oledsmith.image.raster;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.io.Words;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes PNG, JPEG, GIF, BMP, WebP, TIFF, ICO and PNM, known by their content. */
public final class RasterDecoder {
    private RasterDecoder() {}

    private interface ReaderJob<T> {
        T run(ImageReader reader, String format) throws IOException;
    }

    /** Returns the frames, or nothing if the bytes are in none of these formats. */
    public static Optional<List<GreyImage>> frames(byte[] bytes) throws IOException {
        if (ApngDecoder.isAnimated(bytes)) {
            return Optional.of(ApngDecoder.read(bytes));
        } else if (WebpAnimation.isAnimated(bytes)) {
            return Optional.of(WebpAnimation.read(bytes));
        }
        return withReader(bytes, (reader, format) -> switch (format) {
            case "gif" -> GifDecoder.read(reader, bytes);
            case "jpeg" -> List.of(JpegDecoder.read(reader, bytes));
            default -> {
                int index = format.equals("ico") ? largest(reader) : 0;
                PictureLimits.requireSize(reader.getWidth(index), reader.getHeight(index), 1);
                BufferedImage image = reader.read(index);
                yield List.of(GreyImage.of(
                        image.getWidth(), image.getHeight(), StoredColours.of(image, transparentGrey(reader, format))));
            }
        });
    }

    /** Decodes a PNG or a WebP that is a part of another file. */
    public static ColourImage colours(byte[] bytes) throws IOException {
        return withReader(bytes, (reader, format) -> {
                    BufferedImage image = reader.read(0);
                    return ColourImage.of(
                            image.getWidth(),
                            image.getHeight(),
                            StoredColours.of(image, transparentGrey(reader, format)));
                })
                .orElseThrow(() -> new IOException("a frame is no picture"));
    }

    private static <T> Optional<T> withReader(byte[] bytes, ReaderJob<T> job) throws IOException {
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                String format = Words.lower(reader.getFormatName());
                reader.setInput(in, false, format.equals("jpeg"));
                PictureLimits.requireSize(reader.getWidth(0), reader.getHeight(0), 1);
                return Optional.of(job.run(reader, format));
            } finally {
                reader.dispose();
            }
        }
    }

    private static int largest(ImageReader icons) throws IOException {
        int best = 0;
        for (int i = 1; i < icons.getNumImages(true); i++) {
            best = icons.getWidth(i) > icons.getWidth(best) ? i : best;
        }
        return best;
    }

    /** ImageIO widens a PNG's 1, 2 and 4-bit greys to 8 bits but not its transparent grey, and so never finds it. */
    private static int transparentGrey(ImageReader reader, String format) throws IOException {
        if (!format.equals("png")) {
            return -1;
        }
        var chunks = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
        var key =
                (IIOMetadataNode) chunks.getElementsByTagName("tRNS_Grayscale").item(0);
        int depth = Integer.parseInt(((IIOMetadataNode) chunks.getFirstChild()).getAttribute("bitDepth"));
        return key == null || depth >= 8 ? -1 : Integer.parseInt(key.getAttribute("gray")) * 255 / ((1 << depth) - 1);
    }
}
