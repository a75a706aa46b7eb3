package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.flow.Controls;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the places where a project's fonts, images, values and components are used. */
public final class Uses {
    private static final int MOST_NAMED = 4;

    /**
     * One place.
     *
     * @param screen null where it is on none, such as a font that falls back on another
     * @param path the element's index in the screen, and in each group on the way to it; empty for a trigger
     */
    public record Usage(String description, @Nullable ScreenId screen, List<Integer> path) {
        /** Shows the place, with its element selected. */
        public EditState reveal(EditState state) {
            if (screen == null) {
                return state;
            }
            return path.isEmpty()
                    ? state.showing(screen)
                    : state.showing(screen).selectingPath(path);
        }
    }

    private Uses() {}

    public static List<Usage> of(Design design, Reference used) {
        List<Usage> found = new ArrayList<>(
                where(design, (id, element) -> element.references().contains(used)));
        if (used.target() == Reference.AssetType.VALUE) {
            found.addAll(ofControls(design, formula -> formula.valueNames().contains(used.name())));
            design.library().values().forEach((name, value) -> {
                if (shownByOptions(value).contains(used)) {
                    found.add(new Usage("the options of value " + Words.quoted(name), null, List.of()));
                }
            });
        }
        design.library().fonts().forEach((name, font) -> {
            if (font.references().contains(used)) {
                found.add(new Usage("the fallbacks of font " + Words.quoted(name), null, List.of()));
            }
        });
        return found;
    }

    /** Counts the places of every name at once. */
    public static Map<Reference, Long> counts(Design design) {
        Controls controls = design.controls();
        return Stream.of(
                        design.allElements().map(Element::references),
                        design.library().fonts().values().stream().map(FontAsset::references),
                        design.library().values().values().stream().map(Uses::shownByOptions),
                        design.screens().stream()
                                .flatMap(screen -> screen.on().stream())
                                .map(handler -> references(Formula.namesIn(handler::withFormulas))),
                        Stream.of(controls.flip(), controls.invert())
                                .map(condition -> references(condition.valueNames())))
                .flatMap(places -> places)
                .flatMap(references -> references.stream().distinct())
                .collect(Collectors.groupingBy(reference -> reference, Collectors.counting()));
    }

    static List<Usage> ofHandlers(Design design, Predicate<Handler> wanted) {
        List<Usage> found = new ArrayList<>();
        for (ScreenId id : design.screenIds()) {
            Screen screen = design.screen(id);
            screen.on().stream()
                    .filter(wanted)
                    .forEach(handler -> found.add(new Usage(
                            "trigger " + Words.quoted(handler.trigger().source()) + " on screen "
                                    + Words.quoted(screen.name()),
                            id,
                            List.of())));
        }
        return found;
    }

    /** Finds the expressions that are in no element: those of triggers, and the project's own. */
    static List<Usage> ofControls(Design design, Predicate<Formula> wanted) {
        List<Usage> found = ofHandlers(design, handler -> {
            List<Formula> formulas = new ArrayList<>();
            handler.withFormulas(formula -> {
                formulas.add(formula);
                return formula;
            });
            return formulas.stream().anyMatch(wanted);
        });
        if (wanted.test(new Formula(design.controls().flip().source()))) {
            found.add(new Usage("the project's condition for flipping", null, List.of()));
        }
        if (wanted.test(new Formula(design.controls().invert().source()))) {
            found.add(new Usage("the project's condition for inverting", null, List.of()));
        }
        return found;
    }

    /** A menu shows the values that an enum's options name. */
    static List<Reference> shownByOptions(Value value) {
        return value instanceof ChoiceValue choice
                ? references(choice.options().stream()
                        .flatMap(option -> new TextTemplate(option).valueNames().stream())
                        .toList())
                : List.of();
    }

    private static List<Reference> references(List<String> values) {
        return values.stream().map(Reference::value).toList();
    }

    static List<Usage> where(Design design, BiPredicate<ScreenId, Element> wanted) {
        List<Usage> found = new ArrayList<>();
        for (ScreenId id : design.screenIds()) {
            String place = (id.component() ? " in component " : " on screen ")
                    + Words.quoted(design.screen(id).name());
            visit(design.screen(id).elements(), List.of(), (element, path) -> {
                if (wanted.test(id, element)) {
                    found.add(new Usage(name(element) + place, id, path));
                }
            });
        }
        return found;
    }

    /** Refuses to take away something that is used, and says where. */
    static void requireNone(String what, List<Usage> uses) {
        if (!uses.isEmpty()) {
            String places =
                    uses.stream().limit(MOST_NAMED).map(Usage::description).collect(Collectors.joining(", "));
            String more = uses.size() > MOST_NAMED ? " and " + (uses.size() - MOST_NAMED) + " more" : "";
            throw new UserException(
                    what + " is used by " + places + more,
                    "Delete or change " + (uses.size() == 1 ? "that" : "those") + " first.");
        }
    }

    private static String name(Element element) {
        if (element.drawable() instanceof Instance && element.name().isEmpty()) {
            return "an instance";
        }
        String kind = element.drawable().kind().label();
        return Words.lower(kind) + (element.label().equals(kind) ? "" : " " + Words.quoted(element.label()));
    }

    private static void visit(List<Element> elements, List<Integer> outer, BiConsumer<Element, List<Integer>> visitor) {
        for (int i = 0; i < elements.size(); i++) {
            List<Integer> path = Stream.concat(outer.stream(), Stream.of(i)).toList();
            visitor.accept(elements.get(i), path);
            visit(elements.get(i).children(), path, visitor);
        }
    }
}
