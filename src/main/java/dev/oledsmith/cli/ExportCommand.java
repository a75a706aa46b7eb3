package dev.oledsmith.cli;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.export.ExportOptions;
import dev.oledsmith.export.Output;
import dev.oledsmith.export.OutputFolder;
import dev.oledsmith.export.Target;
import dev.oledsmith.export.Targets;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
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

    @Option(names = "--force", description = "Replace source files that Oledsmith did not write.")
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
        Renderer renderer = CheckedProject.open(file, this::warn);
        ExportSettings remembered = renderer.design().export();
        String packageName =
                Objects.requireNonNullElse(javaPackage, remembered == null ? "" : remembered.javaPackage());
        Output output = target.generate(renderer, ExportOptions.into(folder).withPackage(packageName));
        OutputFolder.write(folder, output.files(), force).forEach(this::result);
        output.remarks().forEach(remark -> message("note: " + remark));
    }
}
