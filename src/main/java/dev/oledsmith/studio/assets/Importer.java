package dev.oledsmith.studio.assets;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.Clipping;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.ClipboardData;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.fonts.FontJobs;
import dev.oledsmith.studio.images.ImageJobs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Brings things into the design: files, pictures, and what was copied from any project. */
public final class Importer {
    private static final Pattern ARRAY_START =
            Pattern.compile("(\\d\\w{0,9}\\s*,[\\s()byteB-]*){4}|(\\\\x\\p{XDigit}{2}){2}");

    private final Editor editor;
    private final ImageJobs images;
    private final Services services;
    private final Jobs jobs;
    private final FontJobs fonts;

    public Importer(Editor editor, Services services, Jobs jobs, FontJobs fonts, ImageJobs images) {
        this.images = images;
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
    public void accept(ClipboardData transfer, Point at) {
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
            images.importPasted(transfer.image().get(), at);
        } else if (ARRAY_START.matcher(text).find()) {
            jobs.run("Pasting", () -> SourcePictures.parse(text), found -> images.importArrays(found, at));
        } else if (!text.isBlank()) {
            String wording = TextTemplate.literal(text.strip()).source();
            editor.apply("Paste text", state -> state.adding(Text.of(wording, Fonts.DEFAULT, 0, at.y())));
        }
    }

    public void chooseImage() {
        List<Path> files = services.files().openPictures();
        if (!files.isEmpty()) {
            images.importFiles(files, panelCentre(), true);
        }
    }

    public void placeIcon(String name, Bitmap pixels) {
        editor.apply(
                "Add icon",
                state -> AssetEdits.placeImage(state, name, new ImageAsset.Drawn(pixels), pixels, panelCentre()));
    }

    /** Lets the user choose another file for a font or an image. Every element that uses it follows. */
    public void relink(Reference asset) {
        if (asset.target() == Reference.AssetType.FONT) {
            fonts.relink(asset.name());
        } else {
            images.relink(asset.name());
        }
    }

    private void importFile(Path file, Point at) {
        if (FilePicker.FileType.ARRAYS.matches(file) && !SourcePictures.isRaw(file)) {
            jobs.run("Reading " + file.getFileName(), () -> contentsOf(file), contents -> {
                contents.pictures().ifPresent(found -> images.importArrays(found, at));
                if (contents.hasFonts()) {
                    fonts.importFile(file);
                }
            });
        } else if (FilePicker.FileType.FONTS.matches(file) && !FilePicker.FileType.IMAGES.matches(file)) {
            fonts.importFile(file);
        } else {
            images.importFiles(List.of(file), at, false);
        }
    }

    private record SourceContents(boolean hasFonts, Optional<SourcePictures> pictures) {}

    /** Beside a font, only the pictures that need no guess are taken: the other arrays are likely the font's own. */
    private static SourceContents contentsOf(Path file) {
        if (!Fonts.holdsFonts(InputFiles.bytes(file, Fonts.MOST_MEBIBYTES), file.toString())) {
            return new SourceContents(false, Optional.of(SourcePictures.read(file, ArrayOptions.NONE)));
        }
        try {
            List<FoundPicture> certain = SourcePictures.read(file, ArrayOptions.NONE).pictures().stream()
                    .filter(picture -> picture.guess().isEmpty())
                    .toList();
            return new SourceContents(true, Optional.of(new SourcePictures(certain, "", List.of())));
        } catch (UserException noPictures) {
            return new SourceContents(true, Optional.empty());
        }
    }
}
