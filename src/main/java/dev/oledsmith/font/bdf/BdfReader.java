package dev.oledsmith.font.bdf;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.FontEncoding;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Reads BDF fonts. Like FreeType, it puts up with missing metrics, wrong counts and rows of the wrong length. */
public final class BdfReader {
    private static final int XLFD_FIELDS = 15;
    private static final int UNSTATED = -1;

    private final BdfLines lines;
    private final int threshold;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    /** Glyphs outside the font's character set, by the code that they give in another. */
    private final Map<Integer, Glyph> outsiders = new HashMap<>();

    private final BitSet repeated = new BitSet();
    private final GlyphBudget budget = new GlyphBudget();

    /** Width, height, and the offset of the bottom left corner from the pen, upwards. */
    private Box fontBox = Box.EMPTY;

    private OptionalInt fontAdvance = OptionalInt.empty();
    private int ascent = UNSTATED;
    private int descent = UNSTATED;
    private int bitsPerPixel = 1;
    private int announced;
    private int found;
    private int firstBadRow;
    private String fontName = "";
    private String registry = "";
    private String encoding = "";

    private BdfReader(BdfLines lines, int threshold) {
        this.lines = lines;
        this.threshold = threshold;
    }

    /** @param text in UTF-8 or any code page, with no byte-order mark */
    public static BitmapFont read(byte[] text, FontOptions options, String file, Consumer<String> notes) {
        var reader = new BdfReader(new BdfLines(text, file), options.greyThreshold());
        reader.readLines();
        return reader.font(notes);
    }

    private void readLines() {
        while (lines.advance() && !lines.is("ENDFONT")) {
            if (lines.is("STARTCHAR")) {
                readGlyph();
            } else {
                readProperty();
            }
        }
        if (!lines.is("ENDFONT") && (found == 0 || found < announced)) {
            throw cutShort();
        }
    }

    private void readProperty() {
        if (lines.is("FONTBOUNDINGBOX")) {
            fontBox = box();
        } else if (lines.is("FONT_ASCENT")) {
            ascent = lines.findNumber(1).orElse(UNSTATED);
        } else if (lines.is("FONT_DESCENT")) {
            descent = lines.findNumber(1).stream().map(Math::abs).findFirst().orElse(UNSTATED);
        } else if (lines.is("DWIDTH")) {
            fontAdvance = OptionalInt.of(metric(1));
        } else if (lines.is("CHARS")) {
            announced = lines.findNumber(1).orElse(0);
        } else if (lines.is("FONT") && fontName.isEmpty()) {
            fontName = lines.value();
        } else if (lines.is("CHARSET_REGISTRY")) {
            registry = lines.value();
        } else if (lines.is("CHARSET_ENCODING")) {
            encoding = lines.value();
        } else if (lines.is("SIZE")) {
            int stated = lines.findNumber(4).orElse(1);
            bitsPerPixel = stated > 4 ? 8 : stated > 2 ? 4 : Math.max(1, stated);
        }
    }

    private void readGlyph() {
        int code = UNSTATED;
        boolean outsider = false;
        OptionalInt advance = fontAdvance;
        Box box = fontBox;
        Bitmap bitmap = Bitmap.EMPTY;
        nextInGlyph();
        while (!lines.is("ENDCHAR")) {
            if (lines.is("BITMAP")) {
                bitmap = budget.count(readRows(box.width(), box.height()));
                break;
            } else if (lines.is("ENCODING")) {
                code = lines.requireNumber(1, Integer.MIN_VALUE, Integer.MAX_VALUE);
                outsider = code < 0;
                code = outsider ? lines.findNumber(2).orElse(UNSTATED) : code;
            } else if (lines.is("DWIDTH")) {
                advance = OptionalInt.of(metric(1));
            } else if (lines.is("BBX")) {
                box = box();
            }
            nextInGlyph();
        }
        if (Math.abs(box.bottom()) > Glyph.LARGEST) {
            throw lines.error("the glyph lies too far from the baseline", "Correct its BBX line.");
        }
        found++;
        if (Character.isValidCodePoint(code)) {
            var glyph = new Glyph(bitmap, box.x(), box.bottom(), advance.orElse(box.width()));
            Glyph earlier = (outsider ? outsiders : glyphs).put(code, glyph);
            if (earlier != null && !earlier.trimmed().equals(glyph.trimmed())) {
                repeated.set(code);
            }
        }
    }

    private Bitmap readRows(int width, int height) {
        int stride = (width * bitsPerPixel + 7) / 8;
        byte[] rows = new byte[stride * height];
        nextInGlyph();
        for (int y = 0; !lines.is("ENDCHAR"); y++) {
            if (y < height && !lines.readRow(rows, y * stride, stride) && firstBadRow == 0) {
                firstBadRow = lines.number();
            }
            nextInGlyph();
        }
        int full = (1 << bitsPerPixel) - 1;
        return Bitmap.of(width, height, (x, y) -> {
            int bit = x * bitsPerPixel;
            return ((rows[y * stride + bit / 8] >> (8 - bitsPerPixel - bit % 8)) & full) * 255 >= threshold * full;
        });
    }

    private void nextInGlyph() {
        if (!lines.advance()) {
            throw cutShort();
        } else if (lines.is("STARTCHAR") || lines.is("ENDFONT")) {
            throw lines.error("the glyph above has no ENDCHAR", "Add that line.");
        }
    }

    private BitmapFont font(Consumer<String> notes) {
        if (!repeated.isEmpty()) {
            notes.accept("more than one glyph has the same code, at " + CharacterSet.describe(repeated.stream())
                    + "; the last is taken.");
        }
        if (firstBadRow > 0) {
            notes.accept("line " + firstBadRow + " is not a row of hex digits; such rows are read as far as they go.");
        }
        if (bitsPerPixel > 1) {
            notes.accept(FontOptions.greyNote(threshold));
        }
        outsiders.forEach(glyphs::putIfAbsent);
        return new BitmapFont(
                ascent >= 0 && ascent <= Glyph.LARGEST ? ascent : Math.max(0, fontBox.bottom()),
                descent >= 0 && descent <= Glyph.LARGEST ? descent : Math.max(0, -fontBox.y()),
                characterSet().toUnicode(glyphs, notes));
    }

    /** Where no property names it, the last two fields of the font's X11 name do. */
    private FontEncoding characterSet() {
        String[] fields = fontName.split("-", -1);
        return registry.isEmpty() && fields.length == XLFD_FIELDS
                ? FontEncoding.named(fields[XLFD_FIELDS - 2], fields[XLFD_FIELDS - 1])
                : FontEncoding.named(registry, encoding);
    }

    private UserException cutShort() {
        return lines.error(
                "the font ends before ENDFONT, after " + found + " of its " + Words.counted(announced, "glyph"),
                "The file was cut short; get a whole copy.");
    }

    private Box box() {
        return new Box(
                metric(3),
                metric(4),
                lines.requireNumber(1, 0, Glyph.LARGEST),
                lines.requireNumber(2, 0, Glyph.LARGEST));
    }

    private int metric(int field) {
        return lines.requireNumber(field, -Glyph.LARGEST, Glyph.LARGEST);
    }
}
