package dev.oledsmith.font;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads BDF fonts. Like FreeType, it puts up with missing metrics, wrong counts and rows of the wrong length. Unifont
 * has over a million lines, so they are scanned in place rather than split.
 */
final class BdfReader {
    private final String text;
    private final String file;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final GlyphBudget budget = new GlyphBudget();

    private int lineNumber;
    private int lineStart;
    private int lineEnd;
    private int next;
    /** Width, height, and the offset of the bottom left corner from the pen, upwards. */
    private Box fontBox = Box.EMPTY;

    private BdfReader(String text, String file) {
        this.text = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
        this.file = file;
    }

    static BitmapFont read(String text, String file) {
        return new BdfReader(text, file).font();
    }

    private BitmapFont font() {
        int ascent = -1;
        int descent = -1;
        String registry = "";
        String encoding = "";
        for (nextLine(); !is("ENDFONT"); nextLine()) {
            if (is("STARTCHAR")) {
                readGlyph();
            } else if (is("FONTBOUNDINGBOX")) {
                fontBox = box();
            } else if (is("FONT_ASCENT")) {
                ascent = metric(1);
            } else if (is("FONT_DESCENT")) {
                descent = Math.abs(metric(1));
            } else if (is("CHARSET_REGISTRY")) {
                registry = field(1);
            } else if (is("CHARSET_ENCODING")) {
                encoding = field(1);
            } else if (is("SIZE") && !field(4).isEmpty() && metric(4) != 1) {
                throw error("this is a greyscale font", "Use a one-bit version of it.");
            }
        }
        return new BitmapFont(
                ascent >= 0 ? ascent : Math.max(0, fontBox.bottom()),
                descent >= 0 ? descent : Math.max(0, -fontBox.y()),
                FontEncoding.named(registry, encoding).toUnicode(glyphs));
    }

    private void readGlyph() {
        int code = -1;
        Integer advance = null;
        Box box = fontBox;
        Bitmap bitmap = Bitmap.EMPTY;
        while (!is("ENDCHAR")) {
            nextLine();
            if (is("ENCODING")) {
                code = number(1, -1, Character.MAX_CODE_POINT);
            } else if (is("DWIDTH")) {
                advance = metric(1);
            } else if (is("BBX")) {
                box = box();
            } else if (is("BITMAP")) {
                bitmap = budget.count(readRows(box.width(), box.height()));
            } else if (is("STARTCHAR") || is("ENDFONT")) {
                throw error("the glyph above has no ENDCHAR", "Add that line.");
            }
        }
        if (Math.abs(box.bottom()) > Glyph.LARGEST) {
            throw error("the glyph lies too far from the baseline", "Correct its BBX line.");
        }
        if (code >= 0) {
            glyphs.putIfAbsent(code, new Glyph(bitmap, box.x(), box.bottom(), advance == null ? box.width() : advance));
        }
    }

    private Bitmap readRows(int width, int height) {
        int stride = (width + 7) / 8;
        byte[] rows = new byte[stride * height];
        nextLine();
        for (int y = 0; !is("ENDCHAR"); y++) {
            for (int i = 0; i < lineEnd - lineStart; i++) {
                int digit = Character.digit(text.charAt(lineStart + i), 16);
                if (digit < 0) {
                    throw error(
                            Words.quoted(text.substring(lineStart, lineEnd)) + " is not a row of hex digits",
                            "Correct it, or end the glyph with ENDCHAR.");
                }
                if (y < height && i / 2 < stride) {
                    rows[y * stride + i / 2] |= (byte) (i % 2 == 0 ? digit << 4 : digit);
                }
            }
            nextLine();
        }
        return Layout.ROW_MSB.unpack(rows, width, height);
    }

    /** Moves to the next line that is neither blank nor a comment, without the spaces around it. */
    private void nextLine() {
        do {
            if (next >= text.length()) {
                throw error("the font ends before ENDFONT", "The file was cut short; get a whole copy.");
            }
            int newline = text.indexOf('\n', next);
            lineStart = next;
            lineEnd = newline < 0 ? text.length() : newline;
            next = lineEnd + 1;
            lineNumber++;
            while (lineStart < lineEnd && text.charAt(lineStart) <= ' ') {
                lineStart++;
            }
            while (lineEnd > lineStart && text.charAt(lineEnd - 1) <= ' ') {
                lineEnd--;
            }
        } while (lineStart == lineEnd || is("COMMENT"));
    }

    private boolean is(String keyword) {
        int end = lineStart + keyword.length();
        return end <= lineEnd && (end == lineEnd || text.charAt(end) <= ' ') && text.startsWith(keyword, lineStart);
    }

    /** Returns a word of the line without quotes; empty if there are fewer. */
    private String field(int index) {
        int start = lineStart;
        int end = lineStart;
        for (int i = 0; i <= index; i++) {
            start = end;
            while (start < lineEnd && text.charAt(start) <= ' ') {
                start++;
            }
            end = start;
            while (end < lineEnd && text.charAt(end) > ' ') {
                end++;
            }
        }
        return text.substring(start, end).replace("\"", "");
    }

    private Box box() {
        return new Box(metric(3), metric(4), number(1, 0, Glyph.LARGEST), number(2, 0, Glyph.LARGEST));
    }

    private int metric(int index) {
        return number(index, -Glyph.LARGEST, Glyph.LARGEST);
    }

    private int number(int index, int min, int max) {
        try {
            int number = Integer.parseInt(field(index));
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a number out of range.
        }
        throw error(
                "field " + index + " of " + field(0) + " is missing or wrong",
                "Write a whole number from " + min + " to " + max + ".");
    }

    private UserException error(String problem, String cure) {
        return new UserException(file + ":" + lineNumber, problem, cure);
    }
}
