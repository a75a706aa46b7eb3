package dev.oledsmith.design;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that hold between the parts of a design. Both the reader and the editor apply them. */
public final class Limits {
    /** The limit on screens, and on each of components, fonts, images and values. */
    public static final int MOST_NAMED = 2000;

    private static final int LONGEST_NAME = 200;
    private static final int MOST_ELEMENTS = 200_000;
    private static final int MOST_ON_A_SCREEN = 20_000;
    private static final int DEEPEST_NESTING = 32;

    private final Design design;
    /** The components being counted, which must not come up again. */
    private final Set<String> entered = new HashSet<>();

    private int onScreen;

    private Limits(Design design) {
        this.design = design;
    }

    public static void requireName(String name) {
        requireShortName(name);
        if (name.isBlank()) {
            throw new UserException(
                    Words.quoted(name) + " cannot be a name", "Use 1 to " + LONGEST_NAME + " characters.");
        }
    }

    /** For an element, which needs no name. */
    public static void requireShortName(String name) {
        if (name.length() > LONGEST_NAME) {
            throw new UserException(
                    Words.quoted(name) + " cannot be a name, as it has " + name.length() + " characters",
                    "Use 1 to " + LONGEST_NAME + " characters.");
        }
    }

    public static void requireValueName(String name) {
        if (!TextTemplate.isValueName(name)) {
            throw new UserException(
                    Words.quoted(name) + " cannot name a value",
                    "Start with a letter, and use only letters, digits, _ and -.");
        }
    }

    public static void require(Design design) {
        requireName(design.name());
        if (design.screens().isEmpty()) {
            throw new UserException("a project needs a screen", "Add another one first.");
        }
        requireNames("screen", design.screens().stream().map(Screen::name).toList());
        for (Reference.AssetType target : Reference.AssetType.values()) {
            requireNames(Words.id(target), design.names(target));
        }
        design.library().values().keySet().forEach(Limits::requireValueName);
        design.languages().requireValue(design.library());
        int total = 0;
        for (ScreenId id : design.screenIds()) {
            var limits = new Limits(design);
            try {
                limits.count(design.screen(id).elements(), 0);
            } catch (UserException e) {
                throw e.at(id.noun() + " " + Words.quoted(design.screen(id).name()));
            }
            total += limits.onScreen;
            requireInAll(total);
        }
    }

    /** Lets a reader refuse a file by its counts so far, before it spends time on the elements themselves. */
    public static void requireCounts(int screens, int elementsOnAScreen, int elementsInAll) {
        requireAtMost(screens, MOST_NAMED, "screen", "Split the project.");
        requireOnScreen(elementsOnAScreen);
        requireInAll(elementsInAll);
    }

    private static void requireNames(String noun, List<String> names) {
        requireAtMost(names.size(), MOST_NAMED, noun, "Split the project.");
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            requireName(name);
            if (!seen.add(name)) {
                throw new UserException("there are two " + noun + "s called " + Words.quoted(name), "Rename one.");
            }
        }
    }

    private static void requireOnScreen(int elements) {
        requireAtMost(elements, MOST_ON_A_SCREEN, "element", "Spread them over more screens.");
    }

    private static void requireInAll(int elements) {
        requireAtMost(elements, MOST_ELEMENTS, "element", "Split the project.");
    }

    private static void requireAtMost(int count, int limit, String noun, String cure) {
        if (count > limit) {
            throw new UserException("this is past the limit of " + Words.counted(limit, noun), cure);
        }
    }

    /** Counts components as often as they are placed, since that is what drawing them costs. */
    private void count(List<Element> elements, int depth) {
        requireAtMost(depth, DEEPEST_NESTING, "nested group", "Ungroup some.");
        onScreen += elements.size();
        requireOnScreen(onScreen);
        for (Element element : elements) {
            if (element.drawable() instanceof Group group) {
                count(group.elements(), depth + 1);
            } else if (element.drawable() instanceof Instance instance) {
                if (!entered.add(instance.component())) {
                    throw new UserException(
                            "component " + Words.quoted(instance.component()) + " would contain itself",
                            "Place it on a screen or in another component.");
                }
                design.component(instance.component()).ifPresent(screen -> count(screen.elements(), depth + 1));
                entered.remove(instance.component());
            }
        }
    }
}
