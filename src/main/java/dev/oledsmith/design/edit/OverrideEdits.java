package dev.oledsmith.design.edit;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.ScreenId;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.element.TextSlot;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Edits to what instances override. */
public final class OverrideEdits {
    private OverrideEdits() {}

    /** Lists the texts that an instance can override. */
    public static List<TextSlot> slots(Design design, Instance instance) {
        return TextSlot.of(instance.component(), name -> design.component(name).map(Screen::elements));
    }

    /** Overrides a text, an image or a value in the selected instances. A text's layer gets a name if it has none. */
    public static EditState set(EditState state, Property<Map<String, String>> kind, String key, String replacement) {
        Design design = state.design();
        for (Element element : state.unlocked()) {
            if (kind.equals(Instance.TEXTS) && element.drawable() instanceof Instance instance) {
                for (TextSlot slot : slots(design, instance)) {
                    design = slot.key().equals(key) ? naming(design, instance.component(), slot.path()) : design;
                }
            }
        }
        return changing(state.withDesign(design), kind, overrides -> overrides.put(key, replacement));
    }

    /** Lets the selected instances show the component's own text, image or value again. */
    public static EditState reset(EditState state, Property<Map<String, String>> kind, String key) {
        return changing(state, kind, overrides -> overrides.remove(key));
    }

    /** Makes overriding texts follow their layers. The two designs may differ only in the names of layers. */
    static Design followingNames(Design before, Design after) {
        Map<String, List<TextSlot>> oldSlots = new HashMap<>();
        Map<String, List<TextSlot>> newSlots = new HashMap<>();
        Design design = after;
        for (ScreenId id : after.screenIds()) {
            Screen screen = after.screen(id);
            design = design.withScreen(
                    id,
                    screen.withElements(Elements.mapped(
                            screen.elements(),
                            element -> element.drawable() instanceof Instance instance
                                            && !instance.texts().isEmpty()
                                    ? element.withDrawable(instance.with(
                                            Instance.TEXTS,
                                            following(
                                                    instance.texts(),
                                                    oldSlots.computeIfAbsent(
                                                            instance.component(), name -> slots(before, instance)),
                                                    newSlots.computeIfAbsent(
                                                            instance.component(), name -> slots(after, instance)))))
                                    : element)));
        }
        return design;
    }

    private static Map<String, String> following(
            Map<String, String> texts, List<TextSlot> before, List<TextSlot> after) {
        Map<String, String> moved = new LinkedHashMap<>();
        texts.forEach((key, text) -> {
            List<TextSlot> slots = IntStream.range(0, before.size())
                    .filter(i -> before.get(i).named() && before.get(i).key().equals(key))
                    .mapToObj(after::get)
                    .toList();
            if (slots.isEmpty()) {
                moved.putIfAbsent(key, text);
            }
            for (TextSlot slot : slots) {
                if (!slot.named()) {
                    throw new UserException(
                            "an instance overrides the text " + Words.quoted(key) + ", so its layer needs a name",
                            "Type another name, or reset the override first.");
                }
                String other = moved.put(slot.key(), text);
                if (other != null && !other.equals(text)) {
                    throw new UserException(
                            "an instance has another text for " + Words.quoted(slot.key()) + " already",
                            "Choose another name.");
                }
            }
        });
        return moved;
    }

    private static EditState changing(
            EditState state, Property<Map<String, String>> kind, Consumer<Map<String, String>> change) {
        return state.changingDrawables(drawable -> {
            if (!(drawable instanceof Instance)) {
                return drawable;
            }
            Map<String, String> overrides = new LinkedHashMap<>(drawable.get(kind));
            change.accept(overrides);
            return drawable.with(kind, overrides);
        });
    }

    /** Gives the layers on a slot's path the names that it has for them. */
    private static Design naming(Design design, String component, List<String> path) {
        Screen screen = design.component(component).orElse(null);
        if (screen == null || path.isEmpty()) {
            return design;
        }
        List<Element> elements = TextSlot.naming(screen.elements(), path.get(0)::equals);
        Design named = design.withScreen(
                new ScreenId(true, design.components().indexOf(screen)), screen.withElements(elements));
        for (Element element : Elements.flattened(elements).toList()) {
            if (TextSlot.composed(element.name()).equals(path.get(0)) && element.drawable() instanceof Instance inner) {
                named = naming(named, inner.component(), path.subList(1, path.size()));
            }
        }
        return named;
    }
}
