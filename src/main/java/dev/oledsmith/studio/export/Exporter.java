package dev.oledsmith.studio.export;

import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.files.ExportOwner;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exports from the designer. The target and the folder are part of the design, so they are saved with it. */
public final class Exporter {
    private final Editor editor;
    private final Services services;
    private final Jobs jobs;

    public Exporter(Editor editor, Services services, Jobs jobs) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
    }

    /** Returns the project's target. Until it has one, that is a driver if it has values, which page arrays would freeze. */
    public static Target targetOf(Design design) {
        ExportSettings chosen = design.export();
        return Targets.ALL.stream()
                .filter(target -> chosen != null && target.id().equals(chosen.target()))
                .findFirst()
                .orElseGet(() -> Targets.named(design.library().values().isEmpty() ? "c" : "c-driver"));
    }

    /** Remembers the settings and exports. Like the command line, it refuses a design that has an error. */
    public void export(ExportSettings settings, Optional<Path> projectFile) {
        editor.apply("Export settings", state -> state.withDesign(state.design().withExport(settings)));
        Renderer renderer = editor.savedRenderer();
        produce(
                "Exporting",
                settings.folder().file(),
                () -> generate(renderer, settings),
                () -> ExportOptions.of(settings)
                        .owner(renderer.design(), projectFile, Targets.named(settings.target())));
    }

    /** Writes files that are no export of the design, such as the bridge. */
    public void save(Path folder, Supplier<List<OutputFile>> files) {
        produce(
                "Writing " + folder.getFileName(),
                folder,
                () -> new Output(files.get(), List.of(), List.of()),
                () -> ExportOwner.NONE);
    }

    private void produce(String title, Path folder, Supplier<Output> generator, Supplier<ExportOwner> owner) {
        jobs.run(
                title,
                () -> {
                    Output output = generator.get();
                    return Map.entry(output, new OutputFolder(folder, output.files(), owner.get()).obstacles());
                },
                made -> write(folder, made.getKey(), owner.get(), made.getValue()));
    }

    /** Returns what keeps a design from being exported at all. */
    static Optional<UserException> firstError(Renderer renderer) {
        return Checks.essential(renderer).stream()
                .filter(Problem::isError)
                .findFirst()
                .map(problem -> problem.named(renderer.design()));
    }

    private static Output generate(Renderer renderer, ExportSettings settings) {
        firstError(renderer).ifPresent(error -> {
            throw error.at("Nothing was exported");
        });
        Output output = Targets.named(settings.target()).generate(renderer, ExportOptions.of(settings));
        Optional<String> misfit = new FirmwareCosts(renderer).misfitNote(settings.target());
        return new Output(
                output.files(),
                output.notes(),
                Stream.of(
                                misfit.stream(),
                                ApiName.orderWarnings(renderer.design()).stream()
                                        .map(UserException::getMessage),
                                output.caveats().stream())
                        .flatMap(caveats -> caveats)
                        .toList());
    }

    private void write(Path folder, Output output, ExportOwner owner, List<OutputFolder.Obstacle> obstacles) {
        if (!obstacles.isEmpty() && !mayReplace(obstacles)) {
            return;
        }
        jobs.runToEnd(
                "Writing to " + folder,
                () -> new OutputFolder(folder, output.files(), owner).write(!obstacles.isEmpty()),
                notes -> services.notices().accept(report(folder, output, notes)),
                failure -> services.notices().accept(Notice.of(failure)));
    }

    private boolean mayReplace(List<OutputFolder.Obstacle> obstacles) {
        OutputFolder.Obstacle first = obstacles.get(0);
        String others = obstacles.size() == 1 ? "" : " and " + Words.counted(obstacles.size() - 1, "other file");
        return services.prompts()
                .choose(
                        "Replace " + first.file().getFileName() + others + "?",
                        Words.capitalised(first.reason()) + ".",
                        "Replace")
                .isPresent();
    }

    /** A caveat makes it a warning, which is shown over the canvas. */
    private static Notice report(Path folder, Output output, List<String> notes) {
        String text = Stream.concat(output.remarks().stream(), notes.stream())
                .map(remark -> " " + Words.capitalised(remark))
                .collect(Collectors.joining(
                        "", "Wrote " + Words.counted(output.files().size(), "file") + " to " + folder + ".", ""));
        return output.caveats().isEmpty() ? Notice.info(text) : Notice.warning(text);
    }
}
