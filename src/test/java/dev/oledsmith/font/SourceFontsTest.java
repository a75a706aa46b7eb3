package dev.oledsmith.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.cli.Main;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fonts in the forms that other tools write. The small ones are spelled out from each library's drawing code. */
class SourceFontsTest {
    private static final Font MONO = Fonts.builtIn("smith-mono");
    private static final String LVGL = """
            #if SAMPLE
            static const uint8_t bits[] = {%s};
            static const lv_font_fmt_txt_glyph_dsc_t glyphs[] = {
                {0}, {.bitmap_index = 0, .adv_w = 72, .box_w = %d, .box_h = 2, .ofs_x = 1, .ofs_y = -1}, {.adv_w = 16}};
            static const uint16_t codes[] = {0, 0x2000};
            static const uint8_t ids[] = {0, 0, 1};
            static const uint16_t wide_ids[] = {1, 0};
            static const lv_font_fmt_txt_cmap_t maps[] = {{.range_start = 65, .glyph_id_start = 1, %s}};
            static lv_font_fmt_txt_dsc_t dsc = {.glyph_bitmap = bits, .glyph_dsc = glyphs, .cmaps = maps, .cmap_num = 1, %s};
            #if LV_VERSION_CHECK(8, 0, 0)
            const lv_font_t sample = {
            #else
            lv_font_t sample = {
            #endif
                .line_height = 4, .base_line = 1, .dsc = &dsc};
            #endif
            """;
    private static final String DENSE = ".range_length = 1, .type = LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY";

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    /** The glyph is the built-in 5x7 one, enlarged {@code times}, in a cell of the given size. */
    @ParameterizedTest
    @CsvSource({
        "uint8_t font[], '', PAGE, false, 5, 8, 1, 0, 255, 6",
        "char font[], '', PAGE, false, 6, 8, 1, 0, 224, 6",
        "uint8_t table[][5], '', PAGE, false, 5, 8, 1, 32, 96, 6",
        "uint8_t ascii[], '', PAGE, true, 6, 8, 1, 32, 95, 6",
        "uint8_t basic[128][8], '', ROW_LSB, false, 8, 8, 1, 0, 128, 8",
        "uint8_t cp437[], '', ROW_MSB, false, 8, 16, 1, 0, 256, 8",
        "uint8_t F16X16[], '', PAGE, false, 16, 16, 2, 32, 95, 16",
        "uint8_t asc2_1612[95][24], '', COLUMN, true, 12, 16, 2, 32, 95, 12",
        "uint8_t BigFont[], '16, 16, 32, 95,', ROW_MSB, false, 16, 16, 2, 32, 95, 16",
        "uint8_t font6x8[], '0, 6, 8, 32,', PAGE, false, 6, 8, 1, 32, 96, 6",
        "uint8_t font_11x16[], '', ROW_MSB, false, 11, 16, 2, 32, 95, 11",
        "uint8_t digits[], '', PAGE, false, 18, 24, 3, 48, 10, 18"
    })
    void aPlainTableIsReadInTheLayoutThatGivesLetters(
            String declaration,
            String header,
            Layout layout,
            boolean reversed,
            int width,
            int height,
            int times,
            int first,
            int count,
            int advance) {
        IntFunction<Bitmap> cell = code -> Bitmap.of(width, height, (x, y) -> isLit(code, x / times, y / times));
        String numbers = IntStream.range(first, first + count)
                .mapToObj(code -> layout.pack(cell.apply(code)))
                .flatMap(bytes -> IntStream.range(0, bytes.length)
                        .mapToObj(i -> reversed ? Integer.reverse(bytes[i]) >>> 24 : bytes[i] & 0xFF))
                .map(String::valueOf)
                .collect(Collectors.joining(","));

        BitmapFont font = read("const " + declaration + " = {" + header + numbers + "};");

        for (int code = Math.max(first, ' '); code < Math.min(first + count, 0x7F); code++) {
            assertThat(font.glyph(code))
                    .as("code %d", code)
                    .contains(new Glyph(cell.apply(code), 0, 7 * times, advance).trimmed());
        }
        assertThat(notes).singleElement().asString().contains(width + "x" + height + " from code " + first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FontDef Font_7x9 = {7, 9, rows}; | 7",
                "const SSD1306_Font_t f = {7, 9, rows, NULL}; | 7",
                "const font_t f = {.data = rows, .height = 9, .width = 7}; | 7",
                "const uint8_t widths[95] = {[33] = 6}; const SSD1306_Font_t f = {16, 9, rows, widths}; | 6"
            })
    void aStructGivesTheCellOfSixteenBitRows(String struct, int advance) {
        String rows = IntStream.range(32 * 9, 127 * 9)
                .map(i -> IntStream.range(0, 5)
                        .map(x -> isLit(i / 9, x, i % 9) ? 0x8000 >> x : 0)
                        .sum())
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));

        BitmapFont font = read("static const uint16_t rows[] = {" + rows + "};\n" + struct);

        assertThat(font.glyph('A')).contains(MONO.glyphOrBox('A').trimmed().withAdvance(advance));
        assertThat(font.lineHeight()).isEqualTo(9);
        assertThat(notes).isEmpty();
    }

    @Test
    void aStructIsBelievedForATinyFontOfSymbols() {
        BitmapFont font = read("uint16_t rows[] = {0, 0, 0,  0x4000, 0xE000, 0xA000}; FontDef tiny = {4, 3, rows};");

        assertThat(font.glyph('!')).contains(new Glyph(Pictures.of(".#.\n###\n#.#"), 0, 3, 4));
        assertThat(notes).singleElement().asString().contains("from what is usual");
    }

    @Test
    void aTableOfSymbolsNeedsItsCellAndPicturesAreNoFont() {
        var random = new Random(3);
        String noise = "const uint8_t frames[] = {" + SourceText.list(random.ints(1024, 0, 256)) + "};";
        byte[] arrows = "uint8_t arrows[] = {1, 3, 7, 3, 1,  4, 6, 7, 6, 4};".getBytes(UTF_8);

        Font font = Fonts.read(arrows, new FontOptions(0, 0, false, 0, false, 5, 8, 'a', Map.of()), "a.c");

        assertPixels(font.glyphOrBox('b').trimmed().bitmap(), "..#..\n.###.\n#####");
        assertThat(Fonts.holdsFonts(arrows, "a.c")).isFalse();
        assertThat(Fonts.holdsFonts(noise.getBytes(UTF_8), "font.c")).isFalse();
        assertThatThrownBy(() -> read(noise)).hasMessageContainingAll("no font", "--cell");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0xA8 | 3 | .bpp = 1 | #.# .#.",
                "0xA0, 0, 0x40, 0 | 3 | .bpp = 1, .stride = 2 | #.# .#.",
                "0xDA, 0x00 | 3 | .bpp = 2 | #.# #..",
                "0xF7, 0x80, 0x90 | 3 | .bpp = 4, .bitmap_format = LV_FONT_FMT_TXT_PLAIN | #.# .#.",
                "0xF0, 0xFF, 0xC0 | 3 | .bpp = 4, .bitmap_format = 1 | #.# .#.",
                "0xFF, 0xFF, 0xE1, 0x80 | 8 | .bpp = 4, .bitmap_format = 2 | ######## #######."
            })
    void lvglBitmapsAreReadAtEveryDepthAndCompressed(String bytes, int width, String format, String rows) {
        BitmapFont font = read(LVGL.formatted(bytes, width, DENSE, format));

        assertThat(font)
                .isEqualTo(new BitmapFont(3, 1, Map.of(65, new Glyph(Pictures.of(rows.replace(' ', '\n')), 1, 1, 5))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".range_length = 3, .glyph_id_ofs_list = ids, .type = LV_FONT_FMT_TXT_CMAP_FORMAT0_FULL | 65 | 67",
                ".unicode_list = codes, .list_length = 2, .type = 3 | 65 | 8257",
                ".unicode_list = codes, .glyph_id_ofs_list = wide_ids, .list_length = 2, .type = LV_FONT_FMT_TXT_CMAP_SPARSE_FULL | 8257 | 65"
            })
    void lvglHasFourKindsOfMap(String map, int drawn, int blank) {
        BitmapFont font = read(LVGL.formatted("0xA8", 3, map, ".bpp = 1"));

        assertThat(font.glyphs()).containsOnlyKeys(drawn, blank).containsEntry(blank, Glyph.blank(1));
    }

    /** Each has a stand-in of one column, then an A and a B of two. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "True | False | 01008080 0200c080 02004040 | _index | 0000 0400 0800 0c00",
                "True | True | 01000101 02000301 02000202 | _index | 0000 0400 0400 0800 0800 0c00",
                "True | False | 0200c080 02004040 | _index | 0000 0400 0800",
                "False | False | 010003 02000301 02000003 | _index | 0000 0300 0700 0b00",
                "False | True | 0100c0 0200c080 020000c0 | _sparse | 4100 0300 4200 0700",
                "True | False | 0100808000000000 0200c08000000000 02004040 | _sparse | 4100 0100 4200 0200"
            })
    void fontToPyIsReadInEachMappingAndWithEachIndex(
            String hmap, String reverse, String data, String indexName, String index) {
        UnaryOperator<String> literal = hex -> "\\\nb'" + hex.replaceAll("(\\w\\w) ?", "\\\\x$1") + "'\n";
        BitmapFont font = read("""
                def height():
                    return 2
                def hmap():
                    return %s
                def reverse():
                    return %s
                def min_ch():
                    return 65
                def max_ch():
                    return 66
                _font =%s
                %s =%s
                """.formatted(hmap, reverse, literal.apply(data), indexName, literal.apply(index)));

        assertThat(font.glyphs()).containsOnlyKeys(65, 66);
        assertPixels(TextLayout.sample(font, "AB", 9), "##.#\n#..#");
    }

    @Test
    void thingPulseDrawsWholeColumnsForASizeOfZero() {
        BitmapFont font =
                read("const char f[] = {3, 9, 65, 3,  0, 0, 0, 1,  255, 255, 0, 0,  0, 2, 3, 3,  1, 1,  2, 0, 4};");

        assertThat(font.glyphs()).containsOnlyKeys(65, 67);
        assertPixels(TextLayout.sample(font, "AC", 9), "#...\n.#..\n..#.\n....\n....\n....\n....\n....\n#...");
    }

    @ParameterizedTest
    @CsvSource({
        "'0, 0, 2, 5, 65, 8,', '3, 16,', 3",
        "'0, 1, 2, 5, 65, 8,', '3, 16,', 2",
        "'0, 30, 9, 5, 65, 8,  2, 2, 2, 2, 2, 2, 2, 2,', '24, 128,', 3"
    })
    void ssd1306AsciiHasFixedFontsAndProportionalOnesWithTheLastPageShifted(
            String header, String columns, int advance) {
        BitmapFont font = read("GLCDFONTDECL(Sample) = {" + header + columns.repeat(8) + "};");

        assertThat(notes).isEmpty();
        assertThat(font.glyphs())
                .hasSize(8)
                .containsEntry((int) 'H', new Glyph(Pictures.of("#.\n#.\n..\n..\n.#"), 0, 5, advance));
    }

    @ParameterizedTest
    @CsvSource({"0, '3, 2, 2, 5, 1, 255,'", "1, '0x11, 0x32, 0x52,'"})
    void u8glibHasMetricsInBytesOrInNibbles(int format, String metrics) {
        BitmapFont font = read(
                "const u8g_fntpgm_uint8_t f[] = {%d, 3, 4, 0, 255, 3, 0, 0, 0, 0, 64, 65, 0, 0, 0, 0, 0,  255, %s 0xA0, 0x40};"
                        .formatted(format, metrics));

        assertThat(font).isEqualTo(new BitmapFont(3, 1, Map.of(65, new Glyph(Pictures.of("#.#\n.#."), 1, 1, 5))));
    }

    @Test
    void anOldU8x8FontHasNoTileCounts() {
        BitmapFont font =
                read("const uint8_t u8x8_font_old[] = \"AB\\3\\1\\0\\0\\0\\0\\0\\0\\2\\0\\0\\0\\0\\0\\0\\0\";");

        assertPixels(TextLayout.sample(font, "AB", 99).cropped(new Box(0, 0, 9, 2)), "##.......\n#.......#");
    }

    /** Each glyph is blank, with an advance of its last byte's high four bits, less 8. */
    @ParameterizedTest
    @ValueSource(strings = {"0, 4, 255, 255,", ""})
    void u8g2DrawsTheFirstOfTwoGlyphsWithOneCodeWithOrWithoutItsLookupTable(String lookup) {
        BitmapFont font =
                read("const uint8_t f[] = {3, 0, 2, 2, 1, 1, 1, 1, 4, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 8,"
                        + " 168, 3, 0xBC,  168, 3, 0xDC,  0, 0, " + lookup + " 4, 1, 4, 0xAC, 0, 0};");

        assertThat(font.glyphs()).isEqualTo(Map.of(168, Glyph.blank(3), 0x401, Glyph.blank(2)));
        assertThat(notes).singleElement().asString().contains("same code", "U+00A8");
    }

    @ParameterizedTest
    @CsvSource({
        "65, 0, 1, 'range of f has 1 code, but its glyph table has 2 rows'",
        "70, 0, 2, has 6 codes",
        "66, 1, 1, past the end"
    })
    void aGfxFontThatWasEditedByHandGetsAWarning(int last, int offset, int glyphs, String note) {
        BitmapFont font = read(
                "uint8_t b[] = {255}; GFXglyph g[] = {{0, 1, 1, 2, 0, 0}, {%d, 2, 2, 3, 0, -1}}; GFXfont f = {b, g, 65, %d, 3};"
                        .formatted(offset, last));

        assertThat(font.glyphs()).hasSize(glyphs);
        assertThat(notes).singleElement().asString().contains(note);
    }

    @Test
    void theArraysOfOneFontAreNoFontsOfTheirOwn() {
        String table = "{0, 0, 0, 6, 0, 1},".repeat(8);

        assertThat(Fonts.choices(
                                ("uint8_t b[] = {0}; GFXglyph g[] = {" + table + "}; GFXfont font = {b, g, 8, 12, 7};")
                                        .getBytes(UTF_8),
                                FontOptions.PLAIN,
                                "a")
                        .faces())
                .containsExactly("font");
    }

    @Test
    void severalFontsInOneFileAreListedAndEachKeepsItsMovedCharacters() {
        String both = source("gfx", "one_font", "AЖ") + source("thingpulse", "two_font", "A€");

        assertThat(read(both).glyphs()).containsOnlyKeys((int) 'A', (int) 'Ж');
        assertThat(notes).singleElement().asString().contains("0 \"one_font\", 1 \"two_font\"");
        assertThat(Fonts.read(both.getBytes(UTF_8), FontOptions.PLAIN.withFace(1), "a")
                        .codePoints())
                .containsExactly((int) 'A', (int) '€');
    }

    @Test
    void aFontOfSixtyMegabytesNeedsNoMoreThanASmallHeap() throws IOException {
        Path file = folder.resolve("huge.h");
        try (var out = Files.newBufferedWriter(file)) {
            out.write("const uint8_t b[] = {\n");
            for (int i = 0; i < 600_000; i++) {
                out.write("0xF0,".repeat(20));
            }
            out.write("};\nconst GFXglyph g[] = {{0, 8, 1, 9, 0, 0}};\nconst GFXfont f = {b, g, 65, 65, 9};\n");
        }

        Outside.run(
                folder,
                Outside.java(
                        List.of("-Xmx256m"),
                        Main.class,
                        "font",
                        file,
                        "--format",
                        "bdf",
                        "-o",
                        folder.resolve("out.bdf")));

        assertPixels(
                read(Files.readString(folder.resolve("out.bdf")))
                        .glyphOrBox('A')
                        .bitmap(),
                "####");
    }

    private static boolean isLit(int code, int x, int y) {
        return MONO.glyph(code)
                .filter(glyph -> x < 5 && y < 8 && glyph.isLit(x, y - 7))
                .isPresent();
    }

    private static String source(String format, String name, String characters) {
        var job = new FontJob(name, MONO.subset(code -> characters.indexOf(code) >= 0), Map.of(), note -> {});
        return new String(FontFormats.named(format).write(job), UTF_8);
    }

    private BitmapFont read(String source) {
        return Fonts.read(source.getBytes(UTF_8), FontOptions.PLAIN, "a", notes::add)
                .subset(code -> true);
    }
}
