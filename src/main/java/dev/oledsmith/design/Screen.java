package dev.oledsmith.design;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.UserException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * A screen or a shared component: named elements, back to front.
 *
 * @param share how long a screen is on show, relative to the others
 */
public record Screen(String name, List<Element> elements, List<Guide> guides, int share) {
    public static final int LARGEST_SHARE = 10_000;

    public Screen {
        if (share < 0 || share > LARGEST_SHARE) {
            throw new UserException("a share of " + share + " is out of range", "Use 0 to " + LARGEST_SHARE + ".");
        }
        Limits.requireName(name);
        elements = List.copyOf(elements);
        // The order of the file, so that a screen equals itself after saving and opening.
        guides = guides.stream()
                .distinct()
                .sorted(Comparator.comparing((Guide guide) -> !guide.vertical()).thenComparing(Guide::position))
                .toList();
    }

    public Screen(String name, List<Element> elements) {
        this(name, elements, List.of(), 1);
    }

    public Screen withName(String other) {
        return new Screen(other, elements, guides, share);
    }

    public Screen withElements(List<Element> others) {
        return new Screen(name, others, guides, share);
    }

    public Screen withGuides(List<Guide> others) {
        return new Screen(name, elements, others, share);
    }

    public Screen withShare(int other) {
        return new Screen(name, elements, guides, other);
    }

    public Screen withReferences(Function<Reference, String> newName) {
        return withElements(
                elements.stream().map(element -> element.renamed(newName)).toList());
    }
}
