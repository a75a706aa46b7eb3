package dev.oledsmith.studio.model;

import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.export.BridgeSketch;
import dev.oledsmith.export.OutputFile;
import dev.oledsmith.export.OutputFolder;
import dev.oledsmith.export.Targets;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;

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
        Renderer renderer = editor.renderer().at(0);
        jobs.run(
                "Exporting",
                () -> generate(renderer, settings),
                files -> write(settings.folder().file(), files));
    }

    /** Writes the bridge sketch into a new folder of the chosen one. */
    public void saveBridge() {
        services.files().folder("Choose Where to Put the Bridge Sketch").ifPresent(parent -> {
            Path folder = parent.resolve("oledsmith_bridge");
            jobs.run(
                    "Writing the bridge",
                    () -> BridgeSketch.generate(folder, EnumSet.allOf(BusKind.class)),
                    files -> write(folder, files));
        });
    }

    private static List<OutputFile> generate(Renderer renderer, ExportSettings settings) {
        Checks.run(renderer).stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .findFirst()
                .ifPresent(problem -> {
                    throw problem.message().at("Nothing was exported");
                });
        return Targets.named(settings.target()).generate(renderer, settings.javaPackage());
    }

    private void write(Path folder, List<OutputFile> files) {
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
                written -> services.notices()
                        .accept(Notice.info("Wrote " + Words.counted(written.size(), "file") + " to " + folder + ".")),
                failure -> services.notices().accept(Notice.of(failure)));
    }
}
