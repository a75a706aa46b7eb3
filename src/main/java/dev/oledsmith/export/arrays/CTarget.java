package dev.oledsmith.export.arrays;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.PackedFont;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A header and a source file with the page arrays of every screen, image and font. */
public final class CTarget implements Target {
    private record PageArrays(
            List<NamedArray> screens, List<ImageArray> images, List<FontArray> fonts, List<Alias> aliases) {}

    private record NamedArray(String label, String name, int size, List<String> lines) {
        NamedArray(String title, String name, byte[] bytes) {
            this(SourceText.comment(title), name, Math.max(1, bytes.length), SourceText.hexLines(bytes));
        }
    }

    private record ImageArray(NamedArray array, int width, int height, boolean animated, int frames) {}

    private record FontArray(NamedArray array, int ascent, int lineHeight, List<PackedFont.PackedGlyph> glyphs) {}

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
        ProjectModel project = ProjectModel.standalone(design);
        Map<String, BitmapFont> usedFonts = new LinkedHashMap<>();
        FontUse.of(renderer)
                .forEach((name, use) -> usedFonts.put(name, renderer.font(name).subset(use.characters()::get)));
        usedFonts.values().removeIf(font -> font.glyphs().isEmpty());
        // Screens come first, so that adding an image never renames one.
        List<ApiName> names = new ArrayList<>(ApiName.screens(design));
        names.addAll(ApiName.images(design));
        ApiName.of(design, ChosenIds.IdKind.FONT, usedFonts.keySet())
                .forEach(font -> names.add(font.withSuffixes("_glyphs")));
        Iterator<Identifier> ids = new Identifiers().claimAll(names).iterator();
        String symbol = project.prefix() + "_%s";
        String macro = Words.upper(symbol);
        List<Alias> aliases = new ArrayList<>();
        List<NamedArray> screens = new ArrayList<>();
        for (Screen screen : design.screens()) {
            Identifier id = ids.next();
            screens.add(new NamedArray(screen.name(), id.id(), renderer.pageArray(screen)));
            aliases.addAll(id.aliases(symbol));
        }
        List<ImageArray> images = new ArrayList<>();
        for (String name : design.library().images().keySet()) {
            Identifier id = ids.next();
            Clip clip = renderer.clip(name);
            var array = new NamedArray(name, id.id(), clip.pack(Layout.PAGE));
            images.add(new ImageArray(
                    array,
                    clip.first().width(),
                    clip.first().height(),
                    clip.isAnimated(),
                    clip.frames().size()));
            aliases.addAll(id.aliases(symbol, macro + "_WIDTH", macro + "_HEIGHT"));
            if (clip.isAnimated()) {
                aliases.addAll(id.aliases(macro + "_FRAMES"));
            }
        }
        List<FontArray> fonts = new ArrayList<>();
        usedFonts.forEach((name, font) -> {
            Identifier id = ids.next();
            var packed = new PackedFont(font);
            fonts.add(new FontArray(
                    new NamedArray(name, id.id(), packed.bitmaps()), font.ascent(), font.lineHeight(), packed.table()));
            aliases.addAll(id.aliases(
                    symbol, symbol + "_glyphs", macro + "_ASCENT", macro + "_LINE_HEIGHT", macro + "_GLYPH_COUNT"));
        });
        var arrays = new PageArrays(screens, images, fonts, aliases);
        List<OutputFile> files = List.of(
                OutputFile.source(project.prefix() + ".h", SourceText.fill("c/header.h", arrays, project)),
                OutputFile.source(project.prefix() + ".c", SourceText.fill("c/arrays.c", arrays, project)));
        return new Output(files, List.of(), Frozen.caveats(renderer));
    }
}
