package dev.oledsmith.image.raster;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.pixel.Box;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** Composes an animated PNG. ImageIO knows only stills, so each frame is handed to it as a PNG of its own. */
final class ApngDecoder {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int DISPOSE_TO_BACKGROUND = 1;
    private static final int DISPOSE_TO_PREVIOUS = 2;

    private ApngDecoder() {}

    private record PngChunk(String type, ByteBuffer data) {}

    /** @param control the frame's fcTL chunk */
    private record ApngFrame(ByteBuffer control, ByteArrayOutputStream data) {}

    static boolean isAnimated(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        if (bytes.length < Long.BYTES || file.getLong() != SIGNATURE) {
            return false;
        }
        for (long at = Long.BYTES; at + 8 <= bytes.length; at += 12 + Integer.toUnsignedLong(file.getInt((int) at))) {
            String type = new String(bytes, (int) at + 4, 4, StandardCharsets.ISO_8859_1);
            if (type.equals("acTL") || type.equals("IDAT")) {
                return type.equals("acTL");
            }
        }
        return false;
    }

    /** A default image with no fcTL before it is only for programs that know no APNG, and is left out. */
    static List<GreyImage> read(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).position(Long.BYTES);
        ByteBuffer header = next(file).data();
        Map<String, PngChunk> shared = new LinkedHashMap<>();
        List<ApngFrame> parts = new ArrayList<>();
        int declared = 0;
        for (PngChunk chunk = next(file); !chunk.type().equals("IEND"); chunk = next(file)) {
            ByteBuffer data = chunk.data();
            switch (chunk.type()) {
                case "acTL" -> declared = data.getInt(0);
                case "PLTE", "tRNS" -> shared.put(chunk.type(), chunk);
                case "fcTL" -> parts.add(new ApngFrame(data, new ByteArrayOutputStream()));
                case "IDAT", "fdAT" -> {
                    int skip = chunk.type().equals("fdAT") ? Integer.BYTES : 0;
                    if (!parts.isEmpty()) {
                        parts.get(parts.size() - 1).data().write(bytes, data.arrayOffset() + skip, data.limit() - skip);
                    }
                }
                default -> {}
            }
            PictureLimits.requireSize(header.getInt(0), header.getInt(4), Math.max(declared, parts.size()));
        }
        if (parts.size() < Math.max(1, declared)) {
            throw PictureLimits.cutShort();
        }
        return compose(header, shared.values(), parts);
    }

    private static List<GreyImage> compose(ByteBuffer header, Collection<PngChunk> shared, List<ApngFrame> parts)
            throws IOException {
        var canvas = new ColourImage(header.getInt(0), header.getInt(4));
        List<GreyImage> frames = new ArrayList<>();
        for (ApngFrame part : parts) {
            ByteBuffer control = part.control();
            var place = new Box(control.getInt(12), control.getInt(16), control.getInt(4), control.getInt(8));
            if (!canvas.bounds().contains(place)) {
                throw new IOException("a frame lies outside it");
            }
            ColourImage image = RasterDecoder.colours(
                    still(header, place, shared, part.data().toByteArray()));
            ColourImage before =
                    ColourImage.of(place.width(), place.height(), (x, y) -> canvas.at(place.x() + x, place.y() + y));
            canvas.draw(place, image::at, control.get(25) == 0 ? ColourImage.REPLACE : ColourImage.OVER);
            int perSecond = control.getChar(22) == 0 ? 100 : control.getChar(22);
            frames.add(canvas.frame(Math.round(1000.0 * control.getChar(20) / perSecond)));
            if (control.get(24) == DISPOSE_TO_BACKGROUND) {
                canvas.clear(place);
            } else if (control.get(24) == DISPOSE_TO_PREVIOUS) {
                canvas.draw(place, before::at, ColourImage.REPLACE);
            }
        }
        return frames;
    }

    private static PngChunk next(ByteBuffer file) {
        if (!file.hasRemaining()) {
            return new PngChunk("IEND", file);
        }
        int length = file.remaining() < 12 ? -1 : file.getInt();
        if (length < 0 || length > file.remaining() - 8) {
            throw PictureLimits.cutShort();
        }
        int at = file.position();
        file.position(at + length + 8);
        return new PngChunk(
                new String(file.array(), file.arrayOffset() + at, 4, StandardCharsets.ISO_8859_1),
                file.slice(at + 4, length));
    }

    private static byte[] still(ByteBuffer header, Box place, Collection<PngChunk> shared, byte[] data) {
        var png = new ByteArrayOutputStream();
        png.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        ByteBuffer resized =
                ByteBuffer.allocate(header.limit()).put(header.duplicate()).rewind();
        write(png, new PngChunk("IHDR", resized.putInt(0, place.width()).putInt(4, place.height())));
        shared.forEach(chunk -> write(png, chunk));
        write(png, new PngChunk("IDAT", ByteBuffer.wrap(data)));
        write(png, new PngChunk("IEND", ByteBuffer.allocate(0)));
        return png.toByteArray();
    }

    private static void write(ByteArrayOutputStream png, PngChunk chunk) {
        int length = chunk.data().limit();
        ByteBuffer whole = ByteBuffer.allocate(length + 12)
                .putInt(length)
                .put(chunk.type().getBytes(StandardCharsets.ISO_8859_1))
                .put(chunk.data().duplicate());
        var checksum = new CRC32();
        checksum.update(whole.array(), 4, length + 4);
        png.writeBytes(whole.putInt((int) checksum.getValue()).array());
    }
}
