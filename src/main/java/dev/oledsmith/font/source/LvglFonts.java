package dev.oledsmith.font.source;

import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.GlyphBudget;
import dev.oledsmith.io.source.Aggregate;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the C fonts of LVGL 6 to 9, at any depth, compressed or not. Kerning is not kept. */
final class LvglFonts {
    /** In the order of LVGL's enumeration. */
    private enum MapType {
        FORMAT0_FULL,
        SPARSE_FULL,
        FORMAT0_TINY,
        SPARSE_TINY
    }

    private static final List<String> MAP_FIELDS = List.of(
            "range_start",
            "range_length",
            "glyph_id_start",
            "unicode_list",
            "glyph_id_ofs_list",
            "list_length",
            "type");

    private final SourceFile source;
    private final SourceVariable font;
    private final SourceVariable description;

    private LvglFonts(SourceFile source, SourceVariable font, SourceVariable description) {
        this.source = source;
        this.font = font;
        this.description = description;
    }

    static List<FoundFont> find(SourceFile source, int threshold) {
        List<FoundFont> fonts = new ArrayList<>();
        Structs.ofType(source, "lv_font_t")
                .forEach(font -> font.value()
                        .field("dsc")
                        .flatMap(source::target)
                        .filter(description -> description.type().equals("lv_font_fmt_txt_dsc_t"))
                        .ifPresent(description -> fonts.add(new FoundFont(
                                font.name(),
                                font.name(),
                                notes -> new LvglFonts(source, font, description).read(threshold, notes)))));
        return fonts;
    }

    private BitmapFont read(int threshold, Consumer<String> notes) {
        Aggregate fields = description.value();
        int depth = Structs.number(fields, "bpp", description);
        var bitmaps = new LvglBitmaps(
                Structs.bytes(Structs.target(source, fields.field("glyph_bitmap", 0), description)),
                depth,
                Structs.number(fields, "stride", description),
                choice(fields.field("bitmap_format"), "PLAIN", "COMPRESSED", "NO_PREFILTER"));
        List<int[]> table = Structs.rows(
                Structs.target(source, fields.field("glyph_dsc", 1), description),
                "bitmap_index",
                "adv_w",
                "box_w",
                "box_h",
                "ofs_x",
                "ofs_y");
        // A font for an LCD's coloured stripes has three samples to a pixel.
        int stripes = choice(font.value().field("subpx"), "NONE", "HOR", "VER", "BOTH");
        int across = (stripes & 1) != 0 ? 3 : 1;
        Map<Integer, Glyph> glyphs = new HashMap<>();
        var budget = new GlyphBudget();
        forEachCharacter((code, id) -> {
            if (id > 0 && !glyphs.containsKey(code)) {
                int[] entry = table.get(id);
                Bitmap bitmap = budget.count(bitmaps.read(entry[0], entry[2], entry[3], across, threshold));
                glyphs.put(code, new Glyph(bitmap, entry[4], entry[5] + bitmap.height(), (entry[1] + 8) >> 4));
            }
        });
        if (depth > 1) {
            notes.accept(FontOptions.greyNote(threshold));
        }
        int lineHeight = Structs.number(font.value(), "line_height", font);
        return BitmapFont.ofLine(lineHeight - Structs.number(font.value(), "base_line", font), lineHeight, glyphs);
    }

    /** Gives each code point with the number of its glyph. */
    private void forEachCharacter(BiConsumer<Integer, Integer> action) {
        SourceVariable maps = Structs.target(source, description.value().field("cmaps", 2), description);
        int count = Math.min(
                Structs.number(description.value(), "cmap_num", description),
                maps.value().size());
        for (int i = 0; i < Objects.checkIndex(count, 512); i++) {
            if (maps.value().get(i) instanceof Aggregate map) {
                readMap(name -> map.field(name, MAP_FIELDS.indexOf(name)), maps, action);
            }
        }
    }

    private void readMap(
            Function<String, Initialiser> field, SourceVariable maps, BiConsumer<Integer, Integer> action) {
        String[] types = Stream.of(MapType.values()).map(MapType::name).toArray(String[]::new);
        MapType type = MapType.values()[choice(Optional.of(field.apply("type")), types)];
        boolean sparse = type == MapType.SPARSE_FULL || type == MapType.SPARSE_TINY;
        boolean full = type == MapType.SPARSE_FULL || type == MapType.FORMAT0_FULL;
        int start = Objects.checkIndex(Structs.number(field.apply("range_start"), maps), Character.MAX_CODE_POINT + 1);
        int firstId = Structs.number(field.apply("glyph_id_start"), maps);
        int count =
                Objects.checkIndex(Structs.number(field.apply(sparse ? "list_length" : "range_length"), maps), 0x10000);
        int[] codes = sparse
                ? Structs.target(source, field.apply("unicode_list"), maps).numbers()
                : new int[0];
        int[] ids = full
                ? Structs.target(source, field.apply("glyph_id_ofs_list"), maps).numbers()
                : new int[0];
        // Old versions of the converter state a range that is one too long.
        for (int i = 0; i < (full ? Math.min(count, ids.length) : count); i++) {
            boolean hole = type == MapType.FORMAT0_FULL && i > 0 && ids[i] == 0;
            int code = start + (sparse ? codes[i] & 0xFFFF : i);
            if (!hole && Character.isValidCodePoint(code)) {
                action.accept(code, firstId + (full ? ids[i] : i));
            }
        }
    }

    /** Returns the number of an enumerator, written as that or as its name. LVGL's headers are not at hand. */
    private static int choice(Optional<Initialiser> value, String... endings) {
        String name = String.join("", value.map(Initialiser::names).orElse(List.of()));
        int number = name.isEmpty()
                ? (int) value.map(Initialiser::number)
                        .orElse(OptionalLong.empty())
                        .orElse(0)
                : IntStream.range(0, endings.length)
                        .filter(i -> name.endsWith(endings[i]))
                        .findFirst()
                        .orElse(-1);
        return Objects.checkIndex(number, endings.length);
    }
}
