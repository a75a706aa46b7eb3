package dev.oledsmith.render.language;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.translation.LanguageCodes;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.ValueSettings;
import java.util.List;
import java.util.function.UnaryOperator;

/** Cuts a design down to some of its languages. */
public final class LanguageSubset {
    /** No language has this number, so a comparison with it fails, and an action that sets it takes the first. */
    private static final String ABSENT = "(-1)";

    private LanguageSubset() {}

    /** They keep the project's order. Where the project starts in another language, it now starts in the first one named. */
    public static Renderer of(Renderer renderer, List<String> wanted) {
        List<String> all = renderer.languages();
        List<String> named = wanted.stream()
                .map(code ->
                        LanguageCodes.find(all, code.strip()).orElseThrow(() -> Words.unknown("language", code, all)))
                .toList();
        if (named.isEmpty() || named.containsAll(all)) {
            return renderer;
        }
        Design design = renderer.design();
        Library library = design.library();
        ValueSettings settings = library.settingsOf(Values.LANGUAGE);
        UnaryOperator<String> kept = code -> named.contains(code) ? code : named.get(0);
        ChoiceValue declared = (ChoiceValue) requireNonNull(library.values().get(Values.LANGUAGE));
        Design starting = design.withLibrary(library.withSample(Values.LANGUAGE, kept.apply(declared.sampleText()))
                .withSettings(
                        Values.LANGUAGE,
                        settings.withInitial(settings.initial()
                                .map(typed ->
                                        kept.apply(declared.withSample(typed).sampleText())))));
        List<String> dropped =
                all.stream().filter(code -> !named.contains(code)).toList();
        return renderer.withDesign(design.languages()
                .withCodes(all.stream().filter(named::contains).toList())
                .appliedTo(
                        starting.withFormulas(formula -> formula.replacingOptions(Values.LANGUAGE, dropped, ABSENT))));
    }
}
