package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads Adafruit GFX's GFXfont. */
final class GfxFonts {
    private static final int REACH_OF_AN_OFFSET = 0x10000;

    private GfxFonts() {}

    static List<FoundFont> find(SourceFile source) {
        return Structs.ofType(source, "GFXfont")
                .filter(font -> font.dimensions().isEmpty())
                .map(font -> new FoundFont(font.name(), font.name(), notes -> read(source, font, notes)))
                .toList();
    }

    private static BitmapFont read(SourceFile source, SourceVariable font, Consumer<String> notes) {
        Aggregate fields = font.value();
        byte[] bitmaps = Structs.bytes(Structs.target(source, fields.field("bitmap", 0), font));
        List<int[]> table = Structs.rows(
                Structs.target(source, fields.field("glyph", 1), font),
                "bitmapOffset",
                "width",
                "height",
                "xAdvance",
                "xOffset",
                "yOffset");
        int first = Objects.checkIndex(Structs.number(fields.field("first", 2), font), Character.MAX_CODE_POINT / 2);
        int range = Structs.number(fields.field("last", 3), font) - first + 1;
        if (range != table.size()) {
            notes.accept("the range of " + font.name() + " has " + Words.counted(range, "code")
                    + ", but its glyph table has " + Words.counted(table.size(), "row")
                    + "; only glyphs that are in both are read.");
        }
        Map<Integer, Glyph> glyphs = new HashMap<>();
        var budget = new GlyphBudget();
        var pastTheEnd = new BitSet();
        int previousOffset = 0;
        for (int i = 0; i < Math.min(range, table.size()); i++) {
            int[] entry = table.get(i);
            int offset = entry[0];
            int pixels = Objects.checkIndex(entry[1], 256) * Objects.checkIndex(entry[2], 256);
            if (pixels > 0 && bitmaps.length > REACH_OF_AN_OFFSET && offset < previousOffset) {
                throw new UserException(
                        "the offset of glyph " + Glyph.name(first + i)
                                + " has wrapped: the bitmaps are past GFXfont's 65,536 bytes",
                        "Convert the original font again, smaller or with fewer glyphs.");
            }
            previousOffset = pixels > 0 ? offset : previousOffset;
            // An entry of zeros only fills a hole in the range. The library's cursor is on the last row above the
            // baseline.
            if (pixels > 0 && offset > bitmaps.length - (pixels + 7) / 8) {
                pastTheEnd.set(first + i);
            } else if (pixels > 0 || entry[3] != 0) {
                Bitmap bitmap = budget.count(Structs.unpack(Layout.STREAM, bitmaps, offset, entry[1], entry[2]));
                glyphs.put(first + i, new Glyph(bitmap, (byte) entry[4], 1 - (byte) entry[5], entry[3]));
            }
        }
        Structs.notePastTheEnd(pastTheEnd, notes);
        int descent = BitmapFont.measured(glyphs).descent();
        int lineHeight = Objects.checkIndex(Structs.number(fields.field("yAdvance", 4), font), Glyph.LARGEST);
        return new BitmapFont(Math.max(0, lineHeight - descent), descent, glyphs);
    }
}
