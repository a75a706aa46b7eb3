package dev.oledsmith.export.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.font.Align;
import dev.oledsmith.font.BitmapFont;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.Glyph;
import dev.oledsmith.font.TextLayout;
import dev.oledsmith.font.TextStyle;
import dev.oledsmith.font.VerticalAlign;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats that Oledsmith cannot read are decoded here, from the layouts that their libraries document. */
class FontExportTest {
    private static final String TEXT = "Ajg\\ 5°Ж€";
    private static final BitmapFont SANS = Fonts.builtIn("dejavu-sans", FontOptions.PLAIN.withSize(14))
            .subset(code ->
                    (code >= ' ' && code <= '~') || CharacterSet.of(TEXT + "é").get(code));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bdf", "u8g2", "gfx"})
    void whatIsWrittenReadsBackTheSame(String format) {
        assertThat(readBack(format, SANS).glyphs()).isEqualTo(SANS.glyphs());
    }

    @Test
    void randomGlyphsAndThousandsOfCjkSurviveU8g2() {
        var random = new Random(6);
        for (int round = 0; round < 40; round++) {
            Map<Integer, Glyph> glyphs = new HashMap<>();
            int runLength = 1 + random.nextInt(60);
            var lit = new AtomicBoolean();
            for (int i = 0; i < (round == 0 ? 5000 : 12); i++) {
                Bitmap bitmap = Bitmap.of(random.nextInt(24), random.nextInt(24), (x, y) -> {
                    lit.set(lit.get() != (random.nextInt(runLength) == 0));
                    return lit.get();
                });
                glyphs.put(
                        random.nextInt(i % 2 == 0 ? 256 : 0xFFFE),
                        new Glyph(bitmap, random.nextInt(-9, 9), random.nextInt(-9, 30), random.nextInt(-3, 128))
                                .trimmed());
            }

            assertThat(readBack("u8g2", new BitmapFont(9, 2, glyphs)).glyphs().equals(glyphs))
                    .as("round %d", round)
                    .isTrue();
        }
    }

    /** The sizes are those of U8g2's own converter. */
    @ParameterizedTest
    @CsvSource({
        "5x7, 32-126, 804",
        "6x10, 32-126, 979",
        "6x13, 32-126, 1056",
        "10x20, 32-126, 1396",
        "unifont, 0x4E00-0x4FFF, 19974"
    })
    void u8g2FontsAreSmallerThanBdfconvs(String name, String range, int theirs) throws IOException {
        Cli.ok(
                "font",
                Outside.file("/usr/share/fonts/X11/misc/" + name + ".pcf.gz", "xfonts-base and xfonts-unifont"),
                "--range",
                range,
                "--format",
                "u8g2",
                "-o",
                folder.resolve("f.h"));

        assertThat(SourceFile.parse(Files.readString(folder.resolve("f.h")))
                        .variables()
                        .get(0)
                        .numbers())
                .hasSizeLessThan(theirs);
    }

    /** Worked out by hand from the format's description, so that the reader and the writer cannot share a mistake. */
    @Test
    void aU8g2FontIsPinned() {
        byte[] array = U8g2Format.array(job(
                new BitmapFont(2, 0, Map.of((int) 'A', new Glyph(Pictures.of("#.\n##"), 0, 2, 3)))));

        assertThat(HexFormat.ofDelimiter(" ").formatHex(array))
                .isEqualTo(
                        "01 00 01 01 02 02 01 01 03 02 02 00 00 02 00 02 00 00 00 00 00 00 07 41 05 fa 35 01 00 00 00 04 ff ff 00 00");
    }

    @Test
    void gfxStringsDrawTheirTextThoughCodesWereRemapped() {
        write("gfx", "f_font.h");
        byte[] pages = runC("""
                #include <stdint.h>
                typedef struct { uint16_t offset; uint8_t w, h, advance; int8_t dx, dy; } GFXglyph;
                typedef struct { uint8_t *bitmap; GFXglyph *glyph; uint16_t first, last; uint8_t line; } GFXfont;
                #include "f_font.h"
                """, """
                int pen = 4;
                for (const char *c = F_FONT_TEXT; *c; c++) {
                    GFXglyph g = f_font.glyph[(uint8_t)*c - f_font.first];
                    for (int n = 0; n < g.w * g.h; n++)
                        if (f_font.bitmap[g.offset + n / 8] & 0x80 >> n %% 8) plot(pen + g.dx + n %% g.w, 3 + %d - 1 + g.dy + n / g.w);
                    pen += g.advance;
                }
                """.formatted(SANS.ascent()));

        assertThat(pages).isEqualTo(expected(0));
    }

