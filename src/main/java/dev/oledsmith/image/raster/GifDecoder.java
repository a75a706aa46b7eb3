package dev.oledsmith.image.raster;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.pixel.Box;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;

/** Composes a GIF's images into whole frames, with their offsets, transparency and disposal. */
final class GifDecoder {
    private GifDecoder() {}

    /** An image with no delay is part of the next frame. If a looping GIF has no delays at all, each image is a frame, as in browsers. */
    static List<GreyImage> read(ImageReader reader, byte[] bytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int width = header.getChar(6);
        int height = header.getChar(8);
        requireWhole(bytes);
        int count = reader.getNumImages(true);
        PictureLimits.requireSize(width, height, count);
        List<IIOMetadataNode> metadata = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            metadata.add((IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0"));
        }
        boolean untimed = metadata.stream()
                        .allMatch(image -> number(image, "GraphicControlExtension", "delayTime") == 0)
                && metadata.get(0).getElementsByTagName("ApplicationExtension").getLength() > 0;
        List<GreyImage> frames = new ArrayList<>();
        int[] screen = new int[width * height];
        for (int i = 0; i < count; i++) {
            PictureLimits.requireSize(reader.getWidth(i), reader.getHeight(i), count);
            BufferedImage image = reader.read(i);
            IIOMetadataNode about = metadata.get(i);
            var place = new Box(
                    number(about, "ImageDescriptor", "imageLeftPosition"),
                    number(about, "ImageDescriptor", "imageTopPosition"),
                    image.getWidth(),
                    image.getHeight());
            String disposal = attribute(about, "GraphicControlExtension", "disposalMethod");
            int[] shown = screen.clone();
            Box visible = place.intersection(new Box(0, 0, width, height));
            for (int y = visible.y(); y < visible.bottom(); y++) {
                for (int x = visible.x(); x < visible.right(); x++) {
                    int argb = image.getRGB(x - place.x(), y - place.y());
                    int at = y * width + x;
                    shown[at] = argb >>> 24 == 0 ? shown[at] : argb;
                    screen[at] = disposal.equals("restoreToBackgroundColor")
                            ? 0
                            : disposal.equals("restoreToPrevious") ? screen[at] : shown[at];
                }
            }
            int delay = 10 * number(about, "GraphicControlExtension", "delayTime");
            if (delay > 0 || untimed || i == count - 1) {
                frames.add(GreyImage.of(width, height, (x, y) -> shown[y * width + x])
                        .withDelay(delay));
            }
        }
        return frames;
    }

    /** ImageIO drops a frame that is cut short without a word. Only the closing byte may be missing. */
    private static void requireWhole(byte[] bytes) {
        IntUnaryOperator byteAt = at -> {
            if (at >= bytes.length) {
                throw PictureLimits.cutShort();
            }
            return bytes[at] & 0xFF;
        };
        int at = 13 + paletteSize(byteAt.applyAsInt(10));
        while (at < bytes.length && (bytes[at] == '!' || bytes[at] == ',')) {
            at += bytes[at] == '!' ? 2 : 11 + paletteSize(byteAt.applyAsInt(at + 9));
            while (byteAt.applyAsInt(at) != 0) {
                at += 1 + byteAt.applyAsInt(at);
            }
            at++;
        }
    }

    private static int paletteSize(int flags) {
        return flags < 0x80 ? 0 : 6 << (flags & 7);
    }

    private static int number(IIOMetadataNode image, String block, String name) {
        return Integer.parseInt(attribute(image, block, name));
    }

    private static String attribute(IIOMetadataNode image, String block, String name) {
        var found = (IIOMetadataNode) image.getElementsByTagName(block).item(0);
        return found == null ? "0" : found.getAttribute(name);
    }
}
