package dev.oledsmith.image.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.pixel.Rotation;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;

/** Takes a JPEG's luma from its stored channels, so that no profile applies, and turns it upright by its EXIF tag. */
public final class JpegDecoder {
    private static final int EXIF = 0xE1;
    private static final int ADOBE = 0xEE;
    private static final int START_OF_SCAN = 0xDA;
    private static final int ORIENTATION_TAG = 0x112;

    /** With fewer than three blocks to a pixel of the result, their edges would show. */
    private static final int LEAST_SHRINKAGE = 3 * JpegBlockMeans.BLOCK;

    private JpegDecoder() {}

    private record JpegTags(int orientation, int adobeTransform) {}

    /** Decodes a photograph at an eighth of its size, if it is one and the conversion shrinks it far more than that. */
    public static Optional<GreyImage> reduced(byte[] bytes, Conversion conversion) {
        if (bytes.length < 2 || bytes[0] != (byte) 0xFF || bytes[1] != (byte) 0xD8) {
            return Optional.empty();
        }
        JpegTags tags = tags(bytes);
        boolean turned = tags.orientation() >= 5 && tags.orientation() <= 8;
        BiPredicate<Integer, Integer> worthIt = (width, height) ->
                conversion.shrinkage(turned ? height : width, turned ? width : height) >= LEAST_SHRINKAGE;
        return tags.adobeTransform() == 0
                ? Optional.empty()
                : JpegBlockMeans.read(bytes, worthIt).map(stored -> upright(stored, tags.orientation()));
    }

    static GreyImage read(ImageReader reader, byte[] bytes) throws IOException {
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.contains("Truncated") || warning.contains("Premature")) {
                throw PictureLimits.cutShort();
            }
        });
        JpegTags tags = tags(bytes);
        return upright(luma(reader.readRaster(0, null), tags.adobeTransform()), tags.orientation());
    }

    private static JpegTags tags(byte[] bytes) {
        int orientation = 1;
        int adobeTransform = -1;
        ByteBuffer file = ByteBuffer.wrap(bytes);
        for (int at = 2;
                at + 16 < bytes.length && bytes[at] == -1 && (bytes[at + 1] & 0xFF) != START_OF_SCAN;
                at += 2 + file.getChar(at + 2)) {
            String tag = new String(bytes, at + 4, 4, UTF_8);
            if ((bytes[at + 1] & 0xFF) == EXIF && tag.equals("Exif")) {
                orientation = orientation(file.slice(at + 10, bytes.length - at - 10));
            } else if ((bytes[at + 1] & 0xFF) == ADOBE && tag.equals("Adob")) {
                adobeTransform = bytes[at + 15];
            }
        }
        return new JpegTags(orientation, adobeTransform);
    }

    private static GreyImage upright(GreyImage stored, int orientation) {
        // 1 is upright; 2 to 4 are mirror images and the half turn; 5 to 8 are the same after a quarter turn.
        return switch (orientation) {
            case 2, 3, 4 -> stored.flipped(orientation < 4, orientation > 2);
            case 5, 6 -> stored.rotated(Rotation.QUARTER).flipped(orientation == 5, false);
            case 7, 8 -> stored.rotated(Rotation.THREE_QUARTERS).flipped(orientation == 7, false);
            default -> stored;
        };
    }

    /** Adobe's transform is 0 for RGB and CMYK, and 2 for YCCK. Adobe stores ink inverted, so that 255 is none. */
    private static GreyImage luma(Raster raster, int adobeTransform) {
        byte[] data = ((DataBufferByte) raster.getDataBuffer()).getData();
        int bands = raster.getNumBands();
        int width = raster.getWidth();
        if (bands < 3 || (bands == 3 && adobeTransform != 0)) {
            return GreyImage.ofLuma(width, raster.getHeight(), 1, (x, y) -> data[(y * width + x) * bands] & 0xFF);
        }
        int invert = bands == 4 && adobeTransform < 0 ? 0xFF : 0;
        return GreyImage.of(width, raster.getHeight(), (x, y) -> {
            int at = (y * width + x) * bands;
            int light = bands == 3 ? 255 : (data[at + 3] & 0xFF) ^ invert;
            int rgb = 0xFF;
            for (int band = 0; band < 3; band++) {
                rgb = rgb << 8
                        | ((adobeTransform == 2 ? ~data[at] & 0xFF : (data[at + band] & 0xFF) ^ invert) * light / 255);
            }
            return rgb;
        });
    }

    private static int orientation(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            return IntStream.range(0, tiff.getChar(directory))
                    .map(i -> directory + 2 + 12 * i)
                    .filter(entry -> tiff.getChar(entry) == ORIENTATION_TAG)
                    .map(entry -> tiff.getChar(entry + 8))
                    .findFirst()
                    .orElse(1);
        } catch (IndexOutOfBoundsException e) {
            // Broken tags do not spoil the picture.
            return 1;
        }
    }
}