    @Test
    void thingPulseStringsDrawTheirText() {
        write("thingpulse", "f_font.h");
        byte[] pages = runC("#include \"f_font.h\"", """
                int pen = 4, pages = (f_font[1] + 7) / 8;
                for (const uint8_t *c = (const uint8_t *)F_FONT_TEXT; *c; c++) {
                    int code = *c < 0xC2 ? *c : (c[0] & 3) << 6 | (c[1] & 0x3F);
                    c += *c >= 0xC2;
                    const uint8_t *jump = f_font + 4 + (code - f_font[2]) * 4;
                    for (int n = 0; n < jump[2] * 8; n++)
                        if (f_font[4 + f_font[3] * 4 + (jump[0] << 8 | jump[1]) + n / 8] >> n % 8 & 1) plot(pen + n / 8 / pages, 3 + n % (8 * pages));
                    pen += jump[3];
                }
                """);

        assertThat(pages).isEqualTo(expected(-SANS.inkBounds().x()));
    }

    @Test
    void thePagePackedFontDrawsInCAndJava() throws IOException {
        write("c", "f_font.h");
        String codes = SourceText.list(TEXT.codePoints());
        AtomicFiles.write(
                folder.resolve("Sans.java"),
                FontFormats.named("java").write(new FontJob("Sans", SANS, Map.of(), note -> {})));
        byte[] fromJava = Compilers.runJava(
                folder,
                "byte[] p = new byte[1024]; Sans.draw(p, 128, 64, 4, 3, " + SourceText.javaString(TEXT + "☃")
                        + "); System.out.write(p);");

        assertThat(
                        runC(
                                "#include \"f_font.h\"",
                                "static const uint32_t text[] = {" + codes + ", 1, 0x2603}; int pen = 4; (void)plot;"
                                        + "for (unsigned i = 0; i < sizeof text / sizeof *text; i++) pen += f_font_draw(frame, 128, 64, pen, 3, text[i]);"))
                .isEqualTo(expected(0));
        assertThat(fromJava).isEqualTo(expected(0));
        Compilers.strict(folder, Compilers.AVR, "-fsyntax-only", "-x", "c", "f_font.h");
    }

    @Test
    void theModuleDrawsUnderRealMicroPython() {
        Outside.require(Files.exists(Path.of("src/test/node/node_modules")), "`npm install --prefix src/test/node`");
        write("micropython", "font.py");
        Designs.write(
                folder.resolve("main.py"),
                "pages = bytearray(1024)\ndraw(framebuf.FrameBuffer(pages, 128, 64, framebuf.MONO_VLSB), r'" + TEXT
                        + "', 4, 3)\nprint(pages.hex())");

        byte[] printed = Outside.run(
                Path.of("src/test/node"),
                "node",
                "micropython.mjs",
                folder.resolve("font.py"),
                folder.resolve("main.py"));

        assertThat(new String(printed, UTF_8).strip()).isEqualTo(HexFormat.of().formatHex(expected(0)));
    }

