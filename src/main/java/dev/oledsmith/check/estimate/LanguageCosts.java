package dev.oledsmith.check.estimate;

import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.export.cost.UnoBuild;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.render.language.LanguageSubset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What each language takes in flash: the estimate for the whole build, less that for a build without it.
 *
 * @param flash in bytes, by language
 */
public record LanguageCosts(UnoBuild build, Map<String, Integer> flash) {
    /** Takes a target's smallest build, or else the driver's. Nothing if there is one language, or no such build. */
    public static Optional<LanguageCosts> of(Renderer renderer, FirmwareCosts whole, Optional<String> target) {
        List<String> all = renderer.languages();
        UnoBuild build =
                target.flatMap(id -> UnoBuild.of(id).stream().findFirst()).orElse(UnoBuild.DRIVER);
        if (all.size() < 2 || whole.of(build).isEmpty()) {
            return Optional.empty();
        }
        Map<String, Integer> flash = new LinkedHashMap<>();
        for (String language : all) {
            List<String> others =
                    all.stream().filter(code -> !code.equals(language)).toList();
            new FirmwareCosts(LanguageSubset.of(renderer, others))
                    .of(build)
                    .ifPresent(without ->
                            flash.put(language, whole.of(build).orElseThrow().flash() - without.flash()));
        }
        return Optional.of(new LanguageCosts(build, flash));
    }

    /** Returns a sentence that starts in lower case. */
    public String sentence() {
        return flash.entrySet().stream()
                .map(cost -> cost.getKey() + " " + Words.counted(cost.getValue(), "byte"))
                .collect(Collectors.joining(
                        ", ", "flash for each language, as estimated for " + build.title() + " on an Uno: ", "."));
    }

    /** Returns a value for {@link JsonWriter}. */
    public Object json() {
        return JsonWriter.object("build", build, "flash", flash);
    }
}
