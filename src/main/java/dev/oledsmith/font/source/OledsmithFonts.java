package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;

/** Reads Oledsmith's own page-packed fonts, as it exports them for C, Java and MicroPython. */
final class OledsmithFonts {
    private static final String TABLE_SUFFIX = "_glyphs";
    private static final int JAVA_RECORD_BYTES = 11;
    private static final String PYTHON_RECORD = ">IIBBbbB";

    private OledsmithFonts() {}

    static List<FoundFont> find(SourceFile source) {
        return switch (source.dialect()) {
            case C ->
                Structs.ofType(source, "oledsmith_glyph")
                        .map(table -> inC(source, table))
                        .toList();
            case JAVA -> inJava(source).stream().toList();
            case PYTHON -> inPython(source).stream().toList();
        };
    }

    private static FoundFont inC(SourceFile source, SourceVariable table) {
        String name = table.name().replaceFirst(TABLE_SUFFIX + "$", "");
        return new FoundFont(
                name,
                name,
                notes -> font(
                        source,
                        Words.upper(name) + "_",
                        Structs.rows(table, "code", "offset", "width", "height", "left", "top", "advance"),
                        Structs.bytes(Structs.target(source, new Initialiser.Pointer(name, "", 0, false), table))));
    }

    private static Optional<FoundFont> inJava(SourceFile source) {
        return source.variable("DATA")
                .filter(data -> source.number("RECORD").orElse(0) == JAVA_RECORD_BYTES)
                .map(data -> new FoundFont(data.name(), data.name(), notes -> {
                    byte[] bytes = data.bytes();
                    int tableBytes = (int) source.number("COUNT").orElse(0) * JAVA_RECORD_BYTES;
                    List<int[]> table = records(ByteBuffer.wrap(bytes, 0, tableBytes), ByteBuffer::getChar);
                    return font(source, "", table, Structs.slice(bytes, tableBytes, bytes.length - tableBytes));
                }));
    }

    private static Optional<FoundFont> inPython(SourceFile source) {
        return source.variable("_RECORD")
                .filter(layout -> layout.value().text().equals(PYTHON_RECORD))
                .flatMap(layout -> source.variable("_TABLE"))
                .flatMap(table -> source.variable("_BITMAPS")
                        .map(bitmaps -> new FoundFont(
                                bitmaps.name(),
                                bitmaps.name(),
                                notes -> font(
                                        source,
                                        "",
                                        records(ByteBuffer.wrap(table.bytes()), ByteBuffer::getInt),
                                        bitmaps.bytes()))));
    }

    private static List<int[]> records(ByteBuffer table, ToIntFunction<ByteBuffer> offset) {
        List<int[]> records = new ArrayList<>();
        var budget = new GlyphBudget();
        while (table.hasRemaining()) {
            budget.count(Bitmap.EMPTY);
            records.add(new int[] {
                table.getInt(),
                offset.applyAsInt(table),
                table.get() & 0xFF,
                table.get() & 0xFF,
                table.get(),
                table.get(),
                table.get() & 0xFF
            });
        }
        return records;
    }

    /** A row is the code, the offset, the width, the height, the left, the top and the advance. */
    private static BitmapFont font(SourceFile source, String prefix, List<int[]> table, byte[] bitmaps) {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        var budget = new GlyphBudget();
        for (int[] row : table) {
            Bitmap bitmap = budget.count(Structs.unpack(Layout.PAGE, bitmaps, row[1], row[2], row[3]));
            glyphs.put(
                    Objects.checkIndex(row[0], Character.MAX_CODE_POINT + 1),
                    new Glyph(bitmap, row[4], row[5], row[6]));
        }
        // A project's export keeps the line's measures in its header file.
        OptionalLong ascent = source.number(prefix + "ASCENT");
        OptionalLong lineHeight = source.number(prefix + "LINE_HEIGHT");
        return ascent.isPresent() && lineHeight.isPresent()
                ? BitmapFont.ofLine(ascent.getAsLong(), lineHeight.getAsLong(), glyphs)
                : BitmapFont.measured(glyphs);
    }
}
