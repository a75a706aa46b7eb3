package dev.oledsmith.export.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.export.api.Frozen;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.FontFormat;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.export.source.Identifier;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        Iterator<Identifier> ids = screenIds().iterator();
        return renderer.design().screens().stream()
                .map(screen -> {
                    Bitmap frame = renderer.render(screen);
                    return new NamedPicture(
                            screen.name(), ids.next(), Clip.of(turned ? panel().onGlass(frame) : frame));
                })
                .toList();
    }

    List<NamedPicture> images() {
        Iterator<Identifier> ids = imageIds().iterator();
        return renderer.design().library().images().keySet().stream()
                .map(name -> new NamedPicture(name, ids.next(), renderer.clip(name)))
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
        Map<String, Identifier> ids = fontIds();
        Map<String, FontJob> jobs = new LinkedHashMap<>();
        FontUse.of(renderer).forEach((name, use) -> {
            Identifier id = ids.get(name);
            if (id != null) {
                jobs.put(
                        name,
                        new FontJob(
                                prefix() + "_font_" + id.id(),
                                renderer.font(name).subset(use.characters()::get),
                                use.strings(),
                                note -> notes.add("font " + Words.quoted(name) + ": " + note)));
            }
        });
        return jobs;
    }

    List<Identifier> screenIds() {
        return new Identifiers().claimAll(ApiName.screens(renderer.design()));
    }

    List<Identifier> imageIds() {
        return new Identifiers()
                .claimAll(ApiName.images(renderer.design()).stream()
                        .map(name -> name.withSuffixes("_width", "_height"))
                        .toList());
    }

    /** A font's file is named after it, and a build may list that file, so the released identifier comes first. */
    Map<String, Identifier> fontIds() {
        List<String> used = FontUse.of(renderer).entrySet().stream()
                .filter(use -> !renderer.font(use.getKey())
                        .subset(use.getValue().characters()::get)
                        .glyphs()
                        .isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Identifier> ids = new LinkedHashMap<>();
        new Identifiers()
                .claimAll(ApiName.of(renderer.design(), ChosenIds.IdKind.FONT, used))
                .forEach(id -> ids.put(id.name().text(), id.releasedFirst()));
        return ids;
    }

    /** Returns the aliases of the C symbols of the pictures, and of those {@code fonts} that are written. */
    private List<Alias> aliases(Collection<String> fonts) {
        String macro = Words.upper(prefix()) + "_IMAGE_%S";
        return Stream.of(
                        Alias.of(screenIds(), prefix() + "_screen_%s").stream(),
                        Alias.of(imageIds(), prefix() + "_image_%s", macro + "_WIDTH", macro + "_HEIGHT").stream(),
                        Alias.of(fontIds().values(), prefix() + "_font_%s").stream()
                                .filter(font -> fonts.contains(font.symbol())))
                .flatMap(aliases -> aliases)
                .toList();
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
                fonts,
                aliases(fonts));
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

    /** Refuses a panel whose controller a library has no driver for. */
    void requireController(String library, boolean known) {
        if (!known) {
            throw new UserException(
                    panel().profile().id(),
                    library + " has no driver for the " + panel().profile().controller(),
                    "Use the target c-driver, arduino or micropython, which drive every panel; or c, for the pictures alone.");
        }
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
                        && panel().profile().controller().family().has(ChipSetting.POWER),
                "external supply");
    }

    Output output(List<OutputFile> files) {
        return new Output(files, notes, caveats);
    }
}
