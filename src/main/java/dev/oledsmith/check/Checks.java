package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the problems of a design. */
public final class Checks {
    private final Renderer renderer;
    private final Design design;
    private final Map<ScreenId, List<LocatedElement>> screens = new LinkedHashMap<>();
    private final IdentityHashMap<Element, LocatedElement> inComponents = new IdentityHashMap<>();
    private final OverrideChecks overrides;
    private final List<Problem> problems = new ArrayList<>();

    private Checks(Renderer renderer) {
        this.renderer = renderer;
        this.design = renderer.design();
        design.screenIds()
                .forEach(id -> screens.put(
                        id,
                        LocatedElement.of(design, id).stream()
                                .map(located -> located.inLanguageOf(renderer))
                                .toList()));
        elements()
                .filter(located -> located.location().screen().component())
                .forEach(located -> inComponents.put(located.element(), located));
        this.overrides = new OverrideChecks(renderer, inComponents);
    }

    /** Returns all problems: errors first, and each kind in the order of the screens. */
    public static List<Problem> run(Renderer renderer) {
        return run(renderer, new FirmwareCosts(renderer), targetOf(renderer.design()));
    }

    /** Returns the id of the project's export target, if it has one. */
    public static Optional<String> targetOf(Design design) {
        return Optional.ofNullable(design.export()).map(ExportSettings::target);
    }

    /** The same for an export target of the caller's choice, with costs that it can go on to use. */
    public static List<Problem> run(Renderer renderer, FirmwareCosts costs, Optional<String> target) {
        var firmware = new FirmwareChecks(renderer.design(), costs, target);
        var checks = inFirstLanguage(renderer);
        checks.checkProject();
        checks.inEveryLanguage(Checks::checkEssentials);
        boolean usable = checks.problems.stream().noneMatch(Problem::isError);
        checks.inEveryLanguage(spoken -> {
            spoken.elements().forEach(spoken::checkElement);
            spoken.checkScreens(usable ? Optional.of(firmware) : Optional.empty());
        });
        checks.add(ProjectChecks.unused(checks.design));
        checks.add(ProjectChecks.ambiguousNames(checks.design));
        checks.add(ProjectChecks.busClock(checks.design.panel()));
        if (usable) {
            checks.add(FlowChecks.of(renderer.withState(State.START)));
            checks.add(firmware.flashBudget());
            checks.add(firmware.size());
        }
        return checks.sorted();
    }

    /** Returns only what puts a placeholder into the picture: errors, then missing glyphs, translations and parts of pictures. This is quick. */
    public static List<Problem> essential(Renderer renderer) {
        var checks = inFirstLanguage(renderer);
        checks.checkProject();
        checks.inEveryLanguage(Checks::checkEssentials);
        return checks.sorted();
    }

    /** Returns what is wrong with one screen's texts and their places, in the renderer's language alone. */
    public static List<Problem> ofLayout(Renderer renderer, ScreenId screen) {
        var checks = new Checks(renderer);
        checks.screens.keySet().retainAll(Set.of(screen));
        checks.checkEssentials();
        checks.elements().forEach(checks::checkElement);
        checks.problems.addAll(PlacementChecks.of(
                Placed.of(checks.elements().toList(), checks.inComponents, renderer), checks.design));
        return checks.sorted();
    }

    /** Tells whether any pixel that the element draws lies outside the panel. */
    public static boolean overhangs(Element element, Renderer renderer) {
        List<Shape> shapes = new ArrayList<>();
        element.drawable().paint(renderer, (shape, ink) -> shapes.add(shape));
        return shapes.stream()
                .anyMatch(shape ->
                        Placed.overhangs(shape, renderer.design().panel().canvas()));
    }

    private static Checks inFirstLanguage(Renderer renderer) {
        return new Checks(renderer.inLanguage(renderer.languages().get(0)));
    }

    /** Another language is named with each problem that the first does not have in the same words. */
    private void inEveryLanguage(Consumer<Checks> work) {
        work.accept(this);
        Function<Problem, List<Object>> identity = problem -> List.of(
                Optional.ofNullable(problem.location()),
                String.valueOf(problem.message().getMessage()));
        Set<List<Object>> known = problems.stream().map(identity).collect(Collectors.toSet());
        for (String language :
                renderer.languages().subList(1, renderer.languages().size())) {
            var other = new Checks(renderer.inLanguage(language));
            work.accept(other);
            add(other.problems.stream()
                    .filter(problem -> !known.contains(identity.apply(problem)))
                    .map(problem -> problem.in(language)));
        }
    }

    private void checkProject() {
        add(Errors.ofAssets(renderer));
        add(LanguageChecks.unreadableFiles(renderer));
        add(ProjectChecks.incompletePictures(renderer));
        add(FlowErrors.of(renderer));
    }

    private void checkEssentials() {
        elements().forEach(located -> {
            int before = problems.size();
            add(Errors.of(located, renderer));
            if (problems.size() == before) {
                add(overrides.of(located, part -> Errors.of(part, renderer)));
            }
            if (problems.size() == before) {
                add(wording(located));
                add(overrides.of(located, this::wording));
            }
        });
    }

    private Stream<Problem> wording(LocatedElement located) {
        return Stream.concat(
                LanguageChecks.of(located, renderer),
                TextChecks.of(located, renderer).flatMap(TextChecks::missingGlyphs));
    }

    private Stream<Problem> fitAndSize(LocatedElement located) {
        return TextChecks.of(located, renderer)
                .flatMap(text ->
                        Stream.of(text.fit(), text.size(), text.shaping()).flatMap(Function.identity()));
    }

    private void checkElement(LocatedElement located) {
        add(fitAndSize(located));
        add(overrides.of(located, this::fitAndSize));
        if (located.element().hidden()) {
            add(located.warn(Check.HIDDEN, "it is hidden, so no output has it", "Show it, or delete it."));
        }
        add(Invisible.rows(located, renderer));
        add(located.element().ignore().stream()
                .filter(id -> !Check.silenceable().contains(Words.lower(id)))
                .map(id -> located.problem(
                        Check.UNKNOWN_CHECK, Words.unknown("check to ignore", id, Check.silenceable()))));
    }

    private void checkScreens(Optional<FirmwareChecks> firmware) {
        screens.forEach((id, elements) -> {
            if (!id.component()) {
                List<Placed> screen = Placed.of(elements, inComponents, renderer);
                problems.addAll(PlacementChecks.of(screen, design));
                problems.addAll(Invisible.of(screen, design.panel().canvas()));
                problems.addAll(
                        BusChecks.of(screen, renderer, () -> firmware.flatMap(found -> found.pace(id.index()))));
            }
        });
    }

    private Stream<LocatedElement> elements() {
        return screens.values().stream().flatMap(List::stream);
    }

    private void add(Stream<Problem> found) {
        found.forEach(problems::add);
    }

    private List<Problem> sorted() {
        return problems.stream().sorted(Comparator.comparing(Problem::check)).toList();
    }
}
