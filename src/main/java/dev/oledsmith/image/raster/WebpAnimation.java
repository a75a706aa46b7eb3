package dev.oledsmith.image.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.pixel.Box;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Composes an animated WebP. Each frame is decoded as a WebP of its own, over a transparent ground as in browsers. */
final class WebpAnimation {
    private static final int FIRST_CHUNK = 12;
    private static final int EXTENDED_HEADER = 18;
    private static final int FRAME_HEADER = 16;
    private static final int HAS_ANIMATION = 0x02;
    private static final int HAS_ALPHA = 0x10;
    private static final int DISPOSE = 0x01;
    private static final int DO_NOT_BLEND = 0x02;

    private WebpAnimation() {}

    static boolean isAnimated(byte[] bytes) {
        return bytes.length > FIRST_CHUNK + EXTENDED_HEADER
                && new String(bytes, 0, 16, ISO_8859_1).matches("(?s)RIFF....WEBPVP8X")
                && (bytes[20] & HAS_ANIMATION) != 0;
    }

    static List<GreyImage> read(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int width = threeBytes(file, 24) + 1;
        int height = threeBytes(file, 27) + 1;
        long end = 8 + Integer.toUnsignedLong(file.getInt(4));
        List<ByteBuffer> parts = new ArrayList<>();
        for (int at = FIRST_CHUNK; at + 8 <= end; ) {
            int length = at + 8 > bytes.length ? -1 : file.getInt(at + 4);
            if (length < 0 || length > bytes.length - at - 8) {
                throw PictureLimits.cutShort();
            } else if (new String(bytes, at, 4, ISO_8859_1).equals("ANMF")) {
                parts.add(file.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN));
                PictureLimits.requireSize(width, height, parts.size());
            }
            at += 8 + length + length % 2;
        }
        if (parts.isEmpty()) {
            throw PictureLimits.cutShort();
        }
        var canvas = new ColourImage(width, height);
        List<GreyImage> frames = new ArrayList<>();
        for (ByteBuffer part : parts) {
            var place = new Box(
                    2 * threeBytes(part, 0), 2 * threeBytes(part, 3), threeBytes(part, 6) + 1, threeBytes(part, 9) + 1);
            ColourImage image = RasterDecoder.colours(still(part));
            if (!canvas.bounds().contains(place)
                    || image.bounds().width() != place.width()
                    || image.bounds().height() != place.height()) {
                throw new IOException("a frame does not fit its place");
            }
            int flags = part.get(15);
            canvas.draw(place, image::at, (flags & DO_NOT_BLEND) != 0 ? ColourImage.REPLACE : ColourImage.OVER);
            frames.add(canvas.frame(threeBytes(part, 12)));
            if ((flags & DISPOSE) != 0) {
                canvas.clear(place);
            }
        }
        return frames;
    }

    /** A lossy frame keeps its alpha in a chunk of its own, which only the extended header can announce. */
    private static byte[] still(ByteBuffer frame) {
        ByteBuffer chunks = frame.slice(FRAME_HEADER, frame.limit() - FRAME_HEADER);
        boolean extended = chunks.get(0) == 'A';
        ByteBuffer file = ByteBuffer.allocate(FIRST_CHUNK + (extended ? EXTENDED_HEADER : 0) + chunks.limit())
                .order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(ISO_8859_1)).putInt(file.capacity() - 8).put("WEBP".getBytes(ISO_8859_1));
        if (extended) {
            file.put("VP8X".getBytes(ISO_8859_1))
                    .putInt(EXTENDED_HEADER - 8)
                    .putInt(HAS_ALPHA)
                    .put(frame.slice(6, 6));
        }
        return file.put(chunks).array();
    }

    private static int threeBytes(ByteBuffer data, int at) {
        return data.getChar(at) | (data.get(at + 2) & 0xFF) << 16;
    }
}
