package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way in which a variable font varies. {@code tag} is its four letters, such as {@code wght}. */
public record VariationAxis(String tag, String name, double least, double usual, double most) {
    private static final Pattern SETTING = Pattern.compile("([^=:]{1,40}?)\\s*[=:]\\s*([-+]?\\d{1,6}(?:\\.\\d{1,9})?)");

    private static final double ROUNDING = 0.001;

    /** Reads settings such as {@code wght=700,wdth=87.5}. */
    public static Map<String, Double> parseSettings(String text) {
        Map<String, Double> settings = new TreeMap<>();
        for (String setting : text.split(",", -1)) {
            Matcher parts = SETTING.matcher(setting.strip());
            if (!parts.matches()) {
                throw new UserException(Words.quoted(setting) + " does not set an axis", "Write it like wght=700.");
            }
            settings.put(parts.group(1), Double.parseDouble(parts.group(2)));
        }
        return settings;
    }

    /** Returns a position on each axis: the one that is set by its tag or its name, or else the usual one. */
    public static double[] positions(List<VariationAxis> axes, Map<String, Double> settings) {
        double[] positions = axes.stream().mapToDouble(VariationAxis::usual).toArray();
        settings.forEach((name, value) -> {
            if (axes.isEmpty()) {
                throw notVariable();
            }
            VariationAxis axis = axes.stream()
                    .filter(candidate ->
                            candidate.name.equalsIgnoreCase(name) && !candidate.name.equalsIgnoreCase(candidate.tag))
                    .findFirst()
                    .orElseGet(() -> Words.choose(axes, VariationAxis::tag, "axis", name));
            if (value < axis.least - ROUNDING || value > axis.most + ROUNDING) {
                throw new UserException(
                        "the axis " + Words.quoted(axis.tag) + " does not reach " + spelled(value),
                        "Use " + axis.range() + ".");
            }
            positions[axes.indexOf(axis)] = value;
        });
        return positions;
    }

    public static UserException notVariable() {
        return new UserException(
                "this is not a variable font, so it has no axes", "Leave them out, or use the font's variable file.");
    }

    /** Spells an OpenType tag. */
    public static String tagOf(int fourBytes) {
        return new String(ByteBuffer.allocate(4).putInt(fourBytes).array(), StandardCharsets.ISO_8859_1);
    }

    /** Writes a position on an axis to at most three decimals. */
    public static String spelled(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns where some settings put this axis. */
    public double positionIn(Map<String, Double> settings) {
        return settings.entrySet().stream()
                .filter(setting -> setting.getKey().equalsIgnoreCase(tag)
                        || setting.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(usual);
    }

    /** Returns such as "100 to 900". */
    public String range() {
        return spelled(least) + " to " + spelled(most);
    }
}
