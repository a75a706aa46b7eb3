package dev.oledsmith.check;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.translation.LanguageCodes;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Opens a project for output, where a placeholder would be a wrong result. */
public final class CheckedProject {
    private CheckedProject() {}

    /** Fails at the first error, naming its line. Missing glyphs go to the listener. */
    public static Renderer open(Path file, Consumer<String> warnings) {
        return open(file, new AssetCache(), warnings);
    }

    public static Renderer open(Path file, AssetCache assets, Consumer<String> warnings) {
        return open(file, assets, List.of(), warnings);
    }

    /** Leaves out the problems of languages other than those named, if any are. */
    public static Renderer open(Path file, AssetCache assets, List<String> languages, Consumer<String> warnings) {
        ProjectFile.Opened opened = ProjectFile.open(file);
        var renderer = new Renderer(opened.design(), assets);
        renderer.catalogue().guesses().forEach(warnings);
        for (Problem problem : Checks.essential(renderer)) {
            String language = problem.language();
            if (language != null
                    && !languages.isEmpty()
                    && LanguageCodes.find(languages, language).isEmpty()) {
                continue;
            }

            UserException placed = problem.message()
                    .at(opened.placeOf().apply(problem.subject()).orElse(file.toString()));
            if (problem.isError()) {
                throw placed;
            }
            warnings.accept(placed.getMessage());
        }
        return renderer;
    }
}
