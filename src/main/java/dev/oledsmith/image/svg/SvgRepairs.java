package dev.oledsmith.image.svg;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.Words;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Rewrites what the drawing library would lose into what it draws, and lists what cannot be drawn at all. */
final class SvgRepairs {
    private static final Set<String> UNDRAWN = Set.of(
            "foreignObject",
            "flowRoot",
            "feMorphology",
            "feConvolveMatrix",
            "feImage",
            "feTile",
            "feSpecularLighting",
            "meshgradient");
    private static final Set<String> CONTAINERS = Set.of("svg", "g", "a");
    private static final List<String> COLOURS = List.of("fill", "stroke", "color", "stop-color", "flood-color");
    private static final List<String> REFERENCES =
            List.of("fill", "stroke", "clip-path", "mask", "filter", "marker-start", "marker-mid", "marker-end");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern LONE_POINT = Pattern.compile("([Mm][\\s,]*+(?:(?>" + NUMBER + ")[\\s,]*+){2})([Zz])");
    private static final Pattern QUOTED_REFERENCE = Pattern.compile("url\\(\\s*+[\"']?([^\"')\\s]*+)[\"']?\\s*+\\)");

    private final StyleSheet styles;
    private final Set<String> leftOut = new LinkedHashSet<>();

    private SvgRepairs(Element root) {
        var css = new StringBuilder();
        for (Element style : descendants(root)
                .filter(element -> tag(element).equals("style"))
                .toList()) {
            css.append(style.getTextContent()).append('\n');
            style.getParentNode().removeChild(style);
        }
        styles = new StyleSheet(css.toString());
        styles.unknownSelectors().forEach(selector -> leftOut.add("the style for " + Words.quoted(selector)));
        if (css.indexOf("@import") >= 0) {
            leftOut.add("an imported style sheet");
        }
    }

    /** Changes the document, and returns what is left out of the picture. */
    static List<String> repair(Element root) {
        var repairs = new SvgRepairs(root);
        // Selectors see the document as it was written, so all styles are worked out before anything changes.
        Map<Element, Map<String, String>> computed = new HashMap<>();
        descendants(root).forEach(element -> computed.put(element, repairs.styles.styleOf(element)));
        repairs.repair(root, computed, false);
        if (!root.hasAttribute("xmlns:xlink")) {
            root.setAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
        }
        return List.copyOf(repairs.leftOut);
    }

    static String tag(Element element) {
        return element.getTagName().substring(element.getTagName().indexOf(':') + 1);
    }

    private void repair(Element element, Map<Element, Map<String, String>> computed, boolean inHidden) {
        Map<String, String> style = requireNonNull(computed.get(element));
        Stream.of(COLOURS, REFERENCES, List.of("visibility"))
                .flatMap(List::stream)
                .filter(element::hasAttribute)
                .forEach(name ->
                        style.putIfAbsent(name, element.getAttribute(name).strip()));
        REFERENCES.forEach(name -> style.computeIfPresent(
                name, (key, value) -> QUOTED_REFERENCE.matcher(value).replaceAll("url($1)")));
        REFERENCES.stream()
                .flatMap(name ->
                        QUOTED_REFERENCE.matcher(style.getOrDefault(name, "")).results())
                .map(reference -> reference.group(1))
                .filter(SvgRepairs::isExternal)
                .forEach(link -> leftOut.add("the linked file " + Words.quoted(link)));
        COLOURS.forEach(name -> style.computeIfPresent(name, (key, value) -> colour(value)));
        style.computeIfPresent("transform", (key, value) -> value.replaceAll("(?<=\\d)(deg|px)", ""));
        // A hidden group may have a visible part.
        String visibility = style.getOrDefault("visibility", "inherit");
        boolean hidden = visibility.equals("inherit") ? inHidden : !visibility.equals("visible");
        element.removeAttribute("visibility");
        style.remove("visibility");
        if (hidden && !CONTAINERS.contains(tag(element))) {
            style.put("visibility", "hidden");
        }
        if (!style.isEmpty()) {
            element.setAttribute(
                    "style",
                    style.entrySet().stream()
                            .map(set -> set.getKey() + ":" + set.getValue())
                            .collect(Collectors.joining(";")));
        }
        Element repaired = repairByTag(element);
        children(repaired).forEach(child -> repair(child, computed, hidden));
    }

