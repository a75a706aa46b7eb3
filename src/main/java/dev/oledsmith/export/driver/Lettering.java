package dev.oledsmith.export.driver;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.step.Writing;
import dev.oledsmith.export.font.Face;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Point;
import dev.oledsmith.pixel.Shape;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The tables for live text: fonts with just the glyphs that can be shown, fixed words, sets and paragraph styles. */
final class Lettering {
    /** No text holds a carriage return, so a font has its ellipsis in that place. */
    private static final int DOTS = '\r';

    private static final int LONGEST_LINE = 255;
    private static final int LONGEST_RANGE = 255;
    private static final int LARGEST_FONT = 0xFFFF;
    /** Keeps every sum of positions within 16 bits. */
    private static final int FARTHEST = 8000;

    private final PanelSpace space;
    private final Tables tables;
    private final Map<Face, BitSet> characters = new HashMap<>();
    private final Map<Face, String> fonts = new HashMap<>();
    private final int characterBytes;
    private int longestLine = 1;

    Lettering(PanelSpace space, Tables tables, List<Writing> writings, Collection<Value> values) {
        this.space = space;
        this.tables = tables;
        var all = new BitSet();
        for (Writing writing : writings) {
            BitSet used = characters.computeIfAbsent(Face.of(writing), face -> new BitSet());
            used.or(writing.phrase().characters());
            used.clear('\n');
            if (writing.style().ellipsis() && isSetAsParagraph(writing)) {
                used.set(DOTS);
            }
            all.or(used);
            longestLine = Math.max(longestLine, writing.phrase().longest());
        }
        values.stream().filter(TextValue.class::isInstance).forEach(text -> all.or(((TextValue) text).allowed()));
        characterBytes = all.length() <= 0x100 ? 1 : all.length() <= 0x1_0000 ? 2 : 4;
    }

    /** A plate follows the text's box, which only a paragraph works out. */
    static boolean isSetAsParagraph(Writing writing) {
        return writing.hasPlate() || writing.isParagraph();
    }

    int characterBytes() {
        return characterBytes;
    }

    int longestLine() {
        return longestLine;
    }

    /** Returns the name of the writing's font table, or fails if the writing is past a driver's limits. */
    String font(Writing writing) {
        int farthest = Math.max(writing.extent(), Math.max(Math.abs(writing.x()), Math.abs(writing.y())));
        if (writing.phrase().longest() > LONGEST_LINE || farthest > FARTHEST) {
            throw new UserException(
                    "a driver's live text has at most " + LONGEST_LINE + " characters, within "
                            + Words.counted(FARTHEST, "pixel"),
                    "Shorten it, or move its fixed words to a text of their own.");
        }
        return fonts.computeIfAbsent(Face.of(writing), face -> tables.add("FONT", face.name(), packFont(writing)));
    }

    byte[] words(String text) {
        var words = new Bytes().number((int) text.codePoints().count(), 1);
        text.codePoints().forEach(character -> words.number(character, characterBytes));
        return words.toArray();
    }

    byte[] set(BitSet members) {
        return set(members, character -> new byte[0]);
    }

    String style(Writing writing) {
        TextStyle style = writing.style();
        var table = new Bytes();
        table.add(Bytes.numbers(
                List.of(
                        style.width(),
                        style.height(),
                        halves(style.align()),
                        halves(style.verticalAlign()),
                        style.wrap() && style.width() > 0 ? 1 : 0,
                        style.ellipsis() ? 1 : 0,
                        writing.mostLines().orElse(Short.MAX_VALUE),
                        writing.lineHeight(),
                        writing.pitch()),
                2));
        var blanks = new BitSet();
        writing.phrase().characters().stream().filter(Character::isWhitespace).forEach(blanks::set);
        table.add(set(blanks));
        return tables.add("STYLE", "a paragraph's settings", table.toArray());
    }

    /** Returns how many halves of the spare room come before the text. */
    @SuppressWarnings("EnumOrdinal") // Both alignments list the start, the middle and the end.
    static int halves(Enum<?> alignment) {
        return alignment.ordinal();
    }

    private byte[] packFont(Writing writing) {
        BitSet used = requireNonNull(characters.get(Face.of(writing)));
        int glyphsAt = 1 + set(used).length + 2 * used.cardinality();
        var glyphs = new Bytes();
        Map<Integer, Integer> offsets = new HashMap<>();
        used.stream().forEach(character -> {
            offsets.put(character, glyphsAt + glyphs.size());
            glyphs.add(glyph(
                    writing, character == DOTS ? TextLayout.ellipsis(writing.font()) : Character.toString(character)));
        });
        if (glyphsAt + glyphs.size() > LARGEST_FONT) {
            throw new UserException(
                    "the live glyphs of font " + Words.quoted(writing.fontName())
                            + " are past a driver's limit of 64 KiB",
                    "Allow fewer characters in the text values that it shows.");
        }
        var font = new Bytes().number(small(writing.style().letterSpacing(), writing), 1);
        font.add(set(
                used,
                character -> new Bytes()
                        .number(requireNonNull(offsets.get(character)), 2)
                        .toArray()));
        font.add(glyphs.toArray());
        return font.toArray();
    }

    private byte[] glyph(Writing writing, String shown) {
        Shape shape = writing.glyphs(shown);
        Box lit = shape.litBounds();
        Bitmap pixels = shape.within(lit).toBitmap().rotated(space.setup().rotation());
        Point pen = space.setup().onGlass(0, 0);
        Box corner = lit.isEmpty() ? Box.EMPTY : space.turned(lit).moved(-pen.x(), -pen.y());
        var glyph = new Bytes();
        IntStream.of(
                        shown.codePoints().map(writing::advance).sum(),
                        corner.x(),
                        corner.y(),
                        corner.width(),
                        (corner.height() + 7) / 8)
                .forEach(metric -> glyph.number(small(metric, writing), 1));
        glyph.add(Layout.PAGE.pack(pixels));
        return glyph.toArray();
    }

    private static int small(int metric, Writing writing) {
        if (metric != (byte) metric) {
            throw new UserException(
                    "a live glyph of font " + Words.quoted(writing.fontName())
                            + " is past a driver's limit of 127 pixels",
                    "Use a smaller font, scale or letter spacing.");
        }
        return metric;
    }

    /** Writes ranges of characters, each followed by its characters' own bytes. */
    private byte[] set(BitSet members, IntFunction<byte[]> bytesOf) {
        var set = new Bytes();
        int first = members.nextSetBit(0);
        while (first >= 0) {
            int end = Math.min(members.nextClearBit(first), first + LONGEST_RANGE);
            set.number(end - first, 1).number(first, characterBytes);
            IntStream.range(first, end).mapToObj(bytesOf).forEach(set::add);
            first = members.nextSetBit(end);
        }
        return set.number(0, 1).toArray();
    }
}
