package dev.oledsmith.design.element;

import dev.oledsmith.io.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A text of a component that an instance can override: that of a text, a marquee or a QR code.
 *
 * @param path the names of the nested instances on the way to it, and then its own. Groups do not count
 * @param named false while a layer on the path has no name; the path then has the one that {@link #naming} would give it
 * @param text its wording without the override
 */
public record TextSlot(List<String> path, boolean named, String text) {
    static final String SEPARATOR = "/";
    private static final int LONGEST_GIVEN_NAME = 24;

    /** Lists a component's texts, back to front. Layers of one name share a key. */
    public static List<TextSlot> of(String component, Function<String, Optional<List<Element>>> components) {
        List<Element> elements = components.apply(component).orElse(List.of());
        List<Element> given = Elements.flattened(elements).toList();
        List<Element> named = Elements.flattened(naming(elements, name -> true)).toList();
        List<TextSlot> slots = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Drawable drawable = given.get(i).drawable();
            String name = composed(named.get(i).name());
            boolean hasName = !given.get(i).name().isEmpty();
            if (drawable instanceof Instance inner) {
                for (TextSlot slot : of(inner.component(), components)) {
                    slots.add(new TextSlot(
                            Stream.concat(Stream.of(name), slot.path.stream()).toList(),
                            hasName && slot.named,
                            inner.texts().getOrDefault(slot.key(), slot.text)));
                }
            } else if (holdsText(drawable)) {
                slots.add(new TextSlot(List.of(name), hasName, drawable.get(Text.TEXT)));
            }
        }
        return slots;
    }

    /** Names the unnamed texts and instances after their labels, where the name that they would get is a wanted one. */
    public static List<Element> naming(List<Element> elements, Predicate<String> wanted) {
        Set<String> taken = Elements.flattened(elements)
                .map(element -> composed(element.name()))
                .collect(Collectors.toCollection(HashSet::new));
        return Elements.mapped(elements, element -> {
            if (!element.name().isEmpty()
                    || !(element.drawable() instanceof Instance || holdsText(element.drawable()))) {
                return element;
            }
            String name = Words.unique(stem(element), " ", taken::contains);
            taken.add(name);
            return wanted.test(name) ? element.withName(name) : element;
        });
    }

    /** Returns its key in {@link Instance#texts}. */
    public String key() {
        return String.join(SEPARATOR, path);
    }

    /** Returns a name as keys hold it, so that it does not matter how its accents were typed. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    static boolean holdsText(Drawable drawable) {
        return drawable.kind().properties().contains(Text.TEXT);
    }

    private static String stem(Element element) {
        return composed(element.label())
                .codePoints()
                .limit(LONGEST_GIVEN_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .strip();
    }
}
