package dev.oledsmith.export.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.FontFormat;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A design's screens, images and fonts under identifiers, and what is lost in writing them so. */
final class PictureSet {
    private final Renderer renderer;
    private final ProjectModel project;
    private final List<String> notes = new ArrayList<>();
    private final List<String> caveats;

    PictureSet(Renderer renderer) {
        this.renderer = renderer;
        this.project = ProjectModel.besideLibrary(renderer.design());
        this.caveats = new ArrayList<>(Frozen.caveats(renderer));
    }

    String prefix() {
        return project.prefix();
    }

    PanelSetup panel() {
        return renderer.design().panel();
    }

    /** {@code turned} gives them as they lie on the upright panel, for a library that cannot turn them. */
    List<NamedPicture> screens(boolean turned) {
        var names = new Identifiers();
        return renderer.design().screens().stream()
                .map(screen -> {
                    Bitmap frame = renderer.render(screen);
                    return new NamedPicture(
                            screen.name(),
                            names.claim(screen.name(), "screen"),
                            Clip.of(turned ? panel().onGlass(frame) : frame));
                })
                .toList();
    }

    List<NamedPicture> images() {
        var names = new Identifiers();
        return renderer.design().library().images().keySet().stream()
                .map(name ->
                        new NamedPicture(name, names.claim(name, "image", "_width", "_height"), renderer.clip(name)))
                .toList();
    }

    /** Returns the images for a target that writes one frame of each, and no mask. */
    List<NamedPicture> stills() {
        List<NamedPicture> images = images();
        String moving = images.stream()
                .filter(image -> image.clip().isAnimated())
                .map(image -> Words.quoted(image.name()))
                .collect(Collectors.joining(", "));
        if (!moving.isEmpty()) {
            caveats.add("only the first frame is written of " + moving + "; the `image` command writes them all.");
        }
        return images;
    }

    /** Returns the glyphs that the design can show, in each font that has any. A job is named as its symbol will be. */
    Map<String, FontJob> fonts() {
        var names = new Identifiers();
        Map<String, FontJob> jobs = new LinkedHashMap<>();
        FontUse.of(renderer).forEach((name, use) -> {
            BitmapFont font = renderer.font(name).subset(use.characters()::get);
            if (!font.glyphs().isEmpty()) {
                jobs.put(
                        name,
                        new FontJob(
                                prefix() + "_font_" + names.claim(name, "font"),
                                font,
                                use.strings(),
                                note -> notes.add("font " + Words.quoted(name) + ": " + note)));
            }
        });
        return jobs;
    }

    /** Returns a file for each font, by its symbol. The screens need none of them, so one that does not fit is only left out. */
    Map<String, OutputFile> fontFiles(String formatId) {
        FontFormat format = FontFormats.named(formatId);
        Map<String, OutputFile> files = new LinkedHashMap<>();
        fonts().forEach((name, job) -> {
            try {
                files.put(
                        job.name(),
                        OutputFile.source(job.name() + "." + format.extension(), new String(format.write(job), UTF_8)));
            } catch (UserException e) {
                caveats.add(String.valueOf(
                        e.at("font " + Words.quoted(name) + " is left out").getMessage()));
            }
        });
        return files;
    }

    PackedPictures packed(Layout layout, boolean turned, Collection<String> fonts) {
        return new PackedPictures(
                screens(turned).stream()
                        .map(screen -> PackedPictures.PackedPicture.of(screen, layout))
                        .toList(),
                stills().stream()
                        .map(image -> PackedPictures.PackedPicture.of(image, layout))
                        .toList(),
                fonts);
    }

    /** Fills a template, which also sees the names of {@link ProjectModel}. */
    String fill(String template, Record model) {
        return SourceText.fill(template, model, project);
    }

    /** Records that no set-up is written for the panel. */
    void lacksPanel(String library) {
        caveats.add("there is no " + library + " set-up for " + ProjectModel.describe(panel())
                + ", so only the pictures are written; c-driver and micropython drive every panel.");
    }

    /** Records that a library's own start-up does not follow a choice that the project makes. */
    void ignores(String library, boolean chosen, String what) {
        if (chosen) {
            caveats.add(library + " starts the panel its own way, without the project's " + what + ".");
        }
    }

    /** For a library that always starts the charge pump. */
    void ignoresSupply(String library) {
        ignores(
                library,
                panel().supply() == Supply.EXTERNAL
                        && panel().profile().controller().pumpOff().isPresent(),
                "external supply");
    }

    Output output(List<OutputFile> files) {
        return new Output(files, notes, caveats);
    }
}
