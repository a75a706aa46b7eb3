package dev.oledsmith.image.svg;

import dev.oledsmith.io.UserException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/**
 * Applies an SVG's CSS, of which the drawing library knows only the plainest selectors. Rules under an at-sign, such as
 * those for a dark theme, and rules for states such as :hover, do not apply to a still picture.
 */
final class StyleSheet {
    private static final int MOST_PARTS = 8;
    private static final int MOST_TRIES = 20_000_000;
    private static final int IN_ATTRIBUTE = 1 << 24;
    private static final int IMPORTANT = 1 << 25;
    private static final Pattern TEST =
            Pattern.compile("\\G(?:([.#:]?)([\\w-]++|\\*)|\\[([\\w:-]++)(?:=[\"']?([^\\]\"']*+)[\"']?)?\\])");
    private static final Pattern STATE = Pattern.compile(":(hover|active|focus|target|visited)|::");

    private final List<StyleRule> rules = new ArrayList<>();
    private final Set<String> unknownSelectors = new LinkedHashSet<>();
    private long tries;

    private record StyleRule(Predicate<Element> selects, int specificity, String declarations) {}

    StyleSheet(String css) {
        int depth = 0;
        int start = 0;
        String selectors = "";
        String text = css.replaceAll("(?s)/\\*.*?(\\*/|\\z)", " ");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '{' && depth++ == 0) {
                selectors = text.substring(start, at).strip();
                start = at + 1;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                for (String selector : selectors.startsWith("@") ? new String[0] : selectors.split(",", -1)) {
                    add(selector.strip(), text.substring(start, at));
                }
                start = at + 1;
            } else if (c == ';' && depth == 0) {
                start = at + 1;
            }
        }
    }

    Set<String> unknownSelectors() {
        return unknownSelectors;
    }

    /** Returns the properties that the rules and its style attribute give an element. */
    Map<String, String> styleOf(Element element) {
        Map<String, String> style = new LinkedHashMap<>();
        Map<String, Integer> weights = new HashMap<>();
        Stream.concat(
                        rules.stream().filter(rule -> rule.selects().test(element)),
                        Stream.of(new StyleRule(any -> true, IN_ATTRIBUTE, element.getAttribute("style"))))
                .forEach(rule -> {
                    for (String declaration : rule.declarations().split(";(?!base64)", -1)) {
                        String[] sides = declaration.split(":", 2);
                        int weight = rule.specificity() + (declaration.contains("!important") ? IMPORTANT : 0);
                        if (sides.length == 2 && weight >= weights.getOrDefault(sides[0].strip(), 0)) {
                            weights.put(sides[0].strip(), weight);
                            style.put(
                                    sides[0].strip(),
                                    sides[1].replace("!important", "").strip());
                        }
                    }
                });
        return style;
    }

    private void add(String selector, String declarations) {
        String[] parts = selector.replace(">", " > ").strip().split("\\s+", MOST_PARTS + 1);
        Predicate<Element> selects = null;
        int specificity = 0;
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].equals(">")) {
                continue;
            }
            Predicate<Element> compound = this::countTry;
            Matcher test = TEST.matcher(parts[i]);
            int end = 0;
            while (test.find()
                    && end < 200
                    && (!":".equals(test.group(1)) || test.group(2).equals("root"))) {
                compound = compound.and(simple(test.toMatchResult()));
                specificity += "#".equals(test.group(1))
                        ? 1 << 16
                        : "".equals(test.group(1)) ? (test.group(2).equals("*") ? 0 : 1) : 1 << 8;
                end = test.end();
            }
            if (end < parts[i].length() || end == 0) {
                if (!STATE.matcher(selector).find()) {
                    unknownSelectors.add(selector);
                }
                return;
            }
            selects = selects == null ? compound : compound.and(within(selects, parts[i - 1].equals(">")));
        }
        if (selects != null) {
            rules.add(new StyleRule(selects, specificity, declarations));
        }
    }

    private boolean countTry(Element unused) {
        if (++tries > MOST_TRIES) {
            throw new UserException(
                    "its style sheet is past the limit", "Export it again with attributes in place of CSS.");
        }
        return true;
    }

    private static Predicate<Element> within(Predicate<Element> outer, boolean directly) {
        return element -> {
            for (var node = element.getParentNode();
                    node instanceof Element parent;
                    node = directly ? null : parent.getParentNode()) {
                if (outer.test(parent)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static Predicate<Element> simple(MatchResult test) {
        String name = test.group(2);
        if (name == null) {
            return element -> element.hasAttribute(test.group(3))
                    && (test.group(4) == null
                            || element.getAttribute(test.group(3)).equals(test.group(4)));
        }
        return switch (test.group(1)) {
            case "#" -> element -> element.getAttribute("id").equals(name);
            case "." -> element -> (" " + element.getAttribute("class") + " ").contains(" " + name + " ");
            case ":" -> element -> !(element.getParentNode() instanceof Element);
            default -> element -> name.equals("*") || SvgRepairs.tag(element).equals(name);
        };
    }
}
