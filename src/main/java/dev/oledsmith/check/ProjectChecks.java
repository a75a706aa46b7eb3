package dev.oledsmith.check;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.check.estimate.Units;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.TextTemplate;
import dev.oledsmith.design.value.Values;
import dev.oledsmith.export.source.ApiName;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.value.ChoiceValue;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a project's assets and settings. */
final class ProjectChecks {
    private ProjectChecks() {}

    static Stream<Problem> unused(Design design) {
        Set<Reference> used = design.allElements()
                .flatMap(element -> element.references().stream())
                .collect(Collectors.toCollection(HashSet::new));
        Formula.namesIn(design::withFormulas).forEach(name -> used.add(Reference.value(name)));
        design.library().values().forEach((name, value) -> {
            if (design.library().settingsOf(name).stored()) {
                used.add(Reference.value(name));
            }
            // A menu shows the values that an enum's options name.
            if (value instanceof ChoiceValue choice) {
                choice.options().stream()
                        .flatMap(option -> new TextTemplate(option).valueNames().stream())
                        .forEach(shown -> used.add(Reference.value(shown)));
            }
        });
        design.library()
                .fonts()
                .forEach((name, font) -> font.references().stream()
                        .filter(fallback -> !fallback.name().equals(name))
                        .forEach(used::add));
        return Stream.of(Reference.AssetType.values())
                .flatMap(target -> design.names(target).stream().map(name -> new Reference(target, name)))
                .filter(reference -> !used.contains(reference))
                .filter(reference ->
                        design.languages().files().isEmpty() || !reference.equals(Reference.value(Values.LANGUAGE)))
                .flatMap(reference -> design.definition(reference).stream()
                        .map(asset -> new Problem(
                                Check.UNUSED,
                                new UserException(reference + " is not used", "Use it, or remove it."),
                                asset)));
    }

    static Stream<Problem> ambiguousNames(Design design) {
        return ApiName.orderWarnings(design).stream()
                .map(warning -> new Problem(Check.AMBIGUOUS_NAME, warning, design));
    }

    static Stream<Problem> incompletePictures(Renderer renderer) {
        return renderer.design().library().images().entrySet().stream()
                .flatMap(image -> renderer.assets().image(image.getValue()).warnings().stream()
                        .map(warning -> new Problem(
                                Check.INCOMPLETE_PICTURE,
                                warning.at("image " + Words.quoted(image.getKey())),
                                image.getValue())));
    }

    static Stream<Problem> busClock(PanelSetup setup) {
        int limit = requireNonNull(setup.profile().maxClockHz().get(setup.bus()));
        return setup.clockHz() <= limit
                ? Stream.empty()
                : Stream.of(new Problem(
                        Check.BUS_CLOCK,
                        new UserException(
                                "the " + setup.bus() + " clock of " + Units.hertz(setup.clockHz())
                                        + " is above the panel's limit of " + Units.hertz(limit),
                                "Lower it; a module that works above the limit may fail when cold or hot."),
                        setup));
    }
}
