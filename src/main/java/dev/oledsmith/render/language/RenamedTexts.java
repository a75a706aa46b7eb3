package dev.oledsmith.render.language;

import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.translation.Catalogue;
import dev.oledsmith.translation.TranslationFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps texts translated when the names in their braces change. */
public final class RenamedTexts {
    private RenamedTexts() {}

    /**
     * Adds each changed text to the translation files, with the translations of its earlier form. That form stays in
     * them too, as the rename may be undone or never saved. Returns whether anything was written.
     */
    public static boolean translate(Renderer before, Renderer after) {
        Catalogue catalogue = before.catalogue();
        String sourceCode = before.design().languages().sourceCode();
        Map<Path, TranslationFile> changed = new LinkedHashMap<>();
        renamed(sources(before), sources(after)).forEach((old, now) -> {
            for (String language : catalogue.languages()) {
                catalogue
                        .find(language, old.source())
                        .ifPresent(found -> changed.computeIfAbsent(
                                        catalogue.fileOf(language).orElseThrow(),
                                        path -> TranslationFile.read(path, sourceCode))
                                .put(
                                        language,
                                        now.source(),
                                        new TextTemplate(found.text())
                                                .following(old, now)
                                                .source()));
            }
        });
        AtomicFiles.writeAll(changed.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().bytes())));
        return !changed.isEmpty();
    }

    /** Pairs the texts that went with those that came. Of several that differ only in their expressions, the order tells. */
    private static Map<TextTemplate, TextTemplate> renamed(Set<TextTemplate> before, Set<TextTemplate> after) {
        Map<TextTemplate, Deque<TextTemplate>> come = after.stream()
                .filter(text -> !before.contains(text))
                .collect(
                        Collectors.groupingBy(TextTemplate::withoutFormulas, Collectors.toCollection(ArrayDeque::new)));
        Map<TextTemplate, TextTemplate> pairs = new LinkedHashMap<>();
        for (TextTemplate text : before) {
            Deque<TextTemplate> alike = come.get(text.withoutFormulas());
            if (!after.contains(text) && alike != null && !alike.isEmpty()) {
                pairs.put(text, alike.remove());
            }
        }
        return pairs;
    }

    private static Set<TextTemplate> sources(Renderer renderer) {
        return ProjectTexts.of(renderer).stream()
                .map(text -> new TextTemplate(text.source()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
