package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads BDF fonts. Like FreeType, it puts up with missing metrics, wrong counts and rows of the wrong length. */
final class BdfReader {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Iterator<String> lines;
    private final String file;
    private final Map<String, String> properties = new HashMap<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private int lineNumber;
    private String[] words = {};
    /** Width, height, and the offset of the bottom left corner from the pen, upwards. */
    private Box fontBox = Box.EMPTY;

    private BdfReader(String text, String file) {
        this.lines = text.lines().iterator();
        this.file = file;
    }

    static BitmapFont read(String text, String file) {
        return new BdfReader(text, file).font();
    }

    private BitmapFont font() {
        int ascent = -1;
        int descent = -1;
        while (!nextKeyword().equals("ENDFONT")) {
            switch (words[0]) {
                case "STARTCHAR" -> readGlyph();
                case "FONTBOUNDINGBOX" -> fontBox = box();
                case "FONT_ASCENT" -> ascent = metric(1);
                case "FONT_DESCENT" -> descent = Math.abs(metric(1));
                case "SIZE" -> {
                    if (words.length > 4 && metric(4) != 1) {
                        throw error("this is a greyscale font", "Use a one-bit version of it.");
                    }
                }
                case "CHARSET_REGISTRY", "CHARSET_ENCODING" ->
                    properties.put(words[0], words.length > 1 ? words[1].replace("\"", "") : "");
                default -> {}
            }
        }
        if (glyphs.isEmpty()) {
            throw error("the font has no encoded glyphs", "Choose another font.");
        }
        return new BitmapFont(
                ascent >= 0 ? ascent : Math.max(0, fontBox.bottom()),
                descent >= 0 ? descent : Math.max(0, -fontBox.y()),
                FontEncoding.named(
                                properties.getOrDefault("CHARSET_REGISTRY", ""),
                                properties.getOrDefault("CHARSET_ENCODING", ""))
                        .toUnicode(glyphs));
    }

    private void readGlyph() {
        int code = -1;
        Integer advance = null;
        Box box = fontBox;
        Bitmap bitmap = Bitmap.EMPTY;
        while (!words[0].equals("ENDCHAR")) {
            switch (nextKeyword()) {
                case "ENCODING" -> code = number(1, -1, Character.MAX_CODE_POINT);
                case "DWIDTH" -> advance = metric(1);
                case "BBX" -> box = box();
                case "BITMAP" -> bitmap = readRows(box.width(), box.height());
                case "STARTCHAR", "ENDFONT" -> throw error("the glyph above has no ENDCHAR", "Add that line.");
                default -> {}
            }
        }
        if (code >= 0) {
            glyphs.putIfAbsent(code, new Glyph(bitmap, box.x(), box.bottom(), advance == null ? box.width() : advance));
        }
    }

    private Bitmap readRows(int width, int height) {
        List<String> rows = new ArrayList<>();
        while (!nextKeyword().equals("ENDCHAR")) {
            String row = words[0];
            if (words.length > 1 || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw error(
                        Words.quoted(String.join(" ", words)) + " is not a row of hex digits",
                        "Correct it, or end the glyph with ENDCHAR.");
            }
            if (rows.size() < height) {
                rows.add(row);
            }
        }
        return Bitmap.of(
                width,
                height,
                (x, y) -> y < rows.size()
                        && x / 4 < rows.get(y).length()
                        && (HexFormat.fromHexDigit(rows.get(y).charAt(x / 4)) & (8 >> (x % 4))) != 0);
    }

    private String nextKeyword() {
        while (lines.hasNext()) {
            lineNumber++;
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("COMMENT")) {
                words = SPACES.split(line, -1);
                return words[0];
            }
        }
        throw error("the font ends before ENDFONT", "The file was cut short; get a whole copy.");
    }

    private Box box() {
        return new Box(metric(3), metric(4), number(1, 0, Glyph.LARGEST), number(2, 0, Glyph.LARGEST));
    }

    private int metric(int index) {
        return number(index, -Glyph.LARGEST, Glyph.LARGEST);
    }

    private int number(int index, int min, int max) {
        try {
            int number = Integer.parseInt(index < words.length ? words[index].replace("\"", "") : "");
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a number out of range.
        }
        throw error(
                "field " + index + " of " + words[0] + " is missing or wrong",
                "Write a whole number from " + min + " to " + max + ".");
    }

    private UserException error(String problem, String cure) {
        return new UserException(file + ":" + lineNumber, problem, cure);
    }
}
