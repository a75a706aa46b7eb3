package dev.oledsmith.image.sprite;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.svg.WebColours;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceVariable;
import java.awt.Color;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads X pixmaps: XPM 3, which is a C array of strings, and XPM 2, which is the same lines as plain text. */
public final class XpmDecoder {
    private static final Pattern VALUES = Pattern.compile(
            "\\s*(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,7})\\s+([1-8])(\\s+\\d+\\s+\\d+)?(\\s+XPMEXT)?\\s*");

    /** The keys of a colour's versions, the best first: colour, grey, four greys, mono. */
    private static final List<String> VISUALS = List.of("c", "g", "g4", "m");

    /** Where X11 differs from the web, or has names of its own. */
    private static final Map<String, Integer> X11_COLOURS = Map.of(
            "gray",
            0xBEBEBE,
            "green",
            0x00FF00,
            "maroon",
            0xB03060,
            "purple",
            0xA020F0,
            "navyblue",
            0x000080,
            "violetred",
            0xD02090,
            "lightgoldenrod",
            0xEEDD82,
            "lightslateblue",
            0x8470FF,
            "opaque",
            0x000000);

    /** X11's shades 1 to 4 of a colour, such as red3, have about these as their brightest channel. */
    private static final int[] SHADES = {255, 238, 205, 139};

    private XpmDecoder() {}

    /** Returns the picture that a variable holds, if it is a list of strings that starts as an XPM does. */
    public static Optional<GreyImage> read(SourceVariable variable) {
        List<Initialiser> items = variable.value().items();
        if (items.size() < 3
                || !(items.get(0) instanceof Aggregate first
                        && first.isString()
                        && VALUES.matcher(first.text()).matches())) {
            return Optional.empty();
        }
        return Optional.of(read(items.stream()
                .map(item ->
                        item instanceof Aggregate line ? new String(line.bytes(), StandardCharsets.ISO_8859_1) : "")
                .toList()));
    }

    public static GreyImage readPlain(String text) {
        return read(
                text.lines().dropWhile(line -> !VALUES.matcher(line).matches()).toList());
    }

    private static GreyImage read(List<String> lines) {
        Matcher values = VALUES.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (!values.matches()) {
            throw new UserException("this XPM lacks its line of sizes", "Get a whole copy.");
        }
        int width = Integer.parseInt(values.group(1));
        int height = Integer.parseInt(values.group(2));
        int count = Integer.parseInt(values.group(3));
        int letters = Integer.parseInt(values.group(4));
        PictureLimits.requireSize(width, height, 1);
        if (lines.size() < 1 + count + height
                || lines.subList(1, 1 + count).stream().anyMatch(line -> line.length() < letters)
                || lines.subList(1 + count, 1 + count + height).stream()
                        .anyMatch(row -> row.length() < width * letters)) {
            throw PictureLimits.cutShort();
        }
        Map<String, Integer> colours = new HashMap<>();
        for (String line : lines.subList(1, 1 + count)) {
            colours.put(line.substring(0, letters), colour(bestVersion(line.substring(letters))));
        }
        return GreyImage.of(width, height, (x, y) -> {
            String code = lines.get(1 + count + y).substring(x * letters, (x + 1) * letters);
            Integer colour = colours.get(code);
            if (colour == null) {
                throw new UserException(
                        "row " + (y + 1) + " has " + Words.quoted(code) + ", which is none of its colours",
                        "Save it again.");
            }
            return colour;
        });
    }

    /** A name may have several words, which run up to the next key. */
    private static String bestVersion(String definition) {
        Map<String, String> versions = new HashMap<>();
        String key = "";
        for (String word : definition.strip().split("\\s+", 64)) {
            if (VISUALS.contains(word) || word.equals("s")) {
                key = word;
            } else {
                versions.merge(key, word, String::concat);
            }
        }
        return VISUALS.stream()
                .filter(versions::containsKey)
                .map(versions::get)
                .findFirst()
                .orElse(versions.getOrDefault("s", ""));
    }

    private static int colour(String written) {
        String name = Words.lower(written).replace("grey", "gray");
        if (name.matches("none|transparent")) {
            return 0;
        } else if (name.matches("#(\\p{XDigit}{3}){1,4}")) {
            int digits = name.length() / 3;
            int argb = 0xFF;
            for (int at = 1; at < name.length(); at += digits) {
                argb = argb << 8
                        | Integer.parseInt(
                                name.substring(at, at + digits).repeat(2).substring(0, 2), 16);
            }
            return argb;
        } else if (name.matches("gray(100|\\d\\d?)")) {
            return 0xFF000000 | (Integer.parseInt(name.substring(4)) * 255 + 49) / 100 * 0x010101;
        }
        String base = name.replaceFirst("[1-4]$", "");
        Color colour = Optional.ofNullable(X11_COLOURS.get(base))
                .map(Color::new)
                .or(() -> WebColours.named(base))
                .orElseThrow(() -> new UserException(Words.quoted(written) + " is no colour", "Write it as #RRGGBB."));
        if (base.equals(name)) {
            return colour.getRGB();
        }
        float[] hsb = Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
        return Color.HSBtoRGB(hsb[0], hsb[1], SHADES[name.charAt(base.length()) - '1'] / 255f);
    }
}
