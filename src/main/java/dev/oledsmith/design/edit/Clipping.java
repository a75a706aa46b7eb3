package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copied elements with all that they refer to. It is a small design of its own, so it travels as a project file's text. */
public final class Clipping {
    private final Design source;
    private final Map<Reference, String> newNames = new HashMap<>();

    private Design destination;

    private Clipping(Design source, Design destination) {
        this.source = source;
        this.destination = destination;
    }

    public static Design copy(EditState state) {
        var clipping = new Clipping(
                state.design(), Design.blank("clipboard", state.design().panel()));
        List<Element> elements = clipping.carry(state.selected());
        return clipping.destination.withScreens(false, List.of(new Screen("copied", elements)));
    }

    /** Adds the first screen's elements in their old places. A name that means something else here is changed. */
    public static EditState paste(EditState state, Design copied) {
        var clipping = new Clipping(copied, state.design());
        List<Element> elements = clipping.carry(copied.screens().get(0).elements());
        return state.withDesign(clipping.destination).adding(elements);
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
        Object definition = original instanceof FontAsset chained ? chained.renamed(this::carry) : original;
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
                                : library.withValue(name, (Value) definition));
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
