package dev.oledsmith.cli;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.check.estimate.LanguageCosts;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.api.ExampleSdk;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.render.language.LanguageSubset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes a project's screens for firmware, and prints the files' paths.",
        footer = "%nExample: oledsmith export boiler.oled.json --target c -o firmware/ui")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The project.")
    private Path file;

    @Option(
            names = "--target",
            paramLabel = "TARGET",
            required = true,
            completionCandidates = TargetIds.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String targetId = "";

    @Option(
            names = "--package",
            paramLabel = "NAME",
            description = "The Java package; by default the project's, or none.")
    private @Nullable String javaPackage;

    @Option(
            names = "--template",
            paramLabel = "PATH",
            description = "For --target template: a .mustache file or a folder of them; by default the project's.")
    private @Nullable Path template;

    @Option(
            names = "--language",
            paramLabel = "CODE",
            split = ",",
            description = "Build for these languages only; by default for all of the project's.")
    private List<String> languages = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Write nothing. Print the files that are stale or missing, and exit with 1 if there are any.")
    private boolean check;

    @Option(
            names = "--example",
            paramLabel = "pico|esp-idf",
            description = "For --target c-driver: also write a CMake project for the Pico SDK or ESP-IDF.")
    private @Nullable ExampleSdk example;

    @Option(names = "--force", description = "Replace files that Oledsmith did not write.")
    private boolean force;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write to.")
    private Path folder = Path.of("");

    static final class TargetIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Targets.ALL.stream().map(Target::id).iterator();
        }
    }

    @Override
    public void run() {
        Target target = asUsage(() -> Targets.named(targetId));
        if (javaPackage != null && !target.takesPackage()) {
            throw misuse(new UserException("target " + target.id() + " has no packages", "Leave --package out."));
        }
        if (example != null && !target.takesExample()) {
            throw misuse(new UserException(
                    "target " + target.id() + " has no choice of example",
                    "Use --target c-driver, or leave --example out."));
        }
        if (template != null && !target.takesTemplate()) {
            throw misuse(new UserException(
                    "target " + target.id() + " has its own templates",
                    "Use --target template, or leave --template out."));
        }
        Renderer whole = CheckedProject.open(file, new AssetCache(), languages, this::warn);
        Renderer renderer = asUsage(() -> LanguageSubset.of(whole, languages));
        ExportOptions options = options(renderer.design().export());
        if (target.takesTemplate() && options.template() == null) {
            throw misuse(new UserException(
                    "target template needs your templates",
                    "Add --template with a .mustache file or a folder of them."));
        }
        Output output = target.generate(renderer, options);
        ApiName.orderWarnings(renderer.design()).forEach(warning -> warn(file + ": " + warning.getMessage()));
        var out = new OutputFolder(folder, output.files(), options.owner(renderer.design(), Optional.of(file), target));
        if (check) {
            requireCurrent(out.staleFiles());
            return;
        }
        List<String> notes = out.write(force);
        out.paths().forEach(this::result);
        Stream.concat(output.remarks().stream(), notes.stream()).forEach(remark -> message("note: " + remark));
        var costs = new FirmwareCosts(renderer);
        costs.misfitNote(target.id()).ifPresent(note -> message("note: " + note));
        if (!UnoBuild.of(target.id()).isEmpty()) {
            LanguageCosts.of(renderer, costs, Optional.of(target.id()))
                    .ifPresent(found -> message("note: " + found.sentence()));
        }
    }

    private ExportOptions options(@Nullable ExportSettings remembered) {
        ExportOptions usual = remembered == null ? ExportOptions.into(folder) : ExportOptions.of(remembered);
        return new ExportOptions(
                folder,
                Objects.requireNonNullElse(javaPackage, usual.javaPackage()),
                template == null ? usual.template() : template,
                example);
    }

    private void requireCurrent(List<Path> stale) {
        stale.forEach(this::result);
        if (!stale.isEmpty()) {
            throw new UserException(
                    folder.toString(),
                    Words.counted(stale.size(), "file") + " would change to match " + file,
                    "Export again without --check.");
        }
    }
}
