package dev.oledsmith.export.font;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.pixel.Layout;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** LVGL 9's built-in font format, at one bit a pixel. */
final class LvglFormat implements FontFormat {
    private static final FontLimits LIMITS = new FontLimits("LVGL");
    /** A map costs about as much as this many entries of a list. */
    private static final int SHORTEST_DENSE_MAP = 24;

    private static final int LONGEST_MAP = 0xFFFF;
    private static final int MOST_MAPS = 511;

    private record LvglSource(List<String> lines, List<String> glyphs, List<LvglMap> maps) {}

    record LvglMap(int index, int start, int length, int firstGlyph, int listLength, String list) {
        boolean sparse() {
            return listLength > 0;
        }
    }

    @Override
    public String id() {
        return "lvgl";
    }

    @Override
    public String extension() {
        return "c";
    }

    @Override
    public byte[] write(FontJob job) {
        var bitmaps = new ByteArrayOutputStream();
        List<String> table = new ArrayList<>();
        for (var entry : job.glyphs()) {
            int code = entry.getKey();
            Glyph glyph = entry.getValue();
            table.add(SourceText.list(IntStream.of(
                    LIMITS.field(code, "offset in the bitmaps", bitmaps.size(), 0, (1 << 20) - 1, FontLimits.FEWER),
                    16 * LIMITS.unsignedByte(code, "advance", glyph.advance()),
                    LIMITS.unsignedByte(code, "width", glyph.bitmap().width()),
                    LIMITS.unsignedByte(code, "height", glyph.bitmap().height()),
                    LIMITS.signedByte(code, "x offset", glyph.left()),
                    LIMITS.signedByte(code, "y offset", glyph.bottom()))));
            bitmaps.writeBytes(Layout.STREAM.pack(glyph.bitmap()));
        }
        LIMITS.whole("number of glyphs", table.size(), 0xFFFE, FontLimits.FEWER);
        List<LvglMap> maps = maps(job.font().codePoints().toArray());
        LIMITS.whole("number of character maps", maps.size(), MOST_MAPS, FontLimits.FEWER);
        return job.fill("lvgl.c", new LvglSource(SourceText.hexLines(bitmaps.toByteArray()), table, maps));
    }

    /** A long unbroken range gets a map of its own, and what lies between such ranges shares a list. */
    private static List<LvglMap> maps(int[] codes) {
        IntPredicate startsDenseRange = at -> at + SHORTEST_DENSE_MAP <= codes.length
                && codes[at + SHORTEST_DENSE_MAP - 1] - codes[at] == SHORTEST_DENSE_MAP - 1;
        List<LvglMap> maps = new ArrayList<>();
        int start = 0;
        while (start < codes.length) {
            boolean dense = startsDenseRange.test(start);
            int first = codes[start];
            int end = start + 1;
            while (end < codes.length
                    && codes[end] - first < LONGEST_MAP
                    && (dense ? codes[end] == codes[end - 1] + 1 : !startsDenseRange.test(end))) {
                end++;
            }
            maps.add(new LvglMap(
                    maps.size(),
                    first,
                    codes[end - 1] - first + 1,
                    start + 1,
                    dense ? 0 : end - start,
                    dense
                            ? ""
                            : SourceText.list(Arrays.stream(codes, start, end).map(code -> code - first))));
            start = end;
        }
        return maps;
    }
}
