package dev.oledsmith.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures at scale 1, with lit pixels white. */
public final class ImageEncoder {
    private ImageEncoder() {}

    /** Encodes in a format of ImageIO's, such as {@code png} or {@code gif}. */
    public static byte[] encode(Bitmap picture, String format) {
        var image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_BINARY);
        byte[] rows = Layout.ROW_MSB.pack(picture);
        System.arraycopy(rows, 0, ((DataBufferByte) image.getRaster().getDataBuffer()).getData(), 0, rows.length);
        return encode(image, format);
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
}
