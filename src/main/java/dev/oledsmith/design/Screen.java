package dev.oledsmith.design;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.io.UserException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A screen or a shared component: named elements, back to front.
 *
 * @param share how long a screen is on show, relative to the others
 * @param on what keys, time and values do while it is on show
 * @param ignore the ids of the checks that stay silent about it
 */
public record Screen(
        String name, List<Element> elements, List<Guide> guides, int share, List<Handler> on, List<String> ignore) {
    public static final int LARGEST_SHARE = 10_000;
    private static final int MOST_TRIGGERS = 200;

    public Screen {
        if (share < 0 || share > LARGEST_SHARE) {
            throw new UserException("a share of " + share + " is out of range", "Use 0 to " + LARGEST_SHARE + ".");
        }
        Limits.requireName(name);
        elements = List.copyOf(elements);
        on = List.copyOf(on);
        ignore = List.copyOf(ignore);
        if (on.size() > MOST_TRIGGERS
                || on.stream().map(Handler::trigger).distinct().count() < on.size()) {
            throw new UserException(
                    "a screen has up to " + MOST_TRIGGERS + " triggers, each once", "Join their actions.");
        }
        // The order of the file, so that a screen equals itself after saving and opening.
        guides = guides.stream()
                .distinct()
                .sorted(Comparator.comparing((Guide guide) -> !guide.vertical()).thenComparing(Guide::position))
                .toList();
    }

    public Screen(String name, List<Element> elements) {
        this(name, elements, List.of(), 1, List.of(), List.of());
    }

    public Screen withName(String other) {
        return new Screen(other, elements, guides, share, on, ignore);
    }

    public Screen withElements(List<Element> others) {
        return new Screen(name, others, guides, share, on, ignore);
    }

    public Screen withGuides(List<Guide> others) {
        return new Screen(name, elements, others, share, on, ignore);
    }

    public Screen withShare(int other) {
        return new Screen(name, elements, guides, other, on, ignore);
    }

    public Screen withOn(List<Handler> others) {
        return new Screen(name, elements, guides, share, others, ignore);
    }

    public Screen withIgnore(List<String> others) {
        return new Screen(name, elements, guides, share, on, others);
    }

    public Screen withReferences(Function<Reference, String> newName) {
        return withElements(elements.stream()
                        .map(element -> element.renamed(newName))
                        .toList())
                .withHandlerFormulas(formula -> formula.renamed(value -> newName.apply(Reference.value(value))));
    }

    /** Returns it with each expression changed: in its elements, their rows, and its triggers and actions. */
    public Screen withFormulas(UnaryOperator<Formula> change) {
        return withElements(elements.stream()
                        .map(element -> element.withFormulas(change))
                        .toList())
                .withHandlerFormulas(change);
    }

    private Screen withHandlerFormulas(UnaryOperator<Formula> change) {
        return withOn(on.stream().map(handler -> handler.withFormulas(change)).toList());
    }
}
