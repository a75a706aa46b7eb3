package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Group;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Makes expressions follow an enum's options. In a component, a name stands for its own value and for each that an
 * instance puts in its place.
 */
final class OptionEdits {
    private final Design design;
    private final String name;
    private final Map<String, List<PlacedInstance>> placements = new HashMap<>();

    private record PlacedInstance(ScreenId host, Instance instance) {}

    /** Changes an expression, given the values that each of its names stands for. */
    private interface FormulaChange {
        Formula apply(Formula formula, Function<String, Set<String>> standsFor);
    }

    /** The name is the enum's. */
    OptionEdits(Design design, String name) {
        this.design = design;
        this.name = name;
        for (ScreenId id : design.screenIds()) {
            Elements.flattened(design.screen(id).elements()).forEach(element -> {
                if (element.drawable() instanceof Instance instance) {
                    placements
                            .computeIfAbsent(instance.component(), unseen -> new ArrayList<>())
                            .add(new PlacedInstance(id, instance));
                }
            });
        }
    }

    List<Uses.Usage> uses(String option) {
        // A place uses the option if it would change were the option renamed.
        Map<String, String> probe = Map.of(option, option + "_");
        FormulaChange change = (formula, standsFor) -> following(formula, standsFor, shown -> probe);
        List<Uses.Usage> uses = new ArrayList<>(Uses.where(
                design, (id, element) -> !changed(id, element, change).equals(element)));
        uses.addAll(Uses.ofControls(design, formula -> formula.namesOption(name, option)));
        return uses;
    }

    /** The design has the new options already. */
    Design renamed(Map<String, String> newOptions) {
        FormulaChange change = (formula, standsFor) -> following(
                formula, standsFor, shown -> replacements(formula, shown, standsFor.apply(shown), newOptions));
        UnaryOperator<Formula> plain = formula -> formula.withOptions(name, newOptions);
        return AssetEdits.changingScreens(
                design.withControls(design.controls().withFormulas(plain)),
                (id, screen) -> AssetEdits.changingElements(screen, element -> changed(id, element, change))
                        .withOn(screen.on().stream()
                                .map(handler -> handler.withFormulas(plain))
                                .toList()));
    }

    private Formula following(
            Formula formula,
            Function<String, Set<String>> standsFor,
            Function<String, Map<String, String>> newOptions) {
        Formula changed = formula;
        for (String shown : new LinkedHashSet<>(formula.valueNames())) {
            if (standsFor.apply(shown).contains(name)) {
                changed = changed.withOptions(shown, newOptions.apply(shown));
            }
        }
        return changed;
    }

    /** Where other enums share the expression and keep the old name, only the option's number suits them all. */
    private Map<String, String> replacements(
            Formula formula, String shown, Set<String> values, Map<String, String> newOptions) {
        Map<String, String> replacements = new HashMap<>(newOptions);
        replacements.keySet().removeIf(option -> !formula.namesOption(shown, option));
        if (values.size() > 1) {
            replacements.replaceAll((old, now) -> {
                int number = options(name).indexOf(now);
                for (String other : values) {
                    if (options(other).indexOf(other.equals(name) ? now : old) != number
                            || options(other).contains("" + number)) {
                        throw new UserException(
                                "a component has " + Words.quoted(formula.source()) + " for "
                                        + String.join(" and ", values) + ", which would no longer share that option",
                                "Change that expression first, or detach the instance.");
                    }
                }
                return Integer.toString(number);
            });
        }
        return replacements;
    }

    private List<String> options(String value) {
        return design.library().values().get(value) instanceof ChoiceValue choice ? choice.options() : List.of();
    }

    /** Leaves the children of a group alone. */
    private Element changed(ScreenId host, Element element, FormulaChange change) {
        Drawable drawable = element.drawable();
        Map<String, String> overrides = drawable instanceof Instance instance ? instance.values() : Map.of();
        return element.withWhen(element.when()
                        .withFormula(formula -> change.apply(formula, shown -> standsFor(host, shown))))
                .withDrawable(
                        drawable instanceof Group
                                ? drawable
                                : drawable.withFormulas(formula -> change.apply(
                                        formula, shown -> standsFor(host, overrides.getOrDefault(shown, shown)))));
    }

    private Set<String> standsFor(ScreenId host, String shown) {
        Set<String> values = new TreeSet<>(Set.of(shown));
        if (host.component()) {
            for (PlacedInstance placed :
                    placements.getOrDefault(design.screen(host).name(), List.of())) {
                values.addAll(
                        standsFor(placed.host(), placed.instance().values().getOrDefault(shown, shown)));
            }
        }
        return values;
    }
}
