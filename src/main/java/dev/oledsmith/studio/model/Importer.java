package dev.oledsmith.studio.model;

import dev.oledsmith.design.Design;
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
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Brings things into the design: files, pictures, and what was copied from any project. */
public final class Importer {
    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final FontJobs fonts;

    public Importer(Editor editor, Services services, Jobs jobs, FontJobs fonts) {
        this.fonts = fonts;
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

    public void placeIcon(String name, Bitmap pixels) {
        editor.apply("Add icon", state -> AssetEdits.placeImage(state, name, pixels, panelCentre()));
    }

    /** Lets the user choose another file for a font or an image. Every element that uses it follows. */
    public void relink(Reference asset) {
        Library library = editor.design().library();
        if (asset.target() == Reference.Target.FONT) {
            fonts.relink(asset.name());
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

    private void importFile(Path file, Point at) {
        if (FilePicker.Filter.FONTS.matches(file) && !FilePicker.Filter.IMAGES.matches(file)) {
            fonts.importFile(file);
        } else {
            importImage(file, at);
        }
    }

    private void importImage(Path file, Point at) {
        place(InputFiles.stem(file), () -> ImageDecoder.read(file), at);
    }

    private void place(String name, Supplier<GreyImage> source, Point at) {
        Box canvas = editor.design().panel().canvas();
        jobs.run(
                "Importing " + name,
                () -> Conversion.DEFAULT.applyWithin(source.get(), canvas.width(), canvas.height()),
                pixels -> editor.apply("Add image", state -> AssetEdits.placeImage(state, name, pixels, at)));
    }
}