    @Test
    void everyLvglCodeLeadsToItsOwnGlyph() {
        BitmapFont font =
                Fonts.builtIn("dejavu-sans", FontOptions.PLAIN.withSize(12)).subset(code -> true);
        Map<String, SourceVariable> source =
                variables("lvgl", font).stream().collect(Collectors.toMap(SourceVariable::name, variable -> variable));
        int[] maps = source.get("maps").numbers();
        int[] table = source.get("glyphs").numbers();
        byte[] bitmaps = source.get("bitmaps").bytes();
        Map<Integer, Glyph> decoded = new HashMap<>();
        for (int map = 0; map < maps.length / 6; map++) {
            SourceVariable list = source.get("offsets_" + map);
            for (int i = 0; i < (list == null ? maps[6 * map + 1] : maps[6 * map + 4]); i++) {
                int[] g = Arrays.copyOfRange(table, 6 * (maps[6 * map + 2] + i), 6 * (maps[6 * map + 2] + i + 1));
                Bitmap bitmap = Bitmap.of(
                        g[2], g[3], (x, y) -> (bitmaps[g[0] + (y * g[2] + x) / 8] & (0x80 >> (y * g[2] + x) % 8)) != 0);
                decoded.put(
                        maps[6 * map] + (list == null ? i : (int) list.value().numberAt(i)),
                        new Glyph(bitmap, g[4], g[5] + g[3], g[1] / 16));
            }
        }

        assertThat(decoded.equals(font.glyphs())).isTrue();
        assertThat(decoded.keySet()).hasSizeGreaterThan(5000).anyMatch(code -> code > 0xFFFF);
    }

