package dev.oledsmith.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.file.ImageDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes small files of the formats that no system tool writes. In pictures, # is white, o is black and a dot is clear. */
public final class PictureSamples {
    private PictureSamples() {}

    /** @param rows parted by spaces */
    public record ApngPart(int x, int y, String rows, int hundredths, int dispose, int blend) {}

    /** Returns a frame's rows, parted by spaces, with + for a colour that is neither white nor black. */
    public static String rows(GreyImage image) {
        return IntStream.range(0, image.height())
                .mapToObj(y -> IntStream.range(0, image.width())
                        .map(x -> image.argb(x, y))
                        .mapToObj(argb -> argb >>> 24 == 0 ? "." : argb == -1 ? "#" : argb == 0xFF000000 ? "o" : "+")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    public static List<String> framesWithDelays(Path file) {
        return ImageDecoder.frames(file, Conversion.DEFAULT).stream()
                .map(frame -> rows(frame) + " " + frame.delay())
                .toList();
    }

    public static byte[] png(String rows) {
        return apng(rows, false);
    }

    /** @param showsDefault whether the first part is the default image, in place of {@code fallback} */
    public static byte[] apng(String fallback, boolean showsDefault, ApngPart... parts) {
        var file = new ByteArrayOutputStream();
        file.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
        pngChunk(
                file,
                "IHDR",
                big(13).putInt(width(fallback))
                        .putInt(height(fallback))
                        .put((byte) 8)
                        .put((byte) 6));
        if (parts.length > 0) {
            pngChunk(file, "acTL", big(8).putInt(parts.length));
        }
        if (!showsDefault) {
            pngChunk(file, "IDAT", ByteBuffer.wrap(deflated(rgba(fallback, true))));
        }
        int sequence = 0;
        for (ApngPart part : parts) {
            pngChunk(
                    file,
                    "fcTL",
                    big(26).putInt(sequence++)
                            .putInt(width(part.rows()))
                            .putInt(height(part.rows()))
                            .putInt(part.x())
                            .putInt(part.y())
                            .putChar((char) part.hundredths())
                            .putChar((char) 0)
                            .put((byte) part.dispose())
                            .put((byte) part.blend()));
            byte[] data = deflated(rgba(part.rows(), true));
            if (showsDefault && sequence == 1) {
                pngChunk(file, "IDAT", ByteBuffer.wrap(data));
            } else {
                pngChunk(file, "fdAT", big(4 + data.length).putInt(sequence++).put(data));
            }
        }
        pngChunk(file, "IEND", big(0));
        return file.toByteArray();
    }

    /** Has a layer in the present form, with a sheet of two columns, under a half-transparent one in the old form. */
    public static byte[] piskel(String hiddenFrames) {
        Function<String, String> address =
                rows -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png(rows));
        String lower =
                "{'frameCount':4,'chunks':[{'layout':[[0,1],[2,3]],'base64PNG':'" + address.apply("#o## o#oo") + "'}]}";
        String upper = "{'opacity':0.5,'frameCount':4,'base64PNG':'" + address.apply(".......#") + "'}";
        return ("{\"modelVersion\":2,\"piskel\":{\"fps\":4,\"width\":2,\"height\":1,\"hiddenFrames\":" + hiddenFrames
                        + ",\"layers\":[\"" + (lower + "\",\"" + upper).replace("'", "\\\"") + "\"]}}")
                .getBytes(UTF_8);
    }

    /** Each frame lasts 50 ms longer than the one before. */
    public static byte[] aseprite(int width, int height, int depth, List<List<byte[]>> frames) {
        var body = new ByteArrayOutputStream();
        for (int i = 0; i < frames.size(); i++) {
            List<byte[]> chunks = frames.get(i);
            body.writeBytes(little(16)
                    .putInt(16 + chunks.stream().mapToInt(chunk -> chunk.length).sum())
                    .putChar((char) 0xF1FA)
                    .putChar((char) chunks.size())
                    .putChar((char) (50 + 50 * i))
                    .array());
            chunks.forEach(body::writeBytes);
        }
        return little(128 + body.size())
                .putInt(128 + body.size())
                .putChar((char) 0xA5E0)
                .putChar((char) frames.size())
                .putChar((char) width)
                .putChar((char) height)
                .putChar((char) depth)
                .putInt(1)
                .position(128)
                .put(body.toByteArray())
                .array();
    }

    public static byte[] asepriteChunk(int type, String hex, byte[] data) {
        byte[] fields = HexFormat.of().parseHex(hex.replace(" ", ""));
        int length = 6 + fields.length + data.length;
        return little(length)
                .putInt(length)
                .putChar((char) type)
                .put(fields)
                .put(data)
                .array();
    }

    public static byte[] asepriteLayer(int flags, int type, int level, int blend, int opacity) {
        return asepriteChunk(
                0x2004,
                "%02x00 %02x00 %02x00 00000000 %02x00 %02x 000000 0000 00000000"
                        .formatted(flags, type, level, blend, opacity),
                new byte[0]);
    }

    public static byte[] asepriteCel(int layer, int x, int zIndex, String rows) {
        return asepriteChunk(
                0x2005,
                "%02x00 %04x 0000 ff 0200 %04x 0000000000 %02x00 %02x00"
                        .formatted(
                                layer,
                                Short.reverseBytes((short) x),
                                Short.reverseBytes((short) zIndex),
                                width(rows),
                                height(rows)),
                deflated(rgba(rows, false)));
    }

    public static byte[] rgba(String rows, boolean withFilters) {
        var bytes = new ByteArrayOutputStream();
        for (String row : rows.split(" ", -1)) {
            bytes.writeBytes(new byte[withFilters ? 1 : 0]);
            row.chars()
                    .forEach(c -> bytes.writeBytes(
                            big(4).putInt(c == '#' ? -1 : c == 'o' ? 0xFF : 0).array()));
        }
        return bytes.toByteArray();
    }

    public static byte[] deflated(byte[] bytes) {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static void pngChunk(ByteArrayOutputStream file, String type, ByteBuffer data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.capacity());
        chunk.putInt(data.capacity()).put(type.getBytes(ISO_8859_1)).put(data.rewind());
        var checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.capacity());
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }

    private static int width(String rows) {
        return rows.split(" ", -1)[0].length();
    }

    private static int height(String rows) {
        return rows.split(" ", -1).length;
    }

    private static ByteBuffer big(int length) {
        return ByteBuffer.allocate(length);
    }

    private static ByteBuffer little(int length) {
        return big(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
