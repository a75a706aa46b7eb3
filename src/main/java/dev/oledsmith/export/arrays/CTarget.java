package dev.oledsmith.export.arrays;

import dev.oledsmith.design.Design;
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
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/** A header and a source file with the page arrays of every screen, image and font. */
public final class CTarget implements Target {
    private record PageArrays(List<ByteArray> screens, List<ImageArray> images, List<FontArray> fonts) {}

    private record ByteArray(String label, String name, int size, List<String> lines) {
        ByteArray(String title, String name, byte[] bytes) {
            this(SourceText.comment(title), name, Math.max(1, bytes.length), SourceText.hexLines(bytes));
        }
    }

    private record ImageArray(ByteArray array, int width, int height, boolean animated, int frames) {}

    private record FontArray(ByteArray array, int ascent, int lineHeight, List<PackedFont.PackedGlyph> glyphs) {}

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
        var names = new Identifiers();
        // Screens come first, so that adding an image never renames one.
        List<ByteArray> screens = design.screens().stream()
                .map(screen ->
                        new ByteArray(screen.name(), names.claim(screen.name(), "screen"), renderer.pageArray(screen)))
                .toList();
        List<ImageArray> images = new ArrayList<>();
        for (String name : design.library().images().keySet()) {
            Clip clip = renderer.clip(name);
            var array = new ByteArray(name, names.claim(name, "image"), clip.pack(Layout.PAGE));
            images.add(new ImageArray(
                    array,
                    clip.first().width(),
                    clip.first().height(),
                    clip.isAnimated(),
                    clip.frames().size()));
        }
        List<FontArray> fonts = new ArrayList<>();
        FontUse.of(renderer).forEach((name, use) -> {
            BitmapFont font = renderer.font(name).subset(use.characters()::get);
            var packed = new PackedFont(font);
            if (!packed.table().isEmpty()) {
                var array = new ByteArray(name, names.claim(name, "font", "_glyphs"), packed.bitmaps());
                fonts.add(new FontArray(array, font.ascent(), font.lineHeight(), packed.table()));
            }
        });

        var arrays = new PageArrays(screens, images, fonts);
        ProjectModel project = ProjectModel.standalone(design);
        List<OutputFile> files = List.of(
                OutputFile.source(project.prefix() + ".h", SourceText.fill("c/header.h", arrays, project)),
                OutputFile.source(project.prefix() + ".c", SourceText.fill("c/arrays.c", arrays, project)));
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }
}
