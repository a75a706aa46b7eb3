package dev.oledsmith.cli;

import dev.oledsmith.check.Checks;
import dev.oledsmith.check.Problem;
import dev.oledsmith.check.estimate.EstimateReport;
import dev.oledsmith.check.estimate.Estimates;
import dev.oledsmith.check.estimate.LanguageCosts;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.export.Targets;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Lists a project's problems, and estimates its firmware, current, battery life and burn-in.",
        footer = "%nExample: oledsmith check boiler.oled.json --strict --heat-map wear.png")
final class CheckCommand extends Subcommand {
    private static final int HEAT_MAP_SIZE = 1080;

    @Parameters(paramLabel = "FILE", description = "The project.")
    private Path file;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--strict", description = "Exit with 1 on warnings too, not only on errors.")
    private boolean strict;

    @Option(
            names = "--target",
            paramLabel = "TARGET",
            completionCandidates = ExportCommand.TargetIds.class,
            description = "Check size and pace for this export target; by default the project's.")
    private @Nullable String targetId;

    @Option(names = "--heat-map", paramLabel = "OUT", description = "Draw how long each pixel is lit, to a .png file.")
    private @Nullable Path heatMap;

    @Override
    public void run() {
        if (heatMap != null && !Words.lower(heatMap.toString()).endsWith(".png")) {
            throw misuse(new UserException(heatMap.toString(), "a heat map is a PNG", "End the name in .png."));
        }
        Optional<String> target = Optional.ofNullable(targetId)
                .map(id -> asUsage(() -> Targets.named(id)).id());
        ProjectFile.Opened opened = ProjectFile.open(file);
        var renderer = new Renderer(opened.design(), new AssetCache());
        var costs = new FirmwareCosts(renderer);
        Optional<String> built = target.or(() -> Checks.targetOf(opened.design()));
        List<Problem> problems = Checks.run(renderer, costs, built);
        renderer.catalogue().guesses().forEach(guess -> message("note: " + guess));
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.size() - errors;
        // Estimates of placeholders would mislead.
        Optional<Estimates> estimates = errors > 0 ? Optional.empty() : Optional.of(Estimates.of(renderer, costs));
        Optional<LanguageCosts> languages = estimates.flatMap(found -> LanguageCosts.of(renderer, costs, built));
        String count = Words.counted(errors, "error") + " and " + Words.counted(warnings, "warning");
        if (json) {
            List<Object> all =
                    problems.stream().map(problem -> toJson(problem, opened)).toList();
            Map<String, Object> report =
                    JsonWriter.object("errors", errors, "warnings", warnings, "problems", JsonWriter.tall(all));
            estimates.map(EstimateReport::json).ifPresent(report::putAll);
            languages.ifPresent(found -> report.put("languages", found.json()));
            result(JsonWriter.write(JsonWriter.tall(report)).stripTrailing());
        } else {
            problems.forEach(problem -> result(placeOf(problem, opened) + ": " + Words.id(problem.severity()) + ": "
                    + problem.named(opened.design()).getMessage() + " [" + Words.id(problem.check()) + "]"));
            result(problems.isEmpty() ? "No problems." : count + ".");
            estimates.ifPresent(found -> result("\n" + String.join("\n", EstimateReport.lines(found))));
            languages.ifPresent(found -> result(Words.capitalised(found.sentence())));
        }
        if (heatMap != null && estimates.isPresent()) {
            AtomicFiles.write(
                    heatMap, ImageEncoder.encode(estimates.get().wear().heatMap(HEAT_MAP_SIZE, HEAT_MAP_SIZE), "png"));
        }
        if (errors > 0 || (strict && warnings > 0)) {
            throw new UserException(
                    file.toString(),
                    "it has " + count,
                    errors > 0
                            ? "Mend the errors first."
                            : "Mend each, or add its id to the \"ignore\" list of its element, its screen or the product.");
        }
    }

    private String placeOf(Problem problem, ProjectFile.Opened opened) {
        return opened.placeOf().apply(problem.subject()).orElse(file.toString());
    }

    private Object toJson(Problem problem, ProjectFile.Opened opened) {
        Map<String, Object> entry = JsonWriter.object(
                "severity", problem.severity(), "check", problem.check(), "place", placeOf(problem, opened));
        Problem.Location location = problem.location();
        if (location != null) {
            entry.put(
                    location.screen().noun(),
                    opened.design().screen(location.screen()).name());
        }
        if (location != null && problem.subject() instanceof Element element) {
            entry.put("element", element.label());
            entry.put("path", location.path());
        }
        entry.putAll(JsonWriter.object("language", problem.language()));
        entry.put("message", String.valueOf(problem.message().getMessage()));
        return entry;
    }
}
