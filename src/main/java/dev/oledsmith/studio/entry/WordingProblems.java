package dev.oledsmith.studio.entry;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.ValueEdits;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.util.Optional;
import java.util.function.Function;

/** Finds what is wrong with a text or a condition while it is typed. */
public final class WordingProblems {
    private WordingProblems() {}

    /** A name alone in its braces that is not known is no problem, since finishing the text defines it. Nor is a brace that is still open. */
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

    /** For the expression that a bar or the like follows. */
    public static Optional<String> ofLevel(String typed, Design design) {
        return failure(() -> values(design).level(typed));
    }

    private static Values values(Design design) {
        return new Renderer(design, new AssetCache());
    }

    /** Returns the message that a reader refuses some text with. */
    public static Optional<String> ofReading(String typed, Function<String, ?> reader) {
        return failure(() -> requireNonNull(reader.apply(typed)));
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
