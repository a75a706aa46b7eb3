package dev.oledsmith.studio.model;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.Clipping;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.Fonts;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageDecoder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Brings things into the design: files, pictures, and what was copied from any project. */
public final class Importer {
    private static final String USUAL_FONT_SIZE = "12";
    private static final int LONGEST_NAME = 60;

    private final Editor editor;
    private final Services services;
    private final Jobs jobs;

    public Importer(Editor editor, Services services, Jobs jobs) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
    }

    /** Returns the selection and its assets as text for the clipboard. */
    public String copy() {
        return ProjectFile.text(Clipping.copy(editor.state()));
    }

    public Point panelCentre() {
        Box canvas = editor.design().panel().canvas();
        return new Point(canvas.width() / 2, canvas.height() / 2);
    }

    /** Takes what was pasted or dropped. Copied elements keep their places; anything else goes to the point. */
    public void accept(Transfer transfer, Point at) {
        String text = transfer.text();
        if (!transfer.files().isEmpty()) {
            transfer.files().forEach(file -> importFile(file, at));
        } else if (text.startsWith("{") && text.contains("\"screens\"")) {
            Renderer renderer = editor.renderer();
            jobs.run(
                    "Pasting",
                    () -> {
                        Design copied = ProjectFile.parse(text, "the clipboard");
                        renderer.assets().preload(copied);
                        return copied;
                    },
                    copied -> editor.apply("Paste", state -> Clipping.paste(state, copied)));
        } else if (transfer.image().isPresent()) {
            place("pasted", transfer.image().get(), at);
        } else if (!text.isBlank()) {
            String wording = TextTemplate.literal(text.strip()).source();
            editor.apply("Paste text", state -> state.adding(Text.of(wording, Fonts.DEFAULT, 0, at.y())));
        }
    }

    public void chooseImage() {
        services.files()
                .open("Import Image", FilePicker.Filter.IMAGES)
                .ifPresent(file -> importImage(file, panelCentre()));
    }

    public void chooseFont() {
        services.files().open("Import Font", FilePicker.Filter.FONTS).ifPresent(this::importFont);
    }

    public void placeIcon(String name, Bitmap pixels) {
        editor.apply("Add icon", state -> AssetEdits.placeImage(state, name, pixels, panelCentre()));
    }

    /** Lets the user choose another file for a font or an image. Every element that uses it follows. */
    public void relink(Reference asset) {
        Library library = editor.design().library();
        FontAsset font = library.fonts().get(asset.name());
        if (asset.target() == Reference.Target.FONT && font != null) {
            services.files()
                    .open("Relink " + asset, FilePicker.Filter.FONTS)
                    .ifPresent(
                            file -> loadFont(file, font.size(), loaded -> replaceFont("Relink font", asset, loaded)));
            return;
        }
        Conversion conversion = library.images().get(asset.name()) instanceof ImageAsset.Linked linked
                ? linked.conversion()
                : Conversion.DEFAULT;
        AssetCache assets = editor.renderer().assets();
        services.files().open("Relink " + asset, FilePicker.Filter.IMAGES).ifPresent(file -> {
            var image = new ImageAsset.Linked(new Source(file), conversion);
            jobs.run(
                    "Reading " + file.getFileName(),
                    () -> assets.image(image).orThrow(),
                    pixels -> editor.apply(
                            "Relink image", state -> state.withLibrary(all -> all.withImage(asset.name(), image))));
        });
    }

    /** Asks for another pixel size for an outline font. */
    public void resizeFont(Reference asset, FontAsset font) {
        askSize(font.source().file(), Integer.toString(font.size()))
                .ifPresent(size ->
                        loadFont(font.source().file(), size, loaded -> replaceFont("Resize font", asset, loaded)));
    }

    private void replaceFont(String label, Reference asset, FontAsset font) {
        editor.apply(label, state -> state.withLibrary(library -> library.withFont(asset.name(), font)));
    }

    private void importFile(Path file, Point at) {
        if (FilePicker.Filter.FONTS.matches(file)) {
            importFont(file);
        } else {
            importImage(file, at);
        }
    }

    private void importImage(Path file, Point at) {
        place(stemOf(file), () -> ImageDecoder.read(file), at);
    }

    private void place(String name, Supplier<GreyImage> source, Point at) {
        Box canvas = editor.design().panel().canvas();
        jobs.run(
                "Importing " + name,
                () -> Conversion.DEFAULT.applyWithin(source.get(), canvas.width(), canvas.height()),
                pixels -> editor.apply("Add image", state -> AssetEdits.placeImage(state, name, pixels, at)));
    }

    private void importFont(Path file) {
        loadFont(file, 0, font -> {
            String wanted = stemOf(file) + (font.size() == 0 ? "" : "-" + font.size());
            String name = AssetEdits.nameFor(editor.design(), new Reference(Reference.Target.FONT, wanted), font);
            if (editor.apply("Add font", state -> AssetEdits.useFont(state, name, font))) {
                services.notices().accept(Notice.info("Added the font " + name + "; choose it in a text's inspector."));
            }
        });
    }

    /** Asks for a size if the font needs one and {@code size} is 0. */
    private void loadFont(Path file, int size, Consumer<FontAsset> loaded) {
        AssetCache assets = editor.renderer().assets();
        String title = "Reading " + file.getFileName();
        jobs.run(title, () -> Fonts.needsSize(file), needsSize -> {
            Optional<Integer> chosen =
                    !needsSize ? Optional.of(0) : size > 0 ? Optional.of(size) : askSize(file, USUAL_FONT_SIZE);
            chosen.map(pixels -> new FontAsset(new Source(file), pixels))
                    .ifPresent(
                            font -> jobs.run(title, () -> assets.font(font).orThrow(), glyphs -> loaded.accept(font)));
        });
    }

    private Optional<Integer> askSize(Path file, String initial) {
        return services.prompts()
                .text("Size of " + file.getFileName() + " in pixels per em, 1 to " + Fonts.LARGEST_SIZE, initial)
                .map(String::strip)
                .flatMap(typed -> typed.matches("[1-9]\\d{0,2}") && Integer.parseInt(typed) <= Fonts.LARGEST_SIZE
                        ? Optional.of(Integer.parseInt(typed))
                        : askSize(file, initial));
    }

    private static String stemOf(Path file) {
        String stem =
                String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").strip();
        return stem.isEmpty() ? "imported" : stem.substring(0, Math.min(stem.length(), LONGEST_NAME));
    }
}