    @Test
    void tilesAndQmkCellsHoldTheGlyphs() {
        BitmapFont mono = Fonts.builtIn("smith-mono").subset(code -> code < 127);
        BitmapFont digits = Fonts.builtIn("smith-digits").subset(Character::isDigit);
        byte[] qmk = variables("qmk", mono).get(0).bytes();
        byte[] tiles = variables("u8x8", digits).get(0).bytes();

        assertThat(qmk).hasSize(224 * 6);
        mono.glyphs()
                .forEach((code, glyph) -> assertThat(
                                Layout.PAGE.unpack(Arrays.copyOfRange(qmk, code * 6, code * 6 + 6), 6, 8))
                        .isEqualTo(Bitmap.of(6, 8, (x, y) -> glyph.isLit(x, y - 7))));
        assertThat(tiles).startsWith('0', '9', 2, 2).hasSize(4 + 10 * 32);
        digits.glyphs()
                .forEach((code, glyph) -> assertThat(Bitmap.of(
                                16,
                                16,
                                (x, y) -> (tiles[4 + ((code - '0') * 4 + y / 8 * 2 + x / 8) * 8 + x % 8] >> y % 8 & 1)
                                        != 0))
                        .isEqualTo(Bitmap.of(16, 16, (x, y) -> glyph.isLit(x, y - 14))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gfx | 96 | latin-1 | its end in the bitmaps is | 0 to 65536
            gfx | 200 | 0x41 | its y offset is -14 | -128 to 127
            gfx | 240 | 0x2E | line height is 28 | at most 255
            gfx | 8 | cyrillic | find none free | use u8g2 or lvgl
            u8g2 | 120 | 0x40 | packed size in bytes | Use a smaller size
            u8g2 | 12 | 0x1F600 | (U+1F600): its code is | use lvgl
            thingpulse | 64 | 0x57 | "W" (U+0057): its size in bytes | 0 to 255
            qmk | 12 | 0x57 | outside the 6x8 cell | glyph editor
            u8x8 | 64 | latin-1 | size in bytes | fewer characters
            lvgl | 256 | 0x2C4 | y offset | -128 to 127
            c | 200 | 0x41 | its top is | -128 to 127
            micropython | 200 | 0x41 | its top is | -128 to 127
            """)
    void whatAFormatCannotHoldIsRefusedNotWrapped(
            String format, int size, String range, String problem, String limitOrCure) {
        Cli.run(
                        "font",
                        "dejavu-sans",
                        "--size",
                        size,
                        "--range",
                        range,
                        "--format",
                        format,
                        "-o",
                        folder.resolve("f.h"))
                .failsWith(1, problem, limitOrCure);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void subsetsComeFromTextAndFallbacksAndMissingCharactersAreNamed() throws IOException {
        Path out = folder.resolve("9 lives.bdf");
        Path words = Files.write(folder.resolve("words.txt"), "\uFEFFłódź\r\n".getBytes(StandardCharsets.UTF_16LE));

        Cli result = Cli.ok(
                "font",
                "smith-digits",
                "--fallback",
                "smith",
                "--script",
                "digits",
                "--text-file",
                words,
                "--text",
                "漢",
                "--format",
                "bdf",
                "-o",
                out);

        Font font = Fonts.read(Files.readAllBytes(out), FontOptions.PLAIN, "a");
        assertThat(result.err()).contains("lacks \"漢\" (U+6F22)");
        assertThat(font.codePoints().mapToObj(Character::toString).collect(Collectors.joining()))
                .isEqualTo("0123456789dółź");
        assertThat(font.glyph('5')).isEqualTo(Fonts.builtIn("smith-digits").glyph('5'));
        assertThat(font.glyph('ł')).isEqualTo(Fonts.builtIn("smith").glyph('ł'));
    }

    @Test
    void aProjectsFontHasItsEditsAndJustTheGlyphsThatItCanShow() throws IOException {
        Path project = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text(
                        "fonts: {f: {base: 'smith', glyphs: {'U+00E4': {advance: 3, rows: ['##']}}}}, values: {v: {type: 'int', min: -1, max: 2, sample: 0}},",
                        "{type: 'text', font: 'f', x: 0, y: 0, text: 'ä{v}', ellipsis: true}, {type: 'text', name: 'title', font: 'f', x: 0, y: 9, text: 'Да'}"));

        Cli.ok("font", "f", "--project", project, "--format", "gfx", "-o", folder.resolve("1.h"));

        Font font = Fonts.read(Files.readAllBytes(folder.resolve("1.h")), FontOptions.PLAIN, "a");
        assertThat(font.codePoints().mapToObj(Character::toString).collect(Collectors.joining()))
                .isEqualTo("-012äДа…");
        assertThat(TextLayout.sample(font, "ä", 9).litCount()).isEqualTo(2);
        assertThat(Files.readString(folder.resolve("1.h")))
                .contains("#define FONT_1_TEXT_TITLE \"./\"")
                .doesNotContainPattern("\\\\\n");
    }

    @Test
    void importOptionsThatAProjectsFontIgnoresAreWarnedOf() {
        Path project = Designs.write(folder.resolve("a.oled.json"), Designs.text("fonts: {f: {base: 'smith'}},", ""));
        Path out = folder.resolve("f.bdf");

        assertThat(Cli.ok("font", "f", "--project", project, "--format", "bdf", "-o", out)
                        .err())
                .isEmpty();
        assertThat(Cli.ok("font", "f", "--project", project, "--embolden", "--format", "bdf", "-o", out)
                        .err())
                .contains("warning:", "do not change a project's font");
    }

    @Test
    void aLeftBearingIsMeasuredAsItIsDrawn() {
        var font = new BitmapFont(1, 0, Map.of((int) 'i', new Glyph(Pictures.of("#"), 2, 1, 5)));
        var centred = new TextStyle(15, 0, Align.CENTER, VerticalAlign.TOP, false, false, 0, 0, 1);

        assertPixels(Pictures.draw(new TextLayout(font, "i", centred, 0, 0), 15, 1), ".......#.......");
    }

    private static FontJob job(BitmapFont font) {
        return new FontJob("f", font, Map.of("text", TEXT), note -> {});
    }

    private static BitmapFont readBack(String format, BitmapFont font) {
        return Fonts.read(FontFormats.named(format).write(job(font)), FontOptions.PLAIN, format)
                .subset(code -> true);
    }

    private static List<SourceVariable> variables(String format, BitmapFont font) {
        return SourceFile.parse(new String(FontFormats.named(format).write(job(font)), UTF_8))
                .variables();
    }

    private static byte[] expected(int shift) {
        return Layout.PAGE.pack(Pictures.draw(new TextLayout(SANS, TEXT, TextStyle.PLAIN, 4 + shift, 3), 128, 64));
    }

    private void write(String format, String name) {
        AtomicFiles.write(folder.resolve(name), FontFormats.named(format).write(job(SANS)));
    }

    private byte[] runC(String includes, String body) {
        Designs.write(
                folder.resolve("main.c"),
                includes + "\n#include <stdio.h>\nstatic uint8_t frame[1024];\n"
                        + "static void plot(int x, int y) { frame[y / 8 * 128 + x] |= (uint8_t)(1 << y % 8); }\n"
                        + "int main(void) {\n" + body + "fwrite(frame, 1, sizeof frame, stdout);\nreturn 0;\n}\n");
        return Compilers.runC(folder, Compilers.C99);
    }
}
