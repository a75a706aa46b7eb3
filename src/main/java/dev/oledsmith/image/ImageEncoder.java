package dev.oledsmith.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Function;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures at scale 1, with lit pixels white. */
public final class ImageEncoder {
    private static final String GIF_METADATA = "javax_imageio_gif_image_1.0";

    private ImageEncoder() {}

    /** Encodes in a format of ImageIO's, such as {@code png} or {@code gif}. */
    public static byte[] encode(Bitmap picture, String format) {
        return encode(image(picture), format);
    }

    public static BufferedImage image(Bitmap picture) {
        var image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_BINARY);
        byte[] rows = Layout.ROW_MSB.pack(picture);
        System.arraycopy(rows, 0, ((DataBufferByte) image.getRaster().getDataBuffer()).getData(), 0, rows.length);
        return image;
    }

    public static byte[] encode(BufferedImage image, String format) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Encodes as binary PBM, in which a set bit is black. */
    public static byte[] pbm(Bitmap picture) {
        var bytes = new ByteArrayOutputStream();
        bytes.writeBytes(("P4\n" + picture.width() + " " + picture.height() + "\n").getBytes(UTF_8));
        bytes.writeBytes(
                Layout.ROW_MSB.pack(Bitmap.of(picture.width(), picture.height(), (x, y) -> !picture.isLit(x, y))));
        return bytes.toByteArray();
    }

    /** Keeps the greys and the transparency. */
    public static byte[] png(GreyImage picture) {
        var image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        Arrays.setAll(
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
                i -> picture.argb(i % picture.width(), i / picture.width()));
        return encode(image, "png");
    }

    /** Encodes a GIF that loops. It counts in hundredths of a second; the rounding does not add up over the frames. */
    public static byte[] gif(Clip clip, Function<Bitmap, BufferedImage> look) {
        var bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < clip.frames().size(); i++) {
                BufferedImage image = look.apply(clip.frames().get(i).pixels());
                var metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                var tree = (IIOMetadataNode) metadata.getAsTree(GIF_METADATA);
                int hundredths = Math.max(1, (clip.startOf(i + 1) + 5) / 10 - (clip.startOf(i) + 5) / 10);
                ((IIOMetadataNode) tree.getElementsByTagName("GraphicControlExtension")
                                .item(0))
                        .setAttribute("delayTime", Integer.toString(hundredths));
                // The default table is not the image's own; without one, the writer makes the right one.
                tree.removeChild(tree.getElementsByTagName("LocalColorTable").item(0));
                if (i == 0 && clip.isAnimated()) {
                    var forever = new IIOMetadataNode("ApplicationExtension");
                    forever.setAttribute("applicationID", "NETSCAPE");
                    forever.setAttribute("authenticationCode", "2.0");
                    forever.setUserObject(new byte[] {1, 0, 0});
                    tree.appendChild(new IIOMetadataNode("ApplicationExtensions"))
                            .appendChild(forever);
                }
                metadata.setFromTree(GIF_METADATA, tree);
                writer.writeToSequence(new IIOImage(image, null, metadata), null);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
