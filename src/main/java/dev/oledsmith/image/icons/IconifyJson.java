package dev.oledsmith.image.icons;

import dev.oledsmith.io.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads an icon set in Iconify's JSON form. Icons that the set has withdrawn, which it marks hidden, are left out. */
final class IconifyJson {
    private static final double USUAL_SIDE = 16;
    private static final double LARGEST = 1e6;
    /** Aliases may name aliases. This also ends a ring of them. */
    private static final int LONGEST_CHAIN = 16;

    private final Json set;
    private final Map<String, Json> icons;
    private final Map<String, Json> aliases;

    private IconifyJson(Json set) {
        this.set = set;
        this.icons = set.find("icons")
                .orElseThrow(() -> set.error(
                        "this is not an Iconify icon set, since it has no \"icons\"",
                        "In an Iconify package, choose icons.json."))
                .members();
        this.aliases = set.find("aliases").map(Json::members).orElse(Map.of());
    }

    static List<SvgIcon> icons(Json set) {
        return new IconifyJson(set).all();
    }

    private List<SvgIcon> all() {
        Map<String, StringJoiner> keywords = new HashMap<>();
        BiConsumer<String, String> addKeyword = (icon, word) ->
                keywords.computeIfAbsent(icon, key -> new StringJoiner(" ")).add(word);
        set.find("categories")
                .map(Json::members)
                .orElse(Map.of())
                .forEach((category, members) ->
                        members.items().forEach(member -> addKeyword.accept(member.asText(), category)));
        List<String> names = new ArrayList<>(icons.keySet());
        aliases.forEach((name, alias) -> {
            // One that changes nothing is only another word for its parent.
            String parent = alias.get("parent").asText();
            if (alias.members().size() == 1 && icons.containsKey(parent)) {
                addKeyword.accept(parent, name);
            } else if (!icons.containsKey(name)) {
                names.add(name);
            }
        });
        return names.stream()
                .flatMap(name -> icon(name, Objects.toString(keywords.get(name), "")).stream())
                .toList();
    }

    private Optional<SvgIcon> icon(String name, String keywords) {
        List<Json> chain = chain(name);
        if (chain.isEmpty() || isSet(chain.get(0), "hidden")) {
            return Optional.empty();
        }
        double width = measure(chain, "width", USUAL_SIDE);
        double height = measure(chain, "height", USUAL_SIDE);
        int turns = Math.floorMod(
                chain.stream()
                        .flatMap(link -> link.find("rotate").stream())
                        .mapToInt(quarters -> quarters.asInt(-360, 360))
                        .sum(),
                4);
        // Iconify flips first and then turns, and SVG applies a list from its end.
        String transform = switch (turns) {
                    case 1 -> "matrix(0 1 -1 0 " + height + " 0)";
                    case 2 -> "matrix(-1 0 0 -1 " + width + " " + height + ")";
                    case 3 -> "matrix(0 -1 1 0 0 " + width + ")";
                    default -> "";
                }
                + (isFlipped(chain, "hFlip") ? " matrix(-1 0 0 1 " + width + " 0)" : "")
                + (isFlipped(chain, "vFlip") ? " matrix(1 0 0 -1 0 " + height + ")" : "")
                + " translate(" + -measure(chain, "left", 0) + " " + -measure(chain, "top", 0) + ")";
        String sides = turns % 2 == 0 ? width + " " + height : height + " " + width;
        return SvgIcon.of(
                name,
                keywords,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + sides + "\"><g transform=\""
                        + transform.strip() + "\">"
                        + chain.get(chain.size() - 1).get("body").asText() + "</g></svg>");
    }

    /** Returns an alias, then its parents up to the icon; or nothing if they lead to no icon. */
    private List<Json> chain(String name) {
        List<Json> chain = new ArrayList<>();
        String next = name;
        while (!icons.containsKey(next)) {
            Json alias = aliases.get(next);
            if (alias == null || chain.size() == LONGEST_CHAIN) {
                return List.of();
            }
            chain.add(alias);
            next = alias.get("parent").asText();
        }
        chain.add(icons.get(next));
        return chain;
    }

    private double measure(List<Json> chain, String key, double usual) {
        return Stream.concat(chain.stream(), Stream.of(set))
                .flatMap(link -> link.find(key).stream())
                .findFirst()
                .map(number -> number.asDouble(-LARGEST, LARGEST))
                .orElse(usual);
    }

    private static boolean isFlipped(List<Json> chain, String key) {
        return chain.stream().filter(link -> isSet(link, key)).count() % 2 == 1;
    }

    private static boolean isSet(Json object, String key) {
        return object.find(key).map(Json::asBoolean).orElse(false);
    }
}
