package dev.oledsmith.export.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.value.Value;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What users' templates see. Its names are a contract, listed in docs/firmware/export-templates.md. */
record TemplateData(
        ProjectData project,
        PanelData panel,
        List<ScreenData> screens,
        List<ImageData> images,
        List<FontData> fonts,
        List<ValueData> values) {
    /** The members that are no part of the contract, and the capitals of any but {@code id}. */
    private static final Pattern HIDDEN = Pattern.compile("bitmap|packer|toString|hashCode|.*\\$.*|(?!ID$)[A-Z].*");

    /** What a file for one screen sees besides. */
    record ScreenFile(ScreenData screen) {}

    record ProjectData(TextData name, String id) {}

    record PanelData(
            String id,
            String controller,
            int width,
            int height,
            int rotation,
            int columnOffset,
            boolean i2c,
            String address,
            BytesData init) {}

    record ScreenData(TextData name, String id, String stableId, Bitmap bitmap, UprightData upright)
            implements PictureData {}

    record UprightData(Bitmap bitmap) implements PictureData {}

    record ImageData(
            TextData name,
            String id,
            String stableId,
            Bitmap bitmap,
            boolean animated,
            int frameCount,
            List<FrameData> frames)
            implements PictureData {}

    record FrameData(Bitmap bitmap, int delay) implements PictureData {}

    record FontData(TextData name, String id, int ascent, int lineHeight, int glyphCount, List<GlyphData> glyphs) {}

    record GlyphData(Bitmap bitmap, int code, TextData character, int left, int top, int advance)
            implements PictureData {}

    record ValueData(TextData name, String id, String stableId, TextData sample) {}

    record TextData(String raw, String comment, String c, String java, String json) {
        /** The comment's language is not known, so it gets the strictest form. */
        TextData(String raw) {
            this(
                    raw,
                    SourceText.javaComment(raw),
                    SourceText.cString(raw.getBytes(UTF_8)),
                    SourceText.javaString(raw),
                    JsonWriter.write(raw).strip());
        }
    }

    /** A template may ask only for the size, and for each byte, so the bytes are packed on demand. */
    record BytesData(int size, Supplier<byte[]> packer) {
        List<String> lines() {
            return SourceText.hexLines(packer.get());
        }

        List<ByteData> bytes() {
            byte[] bytes = packer.get();
            return IntStream.range(0, size)
                    .mapToObj(
                            at -> new ByteData(HexFormat.of().withUpperCase().toHexDigits(bytes[at]), bytes[at] & 0xFF))
                    .toList();
        }
    }

    record ByteData(String hex, int decimal) {}

    interface PictureData {
        Bitmap bitmap();

        default int width() {
            return bitmap().width();
        }

        default int height() {
            return bitmap().height();
        }

        default List<String> rows() {
            return bitmap().rows();
        }

        default BytesData page() {
            return packed(Layout.PAGE);
        }

        default BytesData rowMsb() {
            return packed(Layout.ROW_MSB);
        }

        default BytesData rowLsb() {
            return packed(Layout.ROW_LSB);
        }

        default BytesData column() {
            return packed(Layout.COLUMN);
        }

        default BytesData stream() {
            return packed(Layout.STREAM);
        }

        private BytesData packed(Layout layout) {
            return new BytesData(layout.size(width(), height()), () -> layout.pack(bitmap()));
        }
    }

    static TemplateData of(Design design, PictureSet pictures) {
        Iterator<Identifier> valueIds =
                new Identifiers().claimAll(ApiName.values(design)).iterator();
        int fontPrefix = (pictures.prefix() + "_font_").length();
        return new TemplateData(
                new ProjectData(new TextData(design.name()), pictures.prefix()),
                panelOf(design.panel()),
                pictures.screens(false).stream()
                        .map(screen -> new ScreenData(
                                new TextData(screen.name()),
                                screen.releasedFirst().id(),
                                screen.id(),
                                screen.picture(),
                                new UprightData(design.panel().onGlass(screen.picture()))))
                        .toList(),
                pictures.images().stream().map(TemplateData::image).toList(),
                pictures.fonts().entrySet().stream()
                        .map(font -> font(
                                font.getKey(),
                                font.getValue().name().substring(fontPrefix),
                                font.getValue().font()))
                        .toList(),
                design.library().values().values().stream()
                        .map(value -> value(valueIds.next(), value))
                        .toList());
    }

    /** Tells whether a template may read this member of an object. */
    static boolean exposes(Object owner, String name) {
        return owner.getClass().getNestHost() == TemplateData.class
                && !HIDDEN.matcher(name).matches();
    }

    private static PanelData panelOf(PanelSetup setup) {
        Profile profile = setup.profile();
        byte[] init = Command.encode(setup.init().commands());
        return new PanelData(
                SourceText.javaComment(profile.id()),
                profile.controller().name(),
                profile.width(),
                profile.height(),
                setup.rotation().degrees(),
                setup.wiring().columnOffset(),
                setup.bus() == BusKind.I2C,
                JsonWriter.hexByte(setup.address()),
                new BytesData(init.length, () -> init));
    }

    private static ValueData value(Identifier id, Value value) {
        return new ValueData(
                new TextData(id.name().text()), id.releasedFirst().id(), id.id(), new TextData(value.sampleText()));
    }

    private static ImageData image(NamedPicture image) {
        List<FrameData> frames = image.clip().frames().stream()
                .map(frame -> new FrameData(frame.pixels(), frame.delay()))
                .toList();
        return new ImageData(
                new TextData(image.name()),
                image.releasedFirst().id(),
                image.id(),
                image.picture(),
                image.clip().isAnimated(),
                frames.size(),
                frames);
    }

    private static FontData font(String name, String id, BitmapFont font) {
        List<GlyphData> glyphs = font.codePoints()
                .mapToObj(code -> {
                    Glyph glyph = font.glyphOrBox(code);
                    return new GlyphData(
                            glyph.bitmap(),
                            code,
                            new TextData(Character.toString(code)),
                            glyph.left(),
                            glyph.top(),
                            glyph.advance());
                })
                .toList();
        return new FontData(new TextData(name), id, font.ascent(), font.lineHeight(), glyphs.size(), glyphs);
    }
}
