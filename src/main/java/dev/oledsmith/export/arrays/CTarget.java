package dev.oledsmith.export.arrays;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.PackedFont;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A header and a source file with the page arrays of every screen, image and font. */
public final class CTarget implements Target {
    @Override
    public String id() {
        return "c";
    }

    @Override
    public String description() {
        return "C page arrays for screens, images and fonts";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        Design design = renderer.design();
        String prefix = Identifiers.prefix(design.name());
        var names = new Identifiers();
        // Screens come first, so that adding an image never renames one.
        List<Object> screens = new ArrayList<>();
        for (Screen screen : design.screens()) {
            screens.add(array(screen.name(), names.claim(screen.name(), "screen"), renderer.pageArray(screen)));
        }
        List<Object> images = new ArrayList<>();
        for (String name : design.library().images().keySet()) {
            Clip clip = renderer.clip(name);
            Bitmap image = clip.first();
            Map<String, Object> model = array(name, names.claim(name, "image"), clip.pack(Layout.PAGE));
            model.putAll(Map.of(
                    "width",
                    image.width(),
                    "height",
                    image.height(),
                    "animated",
                    clip.isAnimated(),
                    "frames",
                    clip.frames().size()));
            images.add(model);
        }
        List<Object> fonts = new ArrayList<>();
        FontUse.of(renderer).forEach((name, use) -> {
            BitmapFont font = renderer.font(name).subset(use.characters()::get);
            var packed = new PackedFont(font);
            if (!packed.table().isEmpty()) {
                Map<String, Object> model = array(name, names.claim(name, "font", "_glyphs"), packed.bitmaps());
                model.putAll(
                        Map.of("glyphs", packed.table(), "count", packed.table().size()));
                model.putAll(Map.of("ascent", font.ascent(), "lineHeight", font.lineHeight()));
                fonts.add(model);
            }
        });

        Map<String, Object> model = ProjectModel.of(design);
        model.putAll(Map.of("prefix", prefix, "PREFIX", Words.upper(prefix), "hasFonts", !fonts.isEmpty()));
        model.putAll(Map.of("screens", screens, "images", images, "fonts", fonts));
        List<OutputFile> files = List.of(
                OutputFile.source(prefix + ".h", SourceText.fill("c/header.h", model)),
                OutputFile.source(prefix + ".c", SourceText.fill("c/arrays.c", model)));
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }

    private static Map<String, Object> array(String name, String identifier, byte[] bytes) {
        return JsonWriter.object(
                "label", SourceText.comment(name),
                "name", identifier,
                "NAME", Words.upper(identifier),
                "size", Math.max(1, bytes.length),
                "lines", SourceText.hexLines(bytes));
    }
}
