package dev.oledsmith.check;

import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.render.language.ProjectText;
import dev.oledsmith.render.language.ProjectTexts;
import dev.oledsmith.translation.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the translations themselves. How they fit is left to the checks that every language goes through. */
public final class LanguageChecks {
    private static final int MOST_QUOTED = 4;

    private LanguageChecks() {}

    /** Fails unless a translation shows the values that its source shows, in formats that suit them. */
    public static void requireSameValues(String source, String translation, Values values) {
        var original = new TextTemplate(source);
        var translated = new TextTemplate(translation);
        if (!original.formulas().equals(translated.formulas())) {
            throw new UserException(
                    Words.quoted(translation) + " has " + listed(translated) + ", but its source "
                            + Words.quoted(source) + " has " + listed(original),
                    "Keep the names in braces as they are; only their order and formats may change.");
        }
        // In an option or a label, a brace is only a brace.
        if (isSound(original, values)) {
            translated.requireClosedBraces();
            translated.require(values);
        }
    }

    static Stream<Problem> unreadableFiles(Renderer renderer) {
        return renderer.catalogue().failures().stream()
                .map(failure ->
                        new Problem(Check.BROKEN, failure, renderer.design().languages()));
    }

    /** Returns the errors in the translations of an element's texts, or else a warning for those that have none. */
    static Stream<Problem> of(LocatedElement located, Renderer renderer) {
        if (!renderer.isTranslated()) {
            return Stream.empty();
        }
        List<Problem> errors = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (String source : ProjectTexts.of(located.element().drawable(), renderer)) {
            Optional<Translation> translation = renderer.catalogue().find(renderer.language(), source);
            try {
                translation.ifPresent(found -> requireSameValues(source, found.text(), renderer));
            } catch (UserException e) {
                errors.add(located.problem(
                        Check.BROKEN, e.at(translation.orElseThrow().place())));
            }
            if (translation.isEmpty() && ProjectText.needsTranslation(source)) {
                lacking.add(Words.quoted(source));
            }
        }
        boolean isSource =
                renderer.language().equals(renderer.design().languages().sourceCode());
        // A file that cannot be read would make every text a warning.
        if (!errors.isEmpty()
                || lacking.isEmpty()
                || isSource
                || !located.shown()
                || !renderer.catalogue().failures().isEmpty()) {
            return errors.stream();
        }
        String more = lacking.size() > MOST_QUOTED ? " and " + (lacking.size() - MOST_QUOTED) + " more" : "";
        return located.warn(
                Check.UNTRANSLATED,
                String.join(", ", lacking.subList(0, Math.min(lacking.size(), MOST_QUOTED))) + more
                        + (lacking.size() == 1 ? " has" : " have") + " no translation, so the source text shows",
                "Translate it in "
                        + renderer.catalogue()
                                .fileOf(renderer.language())
                                .map(Path::getFileName)
                                .map(Path::toString)
                                .orElse("a file")
                        + "; oledsmith texts lists every text there.");
    }

    private static boolean isSound(TextTemplate template, Values values) {
        try {
            template.require(values);
            return !template.hasStrayBrace();
        } catch (UserException e) {
            return false;
        }
    }

    private static String listed(TextTemplate template) {
        return template.formulas().isEmpty()
                ? "no value"
                : template.formulas().stream()
                        .map(formula -> "{" + formula + "}")
                        .collect(Collectors.joining(" "));
    }
}
