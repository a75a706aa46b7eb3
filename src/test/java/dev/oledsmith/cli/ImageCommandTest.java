package dev.oledsmith.cli;

import static dev.oledsmith.testing.Pictures.assertPixels;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageCommandTest {
    private static final Bitmap CORNERS =
            Bitmap.of(10, 10, (x, y) -> (y == 0 && (x < 2 || x == 9)) || (x == 0 && y == 9));

    @TempDir
    Path folder;

    private Path png(String name, Bitmap picture) {
        AtomicFiles.write(folder.resolve(name), ImageEncoder.encode(picture, "png"));
        return folder.resolve(name);
    }

    private Path convert(String output, Object... arguments) {
        Cli.ok(Stream.concat(Stream.of("image", "-o", folder + "/" + output), Stream.of(arguments))
                .toArray());
        return folder.resolve(output);
    }

    private Bitmap pixels(Object... arguments) {
        return Conversion.DEFAULT.apply(ImageDecoder.read(convert("result.png", arguments)));
    }

    private byte[] runC(String header, String body) {
        Designs.write(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"" + header + "\"\nint main(void) {" + body + "}\n");
        return Compilers.runC(folder, Compilers.C99);
    }

    private byte[] runJava(Path source, String body) throws IOException {
        return Compilers.runJava(source.getParent(), body);
    }

    @ParameterizedTest
    @CsvSource({
        "page,    0101000000000000000102000000000000000000",
        "row-msb, c040000000000000000000000000000000008000",
        "row-lsb, 0302000000000000000000000000000000000100",
        "column,  0102010000000000000000000000000000000100",
        "stream,  c0400000000000000000002000"
    })
    void everyLanguageGivesTheLayoutsKnownBytesAndIsReadBack(String layout, String hex) throws IOException {
        byte[] wanted = HexFormat.of().parseHex(hex);
        Path in = png("mark.png", CORNERS);
        List<Path> sources = Stream.of("mark.h", "mark.py", "Mark.java")
                .map(name -> convert(name, in, "--layout", layout, "--bytes-per-line", 3))
                .toList();
        Path bin = convert("mark.bin", in, "--layout", layout);

        assertThat(bin).hasBinaryContent(wanted);
        assertThat(runC("mark.h", "fwrite(mark, 1, sizeof mark, stdout);")).isEqualTo(wanted);
        assertThat(Outside.run(folder, "python3", "-c", "import mark, sys; sys.stdout.buffer.write(mark.mark)"))
                .isEqualTo(wanted);
        assertThat(new String(
                        runJava(
                                sources.get(2),
                                "for (int i = 0; i < 100; i++) System.out.print(Mark.MARK.isLit(0, i % 10, i / 10) ? '#' : '.');"),
                        UTF_8))
                .isEqualTo(String.join("", CORNERS.rows()));
        assertThat(sources).allSatisfy(source -> assertThat(pixels(source)).isEqualTo(CORNERS));
        assertThat(pixels(bin, "--in-size", "10x10", "--in-layout", layout)).isEqualTo(CORNERS);
    }

    @Test
    void oddSizesArePaddedAndEachPictureKeepsItsOwn() {
        Path wide = png("wide.png", Bitmap.of(17, 13, (x, y) -> true));
        Path square = png("square.png", Bitmap.of(13, 13, (x, y) -> true));

        assertThat(convert("rows/", wide, square, "--format", "bin", "--layout", "row-msb")
                        .resolve("wide.bin"))
                .hasBinaryContent(HexFormat.of().parseHex("ffff80".repeat(13)));
        assertThat(convert("pages/", wide, square, "--format", "bin").resolve("square.bin"))
                .hasBinaryContent(HexFormat.of().parseHex("ff".repeat(13) + "1f".repeat(13)));
        assertThat(convert("square.h", square)).content().contains("height of 16");
    }

    @Test
    void xbmHasBitZeroOnTheLeftAndTheCallMatchesTheMemory() {
        Path in = png("mark.png", CORNERS);
        byte[] plain = Outside.shell(
                folder, "xbmtopbm \"$0\" | pnmtoplainpnm", convert("mark.xbm", in, "--layout", "row-msb"));

        assertThat(new String(plain, UTF_8)).contains("1100000001\n0000000000");
        assertThat(convert("flash.h", in, "--layout", "row-lsb"))
                .content()
                .contains("PROGMEM", "drawXBMP(x, y, 10, 10, mark)");
        assertThat(convert("ram.h", in, "--layout", "row-lsb", "--no-progmem"))
                .content()
                .contains("drawXBM(")
                .doesNotContain("PROGMEM");
    }

    @Test
    void aJpegKeepsItsPolarity() {
        Bitmap halves = Bitmap.of(16, 8, (x, y) -> x < 8);
        Outside.run(folder, "convert", png("in.png", halves), "photo.jpg");

        assertThat(pixels(folder.resolve("photo.jpg"))).isEqualTo(halves);
        assertThat(pixels(folder.resolve("photo.jpg"), "--invert")).isEqualTo(Bitmap.of(16, 8, (x, y) -> x >= 8));
    }

    @Test
    void namesAreLegalAndUnique() throws IOException {
        List<Object> inputs = Stream.of("1", "class", "a-b", "a_b", "A b", "int", "main", "Экран", "屏幕", "a b width")
                .<Object>map(name -> png(name + ".png", CORNERS))
                .toList();
        Path header = convert("all.h", inputs.toArray());

        assertThat(SourcePictures.read(header, ArrayOptions.NONE).pictures()).hasSameSizeAs(inputs);
        assertThat(runC("all.h", "printf(\"%d\", A_B_WIDTH);")).asString().isEqualTo("10");
        assertThat(runJava(convert("All.java", inputs.toArray()), "System.out.print(All.class.getClasses().length);"))
                .asString()
                .isEqualTo("10");
        Outside.run(folder, "python3", convert("all.py", inputs.toArray()));
    }

    @Test
    void oneBadFileIsReportedAndTheRestAreConverted() {
        Path bad = Designs.write(folder.resolve("bad.png"), "not a picture");

        Cli.run(
                        "image",
                        png("a.png", CORNERS),
                        bad,
                        png("b.png", CORNERS),
                        "--format",
                        "xbm",
                        "-o",
                        folder.resolve("out"))
                .failsWith(1, "bad.png", "1 of 3");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.xbm", "b.xbm");
        Cli.run("image", folder.resolve("a.png"), "-o", folder.resolve("a.png")).failsWith(1, "overwritten");
        Cli.run("image", bad, "--dither", "fancy", "-o", folder.resolve("a.h")).failsWith(2, "fancy", "atkinson");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const unsigned char a [] PROGMEM = { /* 0x55, */ 0xF0, 0x90, // 1, 2\n 0x90, 0xe0, };",
                "static const uint8_t PROGMEM a[4] =\r\n{ B11110000, B10010000, 0b10010000, 224 };",
                "a = bytearray(b'\\xf0\\x90'\n b'\\x90\\xe0') # 1, 2",
                "a = bytes([240, 144, 144, 224])",
                "static final byte[] A = new byte[] {(byte) 0xF0, (byte) 0x90, -112, (byte) 0b1110_0000};",
                "Oled d(128, 64); int pins[] = {2, A0, 3}; byte a[] = {0xf0, 0x90, 0x90, 0xe0}; void loop() { d.at(0, 0); }",
                "0xf0, 0x90, 0x90, 0xe0"
            })
    void arraysAreReadHoweverTheyAreSpelled(String source) {
        assertPixels(
                pixels(Designs.write(folder.resolve("a.txt"), source), "--in-size", "4x4", "--in-layout", "row-msb"),
                "####\n#..#\n#..#\n###.");
    }

    @Test
    void anUnknownSizeIsNotGuessedButTheLikeliestIsNamed() {
        Path bin = convert(
                "ring.bin",
                png(
                        "ring.png",
                        Designs.corner(
                                48, 32, "", "{type: 'ellipse', x: 2, y: 2, width: 40, height: 27, thickness: 3}")));

        Cli.run("image", bin, "-o", folder.resolve("a.png")).failsWith(1, "--in-size", "[48x32 page");
    }

    /** A progress screen: a title, a turning arc and a bar that fills. */
    private static Bitmap progress(int step) {
        return Designs.frame(Designs.of("{type: 'text', x: 4, y: 2, text: 'Updating firmware " + step * 4 + "%'},"
                + "{type: 'arc', x: 50, y: 16, width: 28, height: 28, start: " + step * 15
                + ", sweep: 100, thickness: 3},"
                + "{type: 'rect', x: 4, y: 50, width: 120, height: 10}, {type: 'rect', x: 6, y: 52, width: "
                + (1 + step * 5) + ", height: 6, fill: true}"));
    }

    @ParameterizedTest
    @CsvSource({"progress, 0.25", "noise, 1.0"})
    void bothPlayersLoopThroughEveryFrame(String kind, double mostOfRaw) throws IOException {
        var random = new Random(5);
        List<Bitmap> frames = IntStream.range(0, 24)
                .mapToObj(i -> kind.equals("noise") ? Pictures.noise(new Box(0, 0, 128, 64), random) : progress(i))
                .toList();
        Path gif = convert(
                "clip.gif",
                Stream.concat(
                                IntStream.range(0, 24).mapToObj(i -> png(i + ".png", frames.get(i))),
                                Stream.of("--sequence", "--delay", 40))
                        .toArray());
        var wanted = new ByteArrayOutputStream();
        for (int i = 0; i < 48; i++) {
            wanted.write(40);
            wanted.write(Layout.PAGE.pack(frames.get(i % 24)));
        }
        convert("clip.h", gif, "--format", "packed-c");

        assertThat(
                        runC(
                                "clip.h",
                                "oledsmith_player p = {0, 0}; uint8_t b[1024] = {9}; for (int i = 0; i < 48; i++) { putchar(clip_next(&p, b)); fwrite(b, 1, 1024, stdout); }"))
                .isEqualTo(wanted.toByteArray());
        assertThat(
                        runJava(
                                convert("Film.java", gif, "--format", "packed-java"),
                                "var p = new Film.CLIP(); byte[] b = new byte[1024]; for (int i = 0; i < 48; i++) { System.out.write(p.next(b)); System.out.write(b); }"))
                .isEqualTo(wanted.toByteArray());
        int size = Integer.parseInt(new String(runC("clip.h", "printf(\"%d\", (int) sizeof clip);"), UTF_8));
        System.out.println(kind + " packs to " + size + " bytes");
        assertThat(size / (24 * 1024.0)).isLessThanOrEqualTo(mostOfRaw);
    }

    @Test
    void aScreenIsRecordedWithItsTiming() {
        Path project = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text(
                        "images: {dot: {frames: [{delay: 250, rows: ['#.']}, {delay: 50, rows: ['.#']}]}},",
                        "{type: 'image', x: 1, y: 0, image: 'dot'}"));
        Cli.ok("render", project, "-o", folder.resolve("a.gif"));

        assertThat(Outside.run(folder, "identify", "-format", "%T %wx%h;", "a.gif"))
                .asString()
                .isEqualTo("25 128x64;5 128x64;");
        assertPixels(pixels(folder.resolve("a.gif"), "--crop", "0,0,3x1"), ".#.\n..#");
    }
}