    private Element repairByTag(Element element) {
        String link = link(element);
        if (isExternal(link) && !tag(element).equals("a")) {
            leftOut.add("the linked file " + Words.quoted(link));
        }
        switch (tag(element)) {
            case "switch" -> {
                List<Element> branches = children(element);
                Optional<Element> taken =
                        branches.stream().filter(SvgRepairs::applies).findFirst();
                branches.stream()
                        .filter(branch -> !taken.equals(Optional.of(branch)))
                        .forEach(element::removeChild);
                return (Element) element.getOwnerDocument().renameNode(element, null, "g");
            }
            case "path" ->
                element.setAttribute(
                        "d", LONE_POINT.matcher(element.getAttribute("d")).replaceAll("$1h0"));
            case "polyline", "polygon" -> {
                List<String> numbers = NUMBER.matcher(element.getAttribute("points"))
                        .results()
                        .map(MatchResult::group)
                        .toList();
                element.setAttribute("points", String.join(" ", numbers.subList(0, numbers.size() / 2 * 2)));
            }
            case "marker" -> {
                // Only a marker with a view box grows with the stroke.
                if (!element.hasAttribute("viewBox")) {
                    element.setAttribute(
                            "viewBox", "0 0 " + side(element, "markerWidth") + " " + side(element, "markerHeight"));
                }
            }
            case "image", "use" -> {
                if (link.startsWith("data:")
                        && !link.matches("(?s)data:image/(png|jpe?g|gif|bmp|webp|svg\\+xml)\\b.*")) {
                    leftOut.add("an embedded file of an unknown kind");
                }
            }
            default -> {
                if (UNDRAWN.contains(tag(element))) {
                    leftOut.add("a <" + tag(element) + ">");
                }
            }
        }
        return element;
    }

    /** A file may give XLink any prefix. */
    private static String link(Element element) {
        NamedNodeMap attributes = element.getAttributes();
        return element.hasAttribute("href")
                ? element.getAttribute("href").strip()
                : IntStream.range(0, attributes.getLength())
                        .mapToObj(attributes::item)
                        .filter(attribute -> attribute.getNodeName().endsWith(":href"))
                        .map(attribute -> attribute.getNodeValue().strip())
                        .findFirst()
                        .orElse("");
    }

    private static boolean isExternal(String link) {
        return !link.isEmpty() && !link.startsWith("#") && !link.startsWith("data:");
    }

    private static String side(Element marker, String name) {
        return NUMBER.matcher(marker.getAttribute(name))
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("3");
    }

    /** Programs put what only they can draw first, and a plain version after it. */
    private static boolean applies(Element branch) {
        return !tag(branch).matches("foreignObject|title|desc|metadata")
                && !branch.hasAttribute("requiredExtensions")
                && (!branch.hasAttribute("systemLanguage")
                        || branch.getAttribute("systemLanguage").matches("(.*, ?)?en\\b.*"));
    }

    private String colour(String written) {
        String value = Words.lower(written);
        if (value.startsWith("hsl")) {
            double[] parts = NUMBER.matcher(value)
                    .results()
                    .limit(4)
                    .mapToDouble(number -> Double.parseDouble(number.group()))
                    .toArray();
            if (parts.length >= 3) {
                double lightness = parts[2] / 100;
                double brightness = lightness + parts[1] / 100 * Math.min(lightness, 1 - lightness);
                double saturation = brightness == 0 ? 0 : 2 * (1 - lightness / brightness);
                double alpha = parts.length < 4 ? 1 : value.matches(".*%\\s*\\)") ? parts[3] / 100 : parts[3];
                int rgb = Color.HSBtoRGB((float) (parts[0] / 360), (float) saturation, (float) brightness);
                return String.format("#%06x%02x", rgb & 0xFFFFFF, Math.round(255 * Math.max(0, Math.min(1, alpha))));
            }
        } else if (!value.matches("(?s)|none|inherit|transparent|currentcolor|context-.*|(url|var)\\(.*")
                && WebColours.named(value).isEmpty()) {
            leftOut.add("the colour " + Words.quoted(written));
        }
        return written;
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    private static Stream<Element> descendants(Element root) {
        List<Element> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(children(all.get(i)));
        }
        return all.stream();
    }
}
