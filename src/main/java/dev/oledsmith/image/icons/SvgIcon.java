package dev.oledsmith.image.icons;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.svg.SvgDecoder;
import dev.oledsmith.io.UserException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One icon of a pack.
 *
 * @param keywords other words to find it by, with spaces between
 * @param markup a whole SVG document, whose root has a view box and no size
 * @param width the view box's, which with {@code height} is the grid that it was drawn on
 */
public record SvgIcon(String name, String keywords, String markup, double width, double height) {
    private static final int WIDEST = 512;

    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?svg(?=[\\s>])([^>]*+)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w:.-]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern SIZE_IN_STYLE = Pattern.compile("(?<![\\w-])(?:width|height)\\s*+:[^;\"']*+;?");

    /** Returns nothing if the text is not an SVG that states its size. */
    static Optional<SvgIcon> of(String name, String keywords, String text) {
        String svg = COMMENT.matcher(text).replaceAll("");
        Matcher root = ROOT.matcher(svg);
        if (!root.find()) {
            return Optional.empty();
        }
        Map<String, String> geometry = new HashMap<>();
        String others = ATTRIBUTE.matcher(root.group(1)).replaceAll(attribute -> {
            if (!attribute.group(1).matches("width|height|viewBox")) {
                String kept = attribute.group();
                return Matcher.quoteReplacement(
                        attribute.group(1).equals("style")
                                ? SIZE_IN_STYLE.matcher(kept).replaceAll("")
                                : kept);
            }
            geometry.put(attribute.group(1), Objects.requireNonNullElse(attribute.group(2), attribute.group(3)));
            return "";
        });
        String viewBox = geometry.getOrDefault(
                "viewBox", "0 0 " + geometry.getOrDefault("width", "") + " " + geometry.getOrDefault("height", ""));
        List<String> box =
                NUMBER.matcher(viewBox).results().map(MatchResult::group).toList();
        if (box.size() != 4) {
            return Optional.empty();
        }
        String markup = svg.substring(0, root.start(1)) + " viewBox=\"" + String.join(" ", box) + "\"" + others
                + svg.substring(root.end(1));
        return Optional.of(new SvgIcon(
                        name, keywords, markup, Double.parseDouble(box.get(2)), Double.parseDouble(box.get(3))))
                .filter(icon -> icon.width > 0 && icon.height > 0 && Double.isFinite(icon.width + icon.height));
    }

    /** Draws it so many pixels high. Nothing if its markup is damaged. */
    Optional<GreyImage> render(int rows) {
        long columns = Math.max(1, Math.min(WIDEST, Math.round(width * rows / height)));
        Matcher root = ROOT.matcher(markup);
        if (!root.find()) {
            return Optional.empty();
        }
        String sized = new StringBuilder(markup)
                .insert(root.start(1), " width=\"" + columns + "\" height=\"" + rows + "\"")
                .toString();
        try {
            return Optional.of(SvgDecoder.read(sized, Conversion.DEFAULT, remark -> {}));
        } catch (UserException e) {
            return Optional.empty();
        }
    }
}
