package dev.oledsmith.font;

import dev.oledsmith.io.CSource;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads fonts back out of C source: Adafruit GFX headers and U8g2 arrays. */
final class CompiledFonts {
    private static final int GFX_FIELDS = 6;
    private static final Pattern REMAPPED =
            Pattern.compile("#define \\w+_U(\\p{XDigit}{4,6}) \"(?:\\\\([0-7]{3})|(.))\"");

    private CompiledFonts() {}

    /** {@code face} picks among several fonts in one file. */
    static BitmapFont read(String text, int face) {
        List<CSource.Variable> variables = CSource.variables(text);
        List<CSource.Variable> fonts = find(variables);
        if (face >= fonts.size()) {
            throw new UserException(
                    "this source has " + Words.counted(fonts.size(), "font") + " in Adafruit GFX or U8g2 form",
                    "Choose a file that has one, and a face below their number.");
        }
        CSource.Variable font = fonts.get(face);
        return font.type().equals("GFXfont") ? gfx(font, variables, text) : U8g2Reader.read(font.bytes());
    }

    static List<CSource.Variable> find(List<CSource.Variable> variables) {
        List<CSource.Variable> fonts = variables.stream()
                .filter(variable -> variable.type().equals("GFXfont"))
                .toList();
        if (fonts.isEmpty()) {
            fonts = variables.stream()
                    .filter(variable -> U8g2Reader.looksLikeFont(variable.bytes()))
                    .toList();
        }
        return fonts;
    }

    private static BitmapFont gfx(CSource.Variable font, List<CSource.Variable> variables, String text) {
        List<CSource.Variable> parts = font.names().stream()
                .flatMap(name -> variables.stream()
                        .filter(variable -> variable.name().equals(name))
                        .limit(1))
                .toList();
        if (parts.size() != 2 || font.numbers().size() != 3) {
            throw new UserException(
                    font.name() + " lacks its bitmaps, its glyph table or its range", "Get the whole header.");
        }
        Map<Integer, Integer> unicodeOf = new HashMap<>();
        REMAPPED.matcher(text)
                .results()
                .forEach(macro -> unicodeOf.put(
                        macro.group(2) == null ? macro.group(3).charAt(0) : Integer.parseInt(macro.group(2), 8),
                        Integer.parseInt(macro.group(1), 16)));
        byte[] bitmaps = parts.get(0).bytes();
        int[] table = parts.get(1).numbers().stream().mapToInt(Long::intValue).toArray();
        int first = font.numbers().get(0).intValue();
        int count = Math.min(font.numbers().get(1).intValue() - first + 1, table.length / GFX_FIELDS);
        Map<Integer, Glyph> glyphs = new HashMap<>();
        var budget = new GlyphBudget();
        int previousOffset = 0;
        for (int i = 0; i < count; i++) {
            int[] entry = Arrays.copyOfRange(table, i * GFX_FIELDS, (i + 1) * GFX_FIELDS);
            int offset = entry[0];
            int width = Objects.checkIndex(entry[1], 256);
            int pixels = width * Objects.checkIndex(entry[2], 256);
            if (pixels > 0 && bitmaps.length > 0x10000 && offset < previousOffset) {
                throw new UserException(
                        "the offset of glyph " + Glyph.name(first + i)
                                + " has wrapped: the bitmaps are past GFXfont's 65,536 bytes",
                        "Convert the original font again, smaller or with fewer glyphs.");
            }
            previousOffset = pixels > 0 ? offset : previousOffset;
            byte[] stream = new byte[(pixels + 7) / 8];
            System.arraycopy(bitmaps, pixels == 0 ? 0 : offset, stream, 0, stream.length);
            Bitmap bitmap = budget.count(Layout.STREAM.unpack(stream, width, entry[2]));
            // An entry of zeros only fills a hole in the range. The cursor of Adafruit GFX is on the last row above the
            // baseline.
            if (pixels > 0 || entry[3] != 0) {
                glyphs.put(
                        unicodeOf.getOrDefault(first + i, first + i),
                        new Glyph(bitmap, entry[4], 1 - entry[5], entry[3]));
            }
        }
        BitmapFont measured = BitmapFont.measured(glyphs);
        int lineHeight = Objects.checkIndex(font.numbers().get(2).intValue(), Glyph.LARGEST);
        return new BitmapFont(Math.max(0, lineHeight - measured.descent()), measured.descent(), glyphs);
    }
}
