package dev.oledsmith.studio.entry;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.util.Optional;

/** Finds what is wrong with a text or a condition while it is typed. */
public final class WordingProblems {
    private WordingProblems() {}

    /** A name that is not known is no problem, since finishing the text defines it. Nor is a brace that is still open. */
    public static Optional<String> ofText(String typed, Design design) {
        var template = new TextTemplate(typed);
        if (new TextTemplate(typed.replaceFirst("\\{[^{}\\s]*\\z", "")).hasStrayBrace() && !typed.endsWith("{{")) {
            return Optional.of("A brace is not around a value's name. Write {name}, or {{ for a brace itself.");
        }
        return failure(
                () -> template.require(values(design.withLibrary(ValueEdits.defining(design.library(), template)))));
    }

    public static Optional<String> ofCondition(String typed, Design design) {
        return failure(() -> new Condition(typed).comparisons(values(design)));
    }

    private static Values values(Design design) {
        return new Renderer(design, new AssetCache());
    }

    private static Optional<String> failure(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (UserException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
