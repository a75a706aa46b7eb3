package dev.oledsmith.check;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ExportSettings;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.export.cost.FirmwareCosts;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        design.screenIds().forEach(id -> screens.put(id, LocatedElement.of(design, id)));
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
        var checks = new Checks(renderer);
        checks.checkEssentials();
        boolean usable = checks.problems.stream().noneMatch(Problem::isError);
        checks.elements().forEach(checks::checkElement);
        checks.checkScreens(usable ? Optional.of(firmware) : Optional.empty());
        checks.add(ProjectChecks.unused(checks.design));
        checks.add(ProjectChecks.ambiguousNames(checks.design));
        checks.add(ProjectChecks.busClock(checks.design.panel()));
        if (usable) {
            checks.add(firmware.flashBudget());
            checks.add(firmware.size());
        }
        return checks.sorted();
    }

    /** Returns only what puts a placeholder into the picture: errors, then missing glyphs and parts of pictures. This is quick. */
    public static List<Problem> essential(Renderer renderer) {
        var checks = new Checks(renderer);
        checks.checkEssentials();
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

    private void checkEssentials() {
        add(Errors.ofAssets(renderer));
        add(ProjectChecks.incompletePictures(renderer));
        add(FlowErrors.of(renderer));
        elements().forEach(located -> {
            int before = problems.size();
            add(Errors.of(located, renderer));
            if (problems.size() == before) {
                add(overrides.of(located, part -> Errors.of(part, renderer)));
            }
            if (problems.size() == before) {
                add(missingGlyphs(located));
                add(overrides.of(located, this::missingGlyphs));
            }
        });
    }

    private Stream<Problem> missingGlyphs(LocatedElement located) {
        return TextChecks.of(located, renderer).flatMap(TextChecks::missingGlyphs);
    }

    private Stream<Problem> fitAndSize(LocatedElement located) {
        return TextChecks.of(located, renderer).flatMap(text -> Stream.concat(text.fit(), text.size()));
    }

    private void checkElement(LocatedElement located) {
        add(fitAndSize(located));
        add(overrides.of(located, this::fitAndSize));
        if (located.element().hidden()) {
            add(located.warn(Check.HIDDEN, "it is hidden, so no output has it", "Show it, or delete it."));
        }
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
