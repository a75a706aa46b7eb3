package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.flow.Handler;
import dev.oledsmith.design.flow.Step;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Copied elements, or a copied screen, with all that they refer to. It is a small design of its own, so it travels as a project file's text. */
public final class Clipping {
    private static final String OF_ELEMENTS = "clipboard";
    private static final String OF_SCREEN = "clipboard screen";

    private final Design source;
    private final Map<Reference, String> newNames = new HashMap<>();

    private Design destination;

    private Clipping(Design source, Design destination) {
        this.source = source;
        this.destination = destination;
    }

    public static Design copy(EditState state) {
        EditState quoted = state.withDesign(LibraryValues.quotingOptions(state.design()));
        return clipped(OF_ELEMENTS, quoted.design(), new Screen("copied", quoted.selected()));
    }

    /** Copies the screen that is shown, with its triggers. */
    public static Design copyScreen(EditState state) {
        Design quoted = LibraryValues.quotingOptions(state.design());
        return clipped(OF_SCREEN, quoted, quoted.screen(state.screenId()));
    }

    /**
     * Adds a copied screen after the one shown, or else the first screen's elements in their old places. A name that
     * means something else here is changed. A screen that an action leads to is added empty if it is missing.
     */
    public static EditState paste(EditState state, Design copied) {
        var clipping = new Clipping(copied, state.design());
        Screen screen = copied.screens().get(0).withReferences(clipping::carry);
        EditState supplied = state.withDesign(clipping.destination);
        EditState pasted =
                copied.name().equals(OF_SCREEN) ? addScreen(supplied, screen) : supplied.adding(screen.elements());
        Design design = pasted.design();
        for (Step step : Stream.concat(Stream.of(screen), copied.components().stream())
                .flatMap(FlowEdits::steps)
                .toList()) {
            Optional<String> name = FlowEdits.destination(step);
            if (name.isPresent() && FlowEdits.destinationIndex(design, step) < 0) {
                design = design.withScreens(
                        false,
                        Stream.concat(design.screens().stream(), Stream.of(new Screen(name.get(), List.of())))
                                .toList());
            }
        }
        return pasted.withDesign(design);
    }

    private static Design clipped(String name, Design source, Screen screen) {
        var clipping = new Clipping(source, Design.blank(name, source.panel()));
        Screen carried = screen.withReferences(clipping::carry);
        return clipping.destination.withScreens(false, List.of(carried));
    }

    private static EditState addScreen(EditState state, Screen screen) {
        EditState withKeys = state;
        for (Handler handler : screen.on()) {
            Optional<String> key = KeyEdits.keyOf(handler.trigger());
            if (key.isPresent()
                    && FlowEdits.indexOf(withKeys.design().controls().allKeys(), key.get()) < 0) {
                withKeys = KeyEdits.add(withKeys, key.get());
            }
        }
        return ScreenEdits.addAfterShown(withKeys, screen);
    }

    private List<Element> carry(List<Element> elements) {
        return elements.stream().map(element -> element.renamed(this::carry)).toList();
    }

    private String carry(Reference reference) {
        String known = newNames.get(reference);
        if (known != null) {
            return known;
        }
        String name = source.definition(reference)
                .map(definition -> define(reference, definition))
                .orElse(reference.name());
        newNames.put(reference, name);
        return name;
    }

    private String define(Reference reference, Object original) {
        // Fonts may fall back on each other in a ring, so this one's name is noted before its fallbacks are followed.
        newNames.put(reference, reference.name());
        Object definition = original instanceof FontAsset chained
                ? chained.renamed(this::carry)
                : original instanceof ChoiceValue choice
                        ? AssetEdits.withOptionsRenamed(choice, this::carry)
                        : original;
        if (definition instanceof Screen component) {
            return defineComponent(component.withElements(carry(component.elements())));
        }
        // A value that differs only in its sample is the same value.
        Value existing = destination.library().values().get(reference.name());
        if (definition instanceof Value value && existing != null && existing.isLike(value)) {
            return reference.name();
        }
        String name = AssetEdits.nameFor(destination, reference, definition);
        Library library = destination.library();
        destination = destination.withLibrary(
                definition instanceof FontAsset font
                        ? library.withFont(name, font)
                        : definition instanceof ImageAsset image
                                ? library.withImage(name, image)
                                : library.withValue(name, (Value) definition)
                                        .withSettings(
                                                name,
                                                library.values().containsKey(name)
                                                        ? library.settingsOf(name)
                                                        : source.library().settingsOf(reference.name())));
        return name;
    }

    private String defineComponent(Screen component) {
        String name = Words.unique(
                component.name(),
                "_",
                candidate -> destination
                        .component(candidate)
                        .filter(other -> !other.elements().equals(component.elements()))
                        .isPresent());
        if (destination.component(name).isEmpty()) {
            destination = destination.withComponent(component.withName(name));
        }
        return name;
    }
}
