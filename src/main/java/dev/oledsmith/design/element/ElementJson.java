package dev.oledsmith.design.element;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.value.Condition;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON form of an element: one object, leaving out what is at its default. */
public final class ElementJson {
    private static final List<String> COMMON_KEYS =
            List.of("type", "name", "hidden", "locked", "when", "blink", "ignore");
    private static final Map<Kind, Set<String>> KEYS =
            Kinds.ALL.stream().collect(Collectors.toMap(kind -> kind, ElementJson::keysOf));

    private ElementJson() {}

    public static Element read(Json json) {
        Json type = json.get("type");
        String typeName = type.asText();
        Kind kind = type.placed(() -> Words.choose(Kinds.ALL, Kind::type, "element type", typeName));
        json.allowing(requireNonNull(KEYS.get(kind)));
        Drawable drawable = kind.create(property -> read(json, property));
        String name = json.find("name").map(Json::asText).orElse("");
        boolean hidden = json.find("hidden").map(Json::asBoolean).orElse(false);
        boolean locked = json.find("locked").map(Json::asBoolean).orElse(false);
        Condition when = json.find("when").map(ElementJson::condition).orElse(Condition.ALWAYS);
        int blink = read(json, Element.BLINK);
        List<String> ignore = json.list("ignore", Json::asText);
        return json.placed(() -> new Element(drawable, name, hidden, locked, when, blink, ignore));
    }

    static Object write(Element element) {
        Drawable drawable = element.drawable();
        Map<String, Object> json = JsonWriter.object(
                "type",
                drawable.kind().type(),
                "name",
                element.name().isEmpty() ? null : element.name(),
                "hidden",
                element.hidden() ? true : null,
                "locked",
                element.locked() ? true : null,
                "when",
                element.when().isEmpty() ? null : element.when().source(),
                "blink",
                element.blink() == 0 ? null : element.blink(),
                "ignore",
                element.ignore().isEmpty() ? null : element.ignore());
        drawable.kind().properties().forEach(property -> write(drawable, property, json));
        return json;
    }

    public static Condition condition(Json json) {
        String source = json.asText();
        return json.placed(() -> new Condition(source));
    }

    private static <T> T read(Json json, Property<T> property) {
        T fallback = property.fallback();
        return fallback == null
                ? property.codec().read(json.get(property.key()))
                : json.find(property.key()).map(property.codec()::read).orElse(fallback);
    }

    private static <T> void write(Drawable drawable, Property<T> property, Map<String, Object> json) {
        T value = drawable.get(property);
        if (!value.equals(property.fallback())) {
            json.put(property.key(), property.codec().write(value));
        }
    }

    private static Set<String> keysOf(Kind kind) {
        return Stream.concat(kind.properties().stream().map(Property::key), COMMON_KEYS.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
