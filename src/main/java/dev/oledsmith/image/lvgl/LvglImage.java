package dev.oledsmith.image.lvgl;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.raster.RasterDecoder;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/** An image of LVGL 7, 8 or 9, from a descriptor in C or from a binary file. */
public final class LvglImage {
    private static final int MAGIC = 0x19;
    private static final int HEADER = 12;
    private static final int VERSION_8_HEADER = 4;
    private static final int COMPRESSED = 0x08;
    private static final int TRUE_COLOUR = 4;
    private static final int TRUE_COLOUR_ALPHA = 5;
    private static final int CHROMA_KEYED = 6;
    private static final int CHROMA_KEY = 0xFF00FF00;

    private final int width;
    private final int height;
    private final ByteBuffer data;

    private LvglImage(long width, long height, ByteBuffer data) {
        this.width = (int) Math.min(width, Integer.MAX_VALUE);
        this.height = (int) Math.min(height, Integer.MAX_VALUE);
        this.data = data.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    public static boolean isDescriptor(SourceVariable variable) {
        return variable.type().matches("lv_(img|image)_dsc_t")
                && variable.dimensions().isEmpty();
    }

    /** Returns the array that a descriptor points to. */
    public static Optional<SourceVariable> pixelsOf(SourceVariable descriptor, SourceFile source) {
        return source.target(descriptor.value().field("data", 2));
    }

    /** Decodes a descriptor with its array. Fields may be named, or in order as C++ needs them. */
    public static GreyImage read(SourceVariable descriptor, byte[] pixels, Consumer<Remark> remarks) {
        Aggregate fields = descriptor.value();
        Aggregate header = fields.get(0) instanceof Aggregate nested ? nested : fields;
        boolean version9 = header.get(0).names().contains("LV_IMAGE_HEADER_MAGIC") || header.numberAt(0) == MAGIC;
        BiFunction<String, Integer, Initialiser> field =
                (name, position) -> fields.field("header." + name).orElseGet(() -> header.field(name, position));
        var image = new LvglImage(
                field.apply("w", 3).number().orElse(0),
                field.apply("h", 4).number().orElse(0),
                ByteBuffer.wrap(pixels));
        Initialiser format = field.apply("cf", version9 ? 1 : 0);
        String name = String.join("", format.names());
        if (name.contains("_RAW")) {
            return embedded(pixels);
        }
        PictureLimits.requireSize(image.width, image.height, 1);
        List<LvglColourFormat> formats = name.matches(".*_(TRUE_COLOR|NATIVE).*")
                ? image.trueColour(name.endsWith("ALPHA"))
                : format.number().isPresent()
                        ? image.numbered(
                                (int) format.number().getAsLong(),
                                !version9 && descriptor.type().contains("img"))
                        : LvglColourFormat.named(name).stream().toList();
        boolean compressed = field.apply("flags", 2).names().contains("LV_IMAGE_FLAGS_COMPRESSED");
        return (compressed ? image.unpacked(formats) : image)
                .decode(formats, (int) field.apply("stride", 5).number().orElse(0), name.endsWith("KEYED"), remarks);
    }

    /** Returns nothing unless the header accounts for the file's length, since version 8 has no magic number. */
    public static Optional<GreyImage> readBinary(byte[] bytes, Consumer<Remark> remarks) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length > HEADER && bytes[0] == MAGIC && file.getChar(10) == 0) {
            var image = new LvglImage(file.getChar(4), file.getChar(6), file.position(HEADER));
            List<LvglColourFormat> formats = image.numbered(bytes[1], false);
            boolean compressed = (bytes[2] & COMPRESSED) != 0
                    && image.data.limit() > HEADER
                    && image.data.getInt(4) == image.data.limit() - HEADER;
            if (!formats.isEmpty() && (compressed || image.fills(formats.get(0), file.getChar(8)))) {
                return Optional.of((compressed ? image.unpacked(formats) : image)
                        .decode(formats, file.getChar(8), false, remarks));
            }
        }
        if (bytes.length > VERSION_8_HEADER && (file.getInt(0) & 0x3E0) == 0) {
            int header = file.getInt(0);
            var image = new LvglImage(header >> 10 & 0x7FF, header >>> 21, file.position(VERSION_8_HEADER));
            List<LvglColourFormat> formats = image.numbered(header & 0x1F, true);
            if (!formats.isEmpty() && image.fills(formats.get(0), 0)) {
                return Optional.of(image.decode(formats, 0, (header & 0x1F) == CHROMA_KEYED, remarks));
            }
        }
        return Optional.empty();
    }

    private static GreyImage embedded(byte[] file) {
        try {
            return RasterDecoder.frames(file)
                    .orElseThrow(() -> new IOException("an unknown format"))
                    .get(0);
        } catch (IOException e) {
            throw new UserException(
                    "the file in it cannot be read (" + e.getMessage() + ")", "Use the original picture.");
        }
    }

    private List<LvglColourFormat> numbered(int number, boolean version8) {
        return version8 && number >= TRUE_COLOUR && number <= CHROMA_KEYED
                ? trueColour(number == TRUE_COLOUR_ALPHA)
                : LvglColourFormat.numbered(number, version8).stream().toList();
    }

    private List<LvglColourFormat> trueColour(boolean alpha) {
        return LvglColourFormat.trueColour(alpha, data.limit() / Math.max(1, (long) width * height));
    }

    private boolean fills(LvglColourFormat format, int stride) {
        return width > 0
                && height > 0
                && format.length(Math.max(stride, format.leastStride(width)), height) == data.limit();
    }

    private LvglImage unpacked(List<LvglColourFormat> formats) {
        return formats.isEmpty()
                ? this
                : new LvglImage(
                        width,
                        height,
                        LvglCompression.unpack(data, formats.get(0).leastStride(1)));
    }

    /**
     * @param formats two where only the pixels can tell the order of the bytes
     * @param stride the bytes of a row, or 0 for as few as will do
     */
    private GreyImage decode(List<LvglColourFormat> formats, int stride, boolean keyed, Consumer<Remark> remarks) {
        PictureLimits.requireSize(width, height, 1);
        List<GreyImage> readings = new ArrayList<>();
        for (LvglColourFormat format : formats) {
            int rowBytes = Math.max(stride, format.leastStride(width));
            if (format.length(rowBytes, height) > data.limit()) {
                throw new UserException(
                        "it has " + data.limit() + " bytes, and " + width + "x" + height + " in " + format + " takes "
                                + format.length(rowBytes, height),
                        "Check its descriptor, or get a whole copy.");
            }
            IntBinaryOperator colours = format.colours(data, rowBytes, height);
            readings.add(GreyImage.of(width, height, (x, y) -> {
                int argb = colours.applyAsInt(x, y);
                return keyed && argb == CHROMA_KEY ? 0 : argb;
            }));
        }
        GreyImage best = readings.stream()
                .min(Comparator.comparingLong(LvglImage::roughness))
                .orElseThrow(() ->
                        new UserException("its colour format is not one that is read", "Use the original picture."));
        if (readings.size() > 1) {
            remarks.accept(Remark.note("the file does not say whether LV_COLOR_16_SWAP is set, so it was read as "
                    + formats.get(readings.indexOf(best)) + ", which is the smoother."));
        }
        return best;
    }

    private static long roughness(GreyImage image) {
        long sum = 0;
        for (int y = 0; y < image.height(); y++) {
            for (int x = 1; x < image.width(); x++) {
                sum += Math.abs(image.brightness(x, y) - image.brightness(x - 1, y));
            }
        }
        return sum;
    }
}
