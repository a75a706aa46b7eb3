package dev.oledsmith.check;

import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Layer;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the checks of single elements on the parts that an instance overrides, and reports at the instance. */
final class OverrideChecks {
    private final Renderer renderer;
    private final IdentityHashMap<Element, LocatedElement> inComponents;

    /** @param inComponents the sites of the components' elements */
    OverrideChecks(Renderer renderer, IdentityHashMap<Element, LocatedElement> inComponents) {
        this.renderer = renderer;
        this.inComponents = inComponents;
    }

    /** Leaves out what the part has without the overrides too, since that is reported in the component. */
    Stream<Problem> of(LocatedElement located, Function<LocatedElement, Stream<Problem>> check) {
        if (!(located.element().drawable() instanceof Instance instance) || !instance.hasOverrides()) {
            return Stream.empty();
        }
        List<Layer> overridden = Layer.flatten(List.of(new Element(instance)), renderer);
        List<Layer> plain = Layer.flatten(List.of(new Element(instance.withoutOverrides())), renderer);
        Map<String, Problem> found = new LinkedHashMap<>();
        for (int i = 0; i < plain.size(); i++) {
            if (!overridden.get(i).equals(plain.get(i))) {
                List<String> known = problems(located, plain.get(i), check)
                        .map(OverrideChecks::wording)
                        .toList();
                String part = "its " + Words.quoted(plain.get(i).original().label());
                problems(located, overridden.get(i), check)
                        .filter(problem -> !known.contains(wording(problem)))
                        .map(problem -> located.problem(
                                problem.check(), problem.message().at(part)))
                        .forEach(problem -> found.putIfAbsent(wording(problem), problem));
            }
        }
        return found.values().stream();
    }

    /** The conditions around a part are checked on empty groups. */
    private Stream<Problem> problems(
            LocatedElement instance, Layer layer, Function<LocatedElement, Stream<Problem>> check) {
        Set<String> silenced = new HashSet<>(instance.silenced());
        silenced.addAll(inComponents.getOrDefault(layer.original(), instance).silenced());
        return Stream.concat(
                        Stream.of(layer.element()),
                        layer.conditions().stream().map(new Element(new Group(List.of()))::withWhen))
                .map(part -> new LocatedElement(
                        part, instance.location(), instance.shown(), false, instance.conditions(), silenced))
                .flatMap(check);
    }

    private static String wording(Problem problem) {
        return String.valueOf(problem.message().getMessage());
    }
}
