package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CellFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads the MicroPython modules that font_to_py writes. Its index has changed several times, and the version that a
 * module states does not always tell how, so the index's own shape does.
 */
final class FontToPyModules {
    private static final int WIDTH_BYTES = 2;
    /** Newer versions keep a sparse index's offsets in units of this. */
    private static final int SPARSE_UNIT = 8;

    private final SourceFile source;
    private final byte[] data;
    private final int height;
    private final Layout layout;
    private final boolean reversed;

    private FontToPyModules(SourceFile source, SourceVariable font) {
        this.source = source;
        data = font.bytes();
        height = Objects.checkIndex((int) source.number("height").orElse(0), Glyph.LARGEST);
        layout = source.number("hmap").orElse(1) != 0 ? Layout.ROW_MSB : Layout.COLUMN;
        reversed = source.number("reverse").orElse(0) != 0;
    }

    static List<FoundFont> find(SourceFile source) {
        Optional<SourceVariable> index = source.variable("_sparse").or(() -> source.variable("_index"));
        return source
                .variable("_font")
                .filter(font -> source.number("height").isPresent())
                .flatMap(font -> index.map(found -> new FoundFont(
                        font.name(), font.name(), notes -> new FontToPyModules(source, font).read(found))))
                .stream()
                .toList();
    }

    private BitmapFont read(SourceVariable index) {
        CharBuffer words =
                ByteBuffer.wrap(index.bytes()).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
        var font = new CellFont(height);
        (index.name().equals("_sparse") ? sparseOffsets(words) : denseOffsets(words)).forEach((code, offset) -> {
            Bitmap glyph = glyphAt(offset);
            font.put(code, glyph, glyph.width());
        });
        long baseline = source.number("baseline").orElse(-1);
        return baseline >= 0 && baseline <= height ? font.toFont((int) baseline) : font.toFont();
    }

    /** The data starts with the glyph that stands in for missing ones, so the lowest offset is where that ends. */
    private Map<Integer, Integer> sparseOffsets(CharBuffer pairs) {
        int afterDefault = WIDTH_BYTES + layout.size(glyphAt(0).width(), height);
        int lowest = IntStream.range(0, pairs.limit() / 2)
                .map(i -> pairs.get(2 * i + 1))
                .filter(at -> at > 0)
                .min()
                .orElse(0);
        int unit = lowest < afterDefault ? SPARSE_UNIT : 1;
        Map<Integer, Integer> offsets = new HashMap<>();
        while (pairs.remaining() >= 2) {
            offsets.put((int) pairs.get(), pairs.get() * unit);
        }
        return offsets;
    }

    private Map<Integer, Integer> denseOffsets(CharBuffer words) {
        int first = Objects.checkIndex((int) source.number("min_ch").orElse(' '), Character.MAX_CODE_POINT);
        int count = Objects.checkIndex((int) source.number("max_ch").orElse('~'), Character.MAX_CODE_POINT) - first + 1;
        // Versions 0.25 and 0.26 give each glyph's end too. Version 0.1 has no glyph for missing ones.
        int step = words.limit() == 2 * (count + 1) ? 2 : 1;
        boolean hasDefault = words.limit() != count + 1 || words.get(count) != data.length;
        Map<Integer, Integer> offsets = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int offset = words.get(step * (hasDefault ? i + 1 : i));
            // An offset of 0 is the stand-in, which is a question mark unless the user chose another.
            if (offset > 0 || !hasDefault || first + i == '?') {
                offsets.put(first + i, offset);
            }
        }
        return offsets;
    }

    private Bitmap glyphAt(int offset) {
        int width = Objects.checkIndex((data[offset] & 0xFF) | (data[offset + 1] & 0xFF) << 8, Glyph.LARGEST);
        byte[] bytes = Structs.slice(data, offset + WIDTH_BYTES, layout.size(width, height));
        return layout.unpack(reversed ? Structs.withBitsReversed(bytes) : bytes, width, height);
    }
}
