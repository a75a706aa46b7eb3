package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.LayerCompiler;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An element where it stands in a screen, with what it inherits from the groups around it.
 *
 * @param shown whether neither it nor any of those groups is hidden
 * @param blinks whether it or one of those groups does
 * @param conditions those of the groups
 * @param silenced its own {@code ignore} list and those of the groups
 */
record LocatedElement(
        Element element,
        Problem.Location location,
        boolean shown,
        boolean blinks,
        List<Condition> conditions,
        Set<String> silenced) {
    /** Lists a screen's elements back to front, each group before its children. */
    static List<LocatedElement> of(Design design, ScreenId screen) {
        List<LocatedElement> elements = new ArrayList<>();
        var root = new Element(new Group(design.screen(screen).elements()));
        new LocatedElement(root, new Problem.Location(screen, List.of()), true, false, List.of(), Set.of())
                .addChildren(elements);
        return elements;
    }

    /** Returns it as not shown if its conditions rule out the renderer's language. */
    LocatedElement inLanguageOf(Renderer renderer) {
        try {
            return !renderer.isTranslated()
                            || LayerCompiler.canShow(
                                    plus(conditions, element.when()).stream()
                                            .flatMap(condition -> condition.comparisons(renderer).stream())
                                            .toList(),
                                    renderer)
                    ? this
                    : new LocatedElement(element, location, false, blinks, conditions, silenced);
        } catch (UserException e) {
            return this;
        }
    }

    boolean silences(Check check) {
        return silenced.contains(Words.id(check));
    }

    Problem problem(Check check, UserException message) {
        return new Problem(check, message, element, location, null);
    }

    /** Returns the warning, unless it is silenced here. */
    Stream<Problem> warn(Check check, String problem, String cure) {
        return silences(check) ? Stream.empty() : Stream.of(problem(check, new UserException(problem, cure)));
    }

    private void addChildren(List<LocatedElement> elements) {
        List<Element> children = element.children();
        for (int i = 0; i < children.size(); i++) {
            Element child = children.get(i);
            Set<String> ids = new HashSet<>(silenced);
            child.ignore().forEach(id -> ids.add(Words.lower(id)));
            var located = new LocatedElement(
                    child,
                    new Problem.Location(location.screen(), plus(location.path(), i)),
                    shown && !child.hidden(),
                    blinks || child.blink() > 0,
                    element.when().isEmpty() ? conditions : plus(conditions, element.when()),
                    Set.copyOf(ids));
            elements.add(located);
            located.addChildren(elements);
        }
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
