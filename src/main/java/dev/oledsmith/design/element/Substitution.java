package dev.oledsmith.design.element;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Applies an instance's overrides to its component's elements. All names are replaced at once, so two can swap. */
record Substitution(Instance instance, Values values) {
    List<Element> applyTo(List<Element> elements) {
        return Elements.mapped(
                elements,
                element -> element.withDrawable(drawable(element))
                        .withWhen(element.when().withFormula(this::substituted)));
    }

    private Drawable drawable(Element element) {
        Drawable drawable = element.drawable();
        if (drawable instanceof Group) {
            return drawable;
        } else if (drawable instanceof Instance inner) {
            return handedDown(inner, TextSlot.composed(element.name()));
        }
        String text = element.name().isEmpty() || !TextSlot.holdsText(drawable)
                ? null
                : instance.texts().get(TextSlot.composed(element.name()));
        return (text == null ? drawable : drawable.with(Text.TEXT, text))
                .withFormulas(this::substituted)
                .renamed(this::newName);
    }

    private Formula substituted(Formula formula) {
        UnaryOperator<String> newName = name -> instance.values().getOrDefault(name, name);
        return formula.valueNames().stream().anyMatch(instance.values()::containsKey)
                ? formula.quotingOptions(values).renamed(newName)
                : formula;
    }

    private String newName(Reference reference) {
        return switch (reference.target()) {
            case IMAGE -> instance.images().getOrDefault(reference.name(), reference.name());
            case VALUE, FONT, COMPONENT -> reference.name();
        };
    }

    /** Returns a nested instance that makes its own replacements and then these. */
    private Instance handedDown(Instance inner, String layer) {
        Map<String, String> texts = new LinkedHashMap<>(inner.texts());
        String prefix = layer + TextSlot.SEPARATOR;
        instance.texts().forEach((key, text) -> {
            if (!layer.isEmpty() && key.startsWith(prefix)) {
                texts.put(key.substring(prefix.length()), text);
            }
        });
        return new Instance(
                inner.x(),
                inner.y(),
                inner.component(),
                texts,
                chained(inner.images(), instance.images()),
                chained(inner.values(), instance.values()));
    }

    private static Map<String, String> chained(Map<String, String> first, Map<String, String> second) {
        Map<String, String> both = new LinkedHashMap<>(second);
        first.forEach((name, replacement) -> both.put(name, second.getOrDefault(replacement, replacement)));
        return both;
    }
}
