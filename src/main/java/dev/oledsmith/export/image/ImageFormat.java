package dev.oledsmith.export.image;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.JavaNames;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a converted picture can be written as. */
public enum ImageFormat {
    BIN("bin"),
    C("h"),
    JAVA("java"),
    PYTHON("py"),
    XBM("xbm"),
    PBM("pbm"),
    PNG("png"),
    GIF("gif"),
    /** Frame differences and run lengths, with a player. */
    PACKED_C("h"),
    PACKED_JAVA("java");

    private static final Map<Layout, String> C_CALLS = Map.of(
            Layout.PAGE,
                    "Send it a page at a time, with a height of %5$s. QMK: oled_write_raw%6$s((const char *)%1$s, sizeof %1$s);",
            Layout.ROW_MSB, "Adafruit GFX: display.drawBitmap(x, y, %1$s, %2$s, %3$s, 1);",
            Layout.ROW_LSB, "U8g2: u8g2.drawXBM%4$s(x, y, %2$s, %3$s, %1$s);",
            Layout.COLUMN, "ThingPulse: display.drawFastImage(x, y, %2$s, %3$s, %1$s);",
            Layout.STREAM, "Pixel n = y * %2$s + x is bit 7 - n %% 8 of %1$s[n / 8].");
    private static final Map<Layout, String> FRAMEBUF_FORMATS =
            Map.of(Layout.PAGE, "MONO_VLSB", Layout.ROW_MSB, "MONO_HLSB", Layout.ROW_LSB, "MONO_HMSB");
    private static final Map<Layout, String> BIT_NUMBERS = Map.of(
            Layout.PAGE, "(y / 8 * WIDTH + x) * 8 + y % 8",
            Layout.COLUMN, "x * ((HEIGHT + 7) / 8) * 8 + y",
            Layout.ROW_MSB, "(y * ((WIDTH + 7) / 8) * 8 + x) ^ 7",
            Layout.ROW_LSB, "y * ((WIDTH + 7) / 8) * 8 + x",
            Layout.STREAM, "(y * WIDTH + x) ^ 7");

    private final String extension;

    /** How source is laid out. {@code inFlash} puts C arrays in PROGMEM on AVR. */
    public record Style(Layout layout, int bytesPerLine, boolean inFlash) {
        public static final Style USUAL = new Style(Layout.PAGE, 16, true);

        public Style {
            if (bytesPerLine < 1) {
                throw new UserException("a line needs at least one byte", "Use 16, say.");
            }
        }
    }

    ImageFormat(String extension) {
        this.extension = extension;
    }

    public static Optional<ImageFormat> ofFile(Path file) {
        String name = Words.lower(String.valueOf(file.getFileName())).replaceFirst("\\.(c|cpp|hpp)$", ".h");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    /** Tells whether one file can hold several pictures. */
    public boolean isSource() {
        return extension.matches("h|java|py");
    }

    /** Gives legal names that differ even in a file system that ignores case. They are never keywords. */
    public static List<String> names(List<String> wanted) {
        var names = new Identifiers();
        return wanted.stream()
                .map(name -> names.claim(
                        Identifiers.isReserved(Identifiers.snakeCase(name, "image")) ? name + " image" : name,
                        "image",
                        "_mask",
                        "_delays"))
                .toList();
    }

    public String fileName(String identifier) {
        return (extension.equals("java") ? Words.capitalised(identifier) + "Picture" : identifier) + "." + extension;
    }

    /** Writes pictures, by their {@link #names}, as the file with this stem. */
    public byte[] write(Map<String, Clip> pictures, String stem, Style style) {
        Clip only = pictures.values().iterator().next();
        return switch (this) {
            case BIN -> only.pack(style.layout());
            case PBM -> ImageEncoder.pbm(stacked(only));
            case PNG -> ImageEncoder.encode(stacked(only), "png");
            case GIF -> ImageEncoder.gif(only, ImageEncoder::image);
            default ->
                source(pictures, stem, this == XBM ? new Style(Layout.ROW_LSB, style.bytesPerLine(), false) : style);
        };
    }

    private byte[] source(Map<String, Clip> pictures, String stem, Style style) {
        Map<String, Object> model = JsonWriter.object(
                "GUARD", Words.upper(pictures.keySet().iterator().next()), "inFlash", style.inFlash());
        model.put("class", extension.equals("java") ? JavaNames.requireClassName(stem) : "");
        model.put(
                "pictures",
                pictures.entrySet().stream()
                        .map(picture -> model(
                                picture.getKey(),
                                this == XBM ? Clip.of(stacked(picture.getValue())) : picture.getValue(),
                                style))
                        .toList());
        return SourceText.bytes("image/" + Words.id(this), model);
    }

    private Map<String, Object> model(String name, Clip clip, Style style) {
        boolean player = this == PACKED_C || this == PACKED_JAVA;
        Layout layout = player ? Layout.PAGE : style.layout();
        byte[] raw = clip.pack(layout);
        byte[] packed = player ? FramePacker.pack(clip) : raw;
        byte[] data = packed.length < raw.length ? packed : raw;
        int width = clip.first().width();
        int height = clip.first().height();
        Map<String, Object> model = JsonWriter.object(
                "name",
                name,
                "NAME",
                Words.upper(name),
                "width",
                width,
                "height",
                height,
                "layout",
                Words.id(layout),
                "frames",
                clip.frames().size(),
                "animated",
                clip.isAnimated(),
                "frameBytes",
                layout.size(width, height),
                "delays",
                SourceText.list(clip.frames().stream().mapToInt(Clip.TimedFrame::delay)),
                "size",
                data.length,
                "rawSize",
                raw.length,
                "packed",
                packed.length < raw.length,
                "hex",
                SourceText.hexLines(data, style.bytesPerLine()),
                "call",
                String.format(
                        requireNonNull(C_CALLS.get(layout)),
                        name,
                        width,
                        height,
                        style.inFlash() ? "P" : "",
                        (height + 7) / 8 * 8,
                        style.inFlash() ? "_P" : ""),
                "framebuf",
                FRAMEBUF_FORMATS.getOrDefault(layout, ""),
                "hasFramebuf",
                FRAMEBUF_FORMATS.containsKey(layout),
                "bit",
                BIT_NUMBERS.get(layout));
        if (extension.equals("java")) {
            model.put("data", SourceText.base64Constant(data));
        }
        return model;
    }

    /** A format with no frames takes them one below the other. */
    private static Bitmap stacked(Clip clip) {
        int height = clip.first().height();
        return clip.isAnimated()
                ? Bitmap.of(
                        clip.first().width(),
                        height * clip.frames().size(),
                        (x, y) -> clip.frames().get(y / height).pixels().isLit(x, y % height))
                : clip.first();
    }
}
