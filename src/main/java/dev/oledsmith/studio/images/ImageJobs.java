package dev.oledsmith.studio.images;

import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.PastedPictures;
import dev.oledsmith.studio.document.Services;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Takes pictures and arrays into the project and out of it, off the UI thread. */
public final class ImageJobs {
    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final ImagePrompts prompts;

    public ImageJobs(Editor editor, Services services, Jobs jobs, ImagePrompts prompts) {
        this.prompts = prompts;
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
        ImageFollowUps.install(editor, services);
    }

    /** Several files are the frames of one animation, in the order of their names. With {@code ask}, the settings are shown first. */
    public void importFiles(List<Path> files, Point at, boolean ask) {
        Path first = files.get(0);
        if (FilePicker.FileType.ARRAYS.matches(first)) {
            jobs.run(
                    "Reading " + first.getFileName(),
                    () -> SourcePictures.read(first, ArrayOptions.NONE),
                    found -> importArrays(found, at));
            return;
        }
        Comparator<Path> numerically = Comparator.<Path>comparingInt(
                        file -> file.toString().length())
                .thenComparing(Comparator.naturalOrder());
        var plain = new ImageAsset.Linked(
                files.stream().sorted(numerically).map(Source::new).toList(), Conversion.DEFAULT);
        Box canvas = editor.design().panel().canvas();
        jobs.run(
                "Importing " + first.getFileName(),
                plain::decode,
                frames -> Optional.of(new ImageAsset.Linked(plain.sources(), ConversionModel.usual(frames, canvas)))
                        .flatMap(fitted -> ask ? prompts.conversion(fitted, frames, canvas) : Optional.of(fitted))
                        .ifPresent(image -> load(image, clip -> {
                            editor.apply(
                                    "Add image",
                                    state -> AssetEdits.placeImage(
                                            state, InputFiles.stem(first), image, clip.first(), at));
                            tellOfLosses(first, image);
                        })));
    }

    private void tellOfLosses(Path file, ImageAsset.Linked image) {
        jobs.run(
                "Checking " + file.getFileName(),
                image::warnings,
                warnings -> warnings.stream()
                        .findFirst()
                        .ifPresent(warning -> services.notices()
                                .accept(Notice.warning(file.getFileName() + ": " + warning.replace(" --", " ")))));
    }

    /** A pasted picture is kept as a file, so that its settings can be changed later. Saving copies it beside the project. */
    public void importPasted(Supplier<GreyImage> picture, Point at) {
        jobs.run(
                "Pasting",
                () -> PastedPictures.store(services.settings().folder(), picture.get()),
                file -> importFiles(List.of(file), at, false));
    }

    public void importArrays(SourcePictures found, Point at) {
        new ArrayImport(editor, services.notices(), jobs, prompts).add(found, at);
    }

    /** Shows a linked image's settings again. */
    public void changeSettings(String name) {
        if (editor.design().library().images().get(name) instanceof ImageAsset.Linked linked) {
            jobs.run(
                    "Reading " + name,
                    new ImageAsset.Linked(linked.sources(), Conversion.DEFAULT)::decode,
                    frames -> prompts.conversion(
                                    linked, frames, editor.design().panel().canvas())
                            .ifPresent(changed -> replace("Change image settings", name, changed)));
        } else {
            services.notices()
                    .accept(Notice.warning(
                            "This image is kept as pixels, so it has no settings. Relink it to a file to have them."));
        }
    }

    public void relink(String name) {
        Conversion conversion = editor.design().library().images().get(name) instanceof ImageAsset.Linked linked
                ? linked.conversion()
                : Conversion.DEFAULT;
        services.files()
                .open("Relink image " + Words.quoted(name), FilePicker.FileType.IMAGES)
                .ifPresent(file ->
                        replace("Relink image", name, new ImageAsset.Linked(List.of(new Source(file)), conversion)));
    }

    public void export(String name, String wantedName, ImageFormat format, ImageFormat.Style style) {
        Clip clip = editor.renderer().clip(name);
        String identifier = ImageFormat.names(List.of(wantedName)).get(0);
        services.files()
                .saveOther(format.fileName(identifier))
                .ifPresent(file -> jobs.run(
                        "Exporting " + name,
                        () -> {
                            AtomicFiles.write(
                                    file, format.write(Map.of(identifier, clip), InputFiles.stem(file), style));
                            return file;
                        },
                        written -> services.notices().accept(Notice.info("Wrote " + written + "."))));
    }

    private void replace(String label, String name, ImageAsset.Linked image) {
        load(image, clip -> editor.apply(label, state -> state.withLibrary(library -> library.withImage(name, image))));
    }

    private void load(ImageAsset.Linked image, Consumer<Clip> loaded) {
        AssetCache assets = editor.renderer().assets();
        jobs.run("Converting", () -> assets.image(image).orThrow(), loaded);
    }
}
