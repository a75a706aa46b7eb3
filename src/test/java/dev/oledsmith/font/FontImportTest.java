package dev.oledsmith.font;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.cli.Main;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.MadeFonts;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontImportTest {
    private static final String MISC = "/usr/share/fonts/X11/misc/";
    private static final String DEJAVU = "/usr/share/fonts/truetype/dejavu/";

    @TempDir
    static Path folder;

    @Test
    void everyUnicodeFontOfXfontsBaseIsWhatFreeTypeGives() {
        Outside.file(MISC + "6x10.pcf.gz", "xfonts-base");
        List<Path> files = UserFolder.list(Path.of(MISC), ".pcf.gz").stream()
                .filter(file -> file.getFileName().toString().matches("\\d+x\\d+[BO]?(-ISO8859-1)?\\.pcf\\.gz"))
                .toList();

        assertThat(files).hasSizeGreaterThan(30).allSatisfy(file -> {
            BitmapFont theirs = freeType(file, 0);
            BitmapFont ours = load(file, FontOptions.PLAIN);
            assertThat(ours.equals(theirs)).as("%s", file).isTrue();
            assertThat(read(FontFormats.named("bdf").write(job(ours))).equals(theirs))
                    .as("%s through BDF", file)
                    .isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"DejaVuSans, 8", "DejaVuSans, 12", "DejaVuSans, 16", "DejaVuSans-Bold, 10", "DejaVuSansMono, 13"})
    void dejaVuIsWhatFreeTypeGives(String face, int size) {
        Path file = Outside.file(DEJAVU + face + ".ttf", "fonts-dejavu-core");
        BitmapFont ours = load(file, FontOptions.PLAIN.withSize(size));
        BitmapFont theirs = freeType(
                file,
                size,
                "LD_PRELOAD=" + org.lwjgl.util.freetype.FreeType.getLibrary().getPath());
        BitmapFont older = freeType(file, size);

        // The system's FreeType is another version, whose rasteriser rounds a few curves differently.
        assertThat(older.codePoints())
                .allMatch(code -> ours.glyphOrBox(code).advance()
                        == older.glyphOrBox(code).advance());
        assertThat(older.codePoints()
                        .filter(code -> !ours.glyph(code).equals(older.glyph(code)))
                        .count())
                .isLessThan(older.glyphs().size() / 50);

        assertThat(ours.glyphs().keySet()).isEqualTo(theirs.glyphs().keySet()).anyMatch(code -> code > 0xFFFF);
        assertThat(List.of(ours.ascent(), ours.descent())).containsExactly(theirs.ascent(), theirs.descent());
        assertThat(theirs.codePoints()
                        .filter(code -> !ours.glyph(code).equals(theirs.glyph(code)))
                        .limit(20)
                        .mapToObj(Glyph::name))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "6x10-KOI8-R, 6x10, Ж",
        "6x10-ISO8859-7, 6x10, Ω",
        "6x10-ISO8859-15, 6x10, €",
        "6x13-ISO8859-2, 6x13, Ł",
        "k14, , 漢",
        "gb16st, , 汉"
    })
    void legacyCharacterSetsBecomeUnicode(String legacy, String unicodeTwin, String character) {
        BitmapFont font = load(Outside.file(MISC + legacy + ".pcf.gz", "xfonts-base"), FontOptions.PLAIN);
        int code = character.codePointAt(0);

        assertThat(font.glyph(code).orElseThrow().bitmap().litCount()).isPositive();
        if (unicodeTwin != null) {
            assertThat(font.glyph(code))
                    .isEqualTo(load(Path.of(MISC + unicodeTwin + ".pcf.gz"), FontOptions.PLAIN)
                            .glyph(code));
        }
    }

    /** Under GTK the system's FreeType is in the process too. Preloading it has the same effect, and needs no display. */
    @Test
    void theSystemsFreeTypeInTheSameProcessChangesNothing() throws IOException {
        Outside.file("/usr/include/freetype2/ft2build.h", "libfreetype-dev");
        var builder = new ProcessBuilder();
        builder.environment().put("LD_PRELOAD", "libfreetype.so.6");
        Path out = folder.resolve("beside.bdf");

        Outside.Result result = Outside.attempt(
                builder,
                new byte[0],
                Outside.java(Main.class, "font", "dejavu-sans", "--size", 16, "--format", "bdf", "-o", out));

        assertThat(result.exitCode()).as(result.errors()).isZero();
        assertThat(read(Files.readAllBytes(out))
                        .equals(Fonts.builtIn("dejavu-sans", FontOptions.PLAIN.withSize(16))
                                .subset(code -> true)))
                .isTrue();
    }

    @Test
    void anUndefinedCodeTakesNoOthersPlace() {
        String glyphs =
                "STARTCHAR a\nENCODING 63\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\nSTARTCHAR b\nENCODING 129\nBBX 2 1 0 0\nBITMAP\nC0\nENDCHAR\n";

        BitmapFont font = read(
                ("STARTFONT 2.1\nCHARSET_REGISTRY \"microsoft\"\nCHARSET_ENCODING \"cp1252\"\n" + glyphs + "ENDFONT\n")
                        .getBytes(UTF_8));

        assertThat(font.glyphs()).containsOnlyKeys((int) '?');
        assertPixels(font.glyphOrBox('?').bitmap(), "#");
    }

    @Test
    void consoleFontsAgreeWithTheirTwinsInOtherFormats() {
        Path otb = Outside.file("/usr/share/fonts/opentype/terminus/terminus-normal.otb", "fonts-terminus-otb");
        Map<String, Integer> psfSizes = Map.of("Uni2-Terminus16", 16, "Uni2-Terminus20x10", 20);
        psfSizes.forEach((name, size) -> {
            BitmapFont psf = load(
                    Outside.file("/usr/share/consolefonts/" + name + ".psf.gz", "console-setup-linux"),
                    FontOptions.PLAIN);
            BitmapFont strike = load(otb, FontOptions.PLAIN.withSize(size));
            "Agé€Ж"
                    .chars()
                    .forEach(code -> assertThat(psf.glyph(code).orElseThrow().bitmap())
                            .isEqualTo(strike.glyph(code).orElseThrow().bitmap()));
            assertThat(psf.glyphOrBox('H').bottom()).isZero();
        });
        assertThatThrownBy(() -> load(otb, FontOptions.PLAIN.withSize(13))).hasMessageContaining("sizes [12, 14, 16");

        BitmapFont hex = load(Outside.file("/usr/share/unifont/unifont.hex", "unifont"), FontOptions.PLAIN);
        BitmapFont pcf = load(Outside.file(MISC + "unifont.pcf.gz", "xfonts-unifont"), FontOptions.PLAIN);
        "Ag€一龥".chars().forEach(code -> assertThat(hex.glyph(code)).isPresent().isEqualTo(pcf.glyph(code)));
    }

    @Test
    void aWindowsFontIsReadInItsOwnCodePageAtEachSize() {
        Path cyrillic = Outside.file("/usr/share/wine/fonts/sserifer.fon", "fonts-wine");
        BitmapFont small = load(cyrillic, FontOptions.PLAIN.withSize(11));

        assertThat(small.glyph('Ж'))
                .isEqualTo(freeType(cyrillic, 0).glyph(0xC6))
                .isPresent();
        assertThat(load(cyrillic, FontOptions.PLAIN.withSize(13)).lineHeight()).isGreaterThan(small.lineHeight());
    }

    @Test
    void woffAndCollectionsGiveThePlainFilesGlyphs() throws IOException {
        Path plain = Files.copy(
                Outside.file(DEJAVU + "DejaVuSansMono.ttf", "fonts-dejavu-core"), folder.resolve("mono.ttf"));
        Outside.run(folder, "sfnt2woff", plain);
        // A collection's header is put over the font's first bytes' copy at the end, so that every table keeps its
        // offset.
        byte[] font = Files.readAllBytes(plain);
        int directory = 12 + 16 * ByteBuffer.wrap(font).getShort(4);
        ByteBuffer collection =
                ByteBuffer.allocate(font.length + directory).put(font).put(font, 0, directory);
        collection
                .put(0, "ttcf".getBytes(UTF_8))
                .putInt(4, 0x10000)
                .putInt(8, 2)
                .putInt(12, 0)
                .putInt(16, font.length);
        FontOptions size = FontOptions.PLAIN.withSize(11);

        assertThat(load(folder.resolve("mono.woff"), size).equals(load(plain, size)))
                .isTrue();
        assertThat(load(Files.write(folder.resolve("two.ttc"), collection.array()), size.withFace(1))
                        .equals(load(plain, size)))
                .isTrue();
    }

    @Test
    void eachRasterisingOptionChangesTheStrokes() {
        ToIntFunction<FontOptions> ink =
                options -> TextLayout.sample(Fonts.builtIn("dejavu-sans", options), "Hamburgefons", 500)
                        .litCount();
        int plain = ink.applyAsInt(FontOptions.PLAIN.withSize(13));

        assertThat(ink.applyAsInt(new FontOptions(13, 0, true, 0, false, 0, 0, 32, Map.of())))
                .isNotEqualTo(plain);
        assertThat(ink.applyAsInt(new FontOptions(13, 0, false, 30, false, 0, 0, 32, Map.of())))
                .isGreaterThan(plain);
        assertThat(ink.applyAsInt(new FontOptions(13, 0, false, 230, false, 0, 0, 32, Map.of())))
                .isLessThan(plain);
        assertThat(ink.applyAsInt(new FontOptions(13, 0, false, 0, true, 0, 0, 32, Map.of())))
                .isGreaterThan(plain * 3 / 2);
    }

    @Test
    void aSheetIsCutIntoCellsAndAnInstalledFontIsFoundByName() {
        AtomicFiles.write(
                folder.resolve("sheet.png"),
                ImageEncoder.encode(Pictures.of(".##..####\n.########\n####.####"), "png"));
        Outside.file(DEJAVU + "DejaVuSans.ttf", "fonts-dejavu-core");

        Cli.ok(
                "font",
                folder.resolve("sheet.png"),
                "--cell",
                "3x3",
                "--first",
                "0x41",
                "--format",
                "bdf",
                "-o",
                folder.resolve("sheet.bdf"));
        Cli.ok(
                "font",
                "DejaVu Sans Bold",
                "--size",
                "9",
                "--text",
                "x",
                "--format",
                "bdf",
                "-o",
                folder.resolve("x.bdf"));

        assertPixels(
                TextLayout.sample(load(folder.resolve("sheet.bdf"), FontOptions.PLAIN), "BA", 99),
                "##.#..\n...#..\n.#....");
        assertThat(load(folder.resolve("x.bdf"), FontOptions.PLAIN).glyph('x'))
                .isEqualTo(freeType(Path.of(DEJAVU + "DejaVuSans-Bold.ttf"), 9).glyph('x'));
        assertThat(Cli.ok("font", "--list").out()).contains("DejaVu Sans Bold\t", "smith-mono\t");
    }

    @Test
    void aGfxHeaderIsReadByItsStructureWhateverItsNames() {
        BitmapFont font = read("""
                /* A comment with = and { in it. */
                #define EXTRA 0
                const GFXglyph t[] PROGMEM = {{0, 2, 2, 3, 1, -1}, // '\\'
                #if (EXTRA)
                    {9, 9, 9, 9, 9, 9},
                #endif
                    {1, 3, 1, 4, 0, 1}};
                const uint8_t b[] PROGMEM = {0b10010000, 0xA0};
                const GFXfont Thumb PROGMEM = {(uint8_t *)b, (GFXglyph *)t, 'A', 0x42, 4};
                """.replace('\n', '\r').getBytes(UTF_8));

        assertPixels(TextLayout.sample(font, "AB", 99), ".......\n.#.....\n..#....\n...#.#.");
    }

    @Test
    void aGfxHeaderWithWrappedOffsetsIsExplained() {
        String header = "const uint8_t b[] = {" + "0,".repeat(70_000)
                + "};\nconst GFXglyph g[] = {{65000, 8, 8, 9, 0, 0}, {12, 8, 8, 9, 0, 0}};\n"
                + "const GFXfont f = {b, g, 65, 66, 9};";

        assertThatThrownBy(() -> read(header.getBytes(UTF_8))).hasMessageContainingAll("U+0042", "wrapped", "65,536");
    }

    @Test
    @Timeout(1800)
    void truncatedAndGarbledFontsGiveAFontOrAnError() throws IOException {
        FontJob job = job(Fonts.builtIn("smith").subset(code -> code < 'E' || code == 'Ж'));
        List<byte[]> samples = new ArrayList<>(Stream.of("bdf", "u8g2", "gfx")
                .map(id -> FontFormats.named(id).write(job))
                .toList());
        samples.add("0041:0000000018242442427E424242420000\n0042:000000007C4242427C424242427C0000\n".getBytes(UTF_8));
        samples.add(Files.readAllBytes(Outside.file("/usr/share/wine/fonts/coure.fon", "fonts-wine")));
        samples.add(Bundled.bytes("dejavu/DejaVuSansMono.ttf"));
        Stream.of(
                        "pixel-16.ttf",
                        "pixel-16.woff2",
                        "pixel-10.woff2",
                        "variable.ttf",
                        "colr-0.ttf",
                        "colr-1.ttf",
                        "cbdt.ttf")
                .forEach(name -> samples.add(InputFiles.bytes(MadeFonts.file(name), 1)));
        UserFolder.list(Path.of("src/test/resources/font-sources"), "")
                .forEach(file -> samples.add(InputFiles.bytes(file, 1)));
        for (String packed : List.of(
                MISC + "5x7-ISO8859-1.pcf.gz",
                "/usr/share/consolefonts/Lat2-VGA8.psf.gz",
                "/usr/share/consolefonts/Lat2-Terminus12x6.psf.gz")) {
            samples.add(Files.readAllBytes(Outside.file(packed, "xfonts-base and console-setup-linux")));
            samples.add(new GZIPInputStream(new ByteArrayInputStream(samples.get(samples.size() - 1))).readAllBytes());
        }
        var random = new Random(Long.getLong("oledsmith.fuzzSeed", 9));
        for (byte[] sample : samples) {
            int refused = 0;
            for (int i = 0; i < Integer.getInteger("oledsmith.fuzzRounds", 60); i++) {
                byte[] bytes = Arrays.copyOf(sample, i % 3 == 0 ? random.nextInt(sample.length) : sample.length);
                for (int n = 0; n < 4 && i % 3 != 0; n++) {
                    bytes[random.nextInt(i % 2 == 0 ? Math.min(200, bytes.length) : bytes.length)] =
                            (byte) (n % 2 == 0 ? random.nextInt() : '0' + random.nextInt(10));
                }
                try {
                    TextLayout.sample(Fonts.read(bytes, FontOptions.PLAIN.withSize(12), "a"), "ABCDEL", 99);
                } catch (UserException e) {
                    assertThat(e).hasMessageStartingWith("a:");
                    refused++;
                }
            }
            assertThat(refused).isPositive();
        }
    }

    private static FontJob job(BitmapFont font) {
        return new FontJob("f", font, Map.of(), note -> {});
    }

    private static BitmapFont read(byte[] bytes) {
        return Fonts.read(bytes, FontOptions.PLAIN, "a").subset(code -> true);
    }

    private static BitmapFont load(Path file, FontOptions options) {
        return FontLoader.load(new FontAsset.Origin(new Source(file), "", options))
                .subset(code -> true);
    }

    /** Asks the system's own FreeType, through a C program. Version 2.12 puts accents on whole pixels, as later ones do for one bit, only with its classic interpreter. */
    private static BitmapFont freeType(Path file, int size) {
        return freeType(file, size, "FREETYPE_PROPERTIES=truetype:interpreter-version=35");
    }

    private static BitmapFont freeType(Path file, int size, String variable) {
        Path program = folder.resolve("dump");
        if (!Files.exists(program)) {
            Outside.file("/usr/include/freetype2/ft2build.h", "libfreetype-dev");
            Outside.run(
                    Path.of("src/test/firmware"),
                    "gcc",
                    "-Wall",
                    "-Wextra",
                    "-Werror",
                    "-I/usr/include/freetype2",
                    "freetype_dump.c",
                    "-o",
                    program,
                    "-lfreetype");
        }
        List<String[]> lines = new String(Outside.run(folder, "env", variable, program, file, size), UTF_8)
                .lines()
                .map(line -> line.split(" "))
                .toList();
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (String[] line : lines.subList(1, lines.size())) {
            int[] n = Stream.of(line).limit(6).mapToInt(Integer::parseInt).toArray();
            glyphs.put(
                    n[0],
                    new Glyph(
                                    Bitmap.of(n[4], n[5], (x, y) -> line[6].charAt(1 + y * n[4] + x) == '1'),
                                    n[2],
                                    n[3],
                                    n[1])
                            .trimmed());
        }
        return new BitmapFont(Integer.parseInt(lines.get(0)[0]), Integer.parseInt(lines.get(0)[1]), glyphs);
    }
}
