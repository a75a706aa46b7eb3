package dev.oledsmith.studio.export;

import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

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

    /** Remembers the settings and exports. Like the command line, it refuses a design that has an error. */
    public void export(ExportSettings settings) {
        editor.apply("Export settings", state -> state.withDesign(state.design().withExport(settings)));
        Renderer renderer = editor.savedRenderer();
        jobs.run(
                "Exporting",
                () -> generate(renderer, settings),
                output -> write(settings.folder().file(), output));
    }

    /** Writes files that are no export of the design, such as the bridge. */
    public void save(Path folder, Supplier<List<OutputFile>> files) {
        jobs.run(
                "Writing " + folder.getFileName(),
                files,
                made -> write(folder, new Output(made, List.of(), List.of())));
    }

    private static Output generate(Renderer renderer, ExportSettings settings) {
        Checks.essential(renderer).stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw problem.message().at("Nothing was exported");
        });
        return Targets.named(settings.target()).generate(renderer, ExportOptions.of(settings));
    }

    private void write(Path folder, Output output) {
        List<OutputFile> files = output.files();
        List<Path> foreign = OutputFolder.foreignFiles(folder, files);
        if (!foreign.isEmpty()
                && services.prompts()
                        .choose(
                                "Replace " + foreign.get(0).getFileName() + "?",
                                "Oledsmith did not write that file.",
                                "Replace")
                        .isEmpty()) {
            return;
        }
        jobs.runToEnd(
                "Writing to " + folder,
                () -> OutputFolder.write(folder, files, true),
                written -> services.notices().accept(report(folder, output)),
                failure -> services.notices().accept(Notice.of(failure)));
    }

    /** A caveat makes it a warning, which stays until it is dismissed. */
    private static Notice report(Path folder, Output output) {
        String text = output.remarks().stream()
                .map(remark -> " " + Words.capitalised(remark))
                .collect(Collectors.joining(
                        "", "Wrote " + Words.counted(output.files().size(), "file") + " to " + folder + ".", ""));
        return output.caveats().isEmpty() ? Notice.info(text) : Notice.warning(text);
    }
}
