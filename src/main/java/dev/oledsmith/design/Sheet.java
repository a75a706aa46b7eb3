package dev.oledsmith.design;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A screen or a shared component: named elements, back to front. */
public record Sheet(String name, List<Element> elements, List<Guide> guides) {
    public Sheet {
        Limits.requireName(name);
        elements = List.copyOf(elements);
        // The order of the file, so that a sheet equals itself after saving and opening.
        guides = guides.stream()
                .distinct()
                .sorted(Comparator.comparing((Guide guide) -> !guide.vertical()).thenComparing(Guide::position))
                .toList();
    }

    public Sheet(String name, List<Element> elements) {
        this(name, elements, List.of());
    }

    public Sheet withName(String other) {
        return new Sheet(other, elements, guides);
    }

    public Sheet withElements(List<Element> others) {
        return new Sheet(name, others, guides);
    }

    public Sheet withGuides(List<Guide> others) {
        return new Sheet(name, elements, others);
    }

    public Sheet withReferences(Function<Reference, String> newName) {
        return withElements(
                elements.stream().map(element -> element.renamed(newName)).toList());
    }
}
