package dev.oledsmith.export.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Command;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What users' templates see. Its names are a contract, listed in docs/export-templates.md. */
final class TemplateData {
    private static final Map<String, Layout> LAYOUTS = Map.of(
            "page",
            Layout.PAGE,
            "rowMsb",
            Layout.ROW_MSB,
            "rowLsb",
            Layout.ROW_LSB,
            "column",
            Layout.COLUMN,
            "stream",
            Layout.STREAM);

    private TemplateData() {}

    static Map<String, Object> of(Renderer renderer, PictureSet album) {
        Design design = renderer.design();
        List<Object> screens = new ArrayList<>();
        for (PictureSet.Entry screen : album.screens(false)) {
            Map<String, Object> model = named(screen.name(), screen.id(), picture(screen.picture()));
            model.put("upright", picture(album.panel().onGlass(screen.picture())));
            screens.add(model);
        }
        var valueNames = new Identifiers();
        return JsonWriter.object(
                "project", named(design.name(), album.prefix(), Map.of()),
                "panel", panel(album.panel()),
                "screens", screens,
                "images", album.images().stream().map(TemplateData::image).toList(),
                "fonts",
                        album.fonts().entrySet().stream()
                                .map(font -> named(
                                        font.getKey(),
                                        font.getValue().name().substring((album.prefix() + "_font_").length()),
                                        font(font.getValue().font())))
                                .toList(),
                "values",
                        design.library().values().keySet().stream()
                                .map(name -> named(
                                        name,
                                        valueNames.claim(name, "value"),
                                        Map.of(
                                                "sample",
                                                words(requireNonNull(design.library()
                                                                .values()
                                                                .get(name))
                                                        .sampleText()))))
                                .toList());
    }

    /** Returns, by each screen's identifier, the data with that screen added. */
    static Map<String, Map<String, Object>> byScreen(Map<String, Object> data) {
        Map<String, Map<String, Object>> each = new LinkedHashMap<>();
        for (Object screen : (List<?>) requireNonNull(data.get("screens"))) {
            Map<String, Object> model = new HashMap<>(data);
            model.put("screen", screen);
            each.put(String.valueOf(((Map<?, ?>) screen).get("id")), model);
        }
        return each;
    }

    private static Map<String, Object> named(String name, String id, Map<String, Object> more) {
        Map<String, Object> model = JsonWriter.object("name", words(name), "id", id, "ID", Words.upper(id));
        model.putAll(more);
        return model;
    }

    private static Object words(String text) {
        return Map.of(
                "raw",
                text,
                "comment",
                SourceText.javaComment(text),
                "c",
                SourceText.cString(text.getBytes(UTF_8)),
                "java",
                SourceText.javaString(text),
                "json",
                JsonWriter.write(text).strip());
    }

    private static Object panel(PanelSetup setup) {
        Profile profile = setup.profile();
        return JsonWriter.object(
                "id", SourceText.javaComment(profile.id()),
                "controller", profile.controller().name(),
                "width", profile.width(),
                "height", profile.height(),
                "rotation", setup.rotation().degrees(),
                "columnOffset", setup.wiring().columnOffset(),
                "i2c", setup.bus() == BusKind.I2C,
                "address", JsonWriter.hexByte(setup.address()),
                "init", bytes(Command.encode(setup.init().commands())));
    }

    private static Object image(PictureSet.Entry image) {
        Map<String, Object> model = named(image.name(), image.id(), picture(image.picture()));
        model.put("animated", image.clip().isAnimated());
        model.put("frameCount", image.clip().frames().size());
        model.put(
                "frames",
                image.clip().frames().stream()
                        .map(frame -> {
                            Map<String, Object> more = picture(frame.pixels());
                            more.put("delay", frame.delay());
                            return more;
                        })
                        .toList());
        return model;
    }

    private static Map<String, Object> font(BitmapFont font) {
        List<Map<String, Object>> glyphs = font.codePoints()
                .mapToObj(code -> {
                    Glyph glyph = font.glyphOrBox(code);
                    Map<String, Object> model = picture(glyph.bitmap());
                    model.putAll(Map.of(
                            "code",
                            code,
                            "character",
                            words(Character.toString(code)),
                            "left",
                            glyph.left(),
                            "top",
                            glyph.top(),
                            "advance",
                            glyph.advance()));
                    return model;
                })
                .toList();
        return Map.of(
                "ascent",
                font.ascent(),
                "lineHeight",
                font.lineHeight(),
                "glyphCount",
                glyphs.size(),
                "glyphs",
                glyphs);
    }

    /** A template uses one layout of the five, so each is packed only when it is asked for. */
    private static Map<String, Object> picture(Bitmap picture) {
        Map<String, Object> model =
                JsonWriter.object("width", picture.width(), "height", picture.height(), "rows", (Iterable<String>)
                        () -> picture.rows().iterator());
        LAYOUTS.forEach((name, layout) ->
                model.put(name, bytes(layout.size(picture.width(), picture.height()), () -> layout.pack(picture))));
        return model;
    }

    private static Object bytes(byte[] bytes) {
        return bytes(bytes.length, () -> bytes);
    }

    private static Object bytes(int size, Supplier<byte[]> packer) {
        Iterable<String> lines = () -> SourceText.hexLines(packer.get()).iterator();
        Iterable<Object> each = () -> {
            byte[] bytes = packer.get();
            return IntStream.range(0, size)
                    .<Object>mapToObj(at -> Map.of(
                            "hex", HexFormat.of().withUpperCase().toHexDigits(bytes[at]), "decimal", bytes[at] & 0xFF))
                    .iterator();
        };
        return Map.of("size", size, "lines", lines, "bytes", each);
    }
}
