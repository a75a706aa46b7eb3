package dev.oledsmith.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Screen;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import dev.oledsmith.testing.ReferenceDesigns;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    Path folder;

    @Test
    void theReferenceScreenSurvivesCAndJava() throws Exception {
        Path project = ReferenceDesigns.file("boiler-static");
        Stream.of("c", "java", "bin").forEach(target -> Cli.ok("export", project, "--target", target, "-o", folder));

        byte[] expected = Files.readAllBytes(folder.resolve("boiler_status.bin"));
        ReferenceDesigns.assertBoilerPages(expected, 123);
        assertThat(runC("boiler", "fwrite(boiler_status, 1, BOILER_WIDTH * BOILER_HEIGHT / 8, stdout);"))
                .isEqualTo(expected);
        assertThat(Compilers.runJava(folder, "System.out.write(Boiler.Screen.STATUS.pageBytes());"))
                .isEqualTo(expected);
    }

    @Test
    void textCanBeDrawnFromTheExportedGlyphs() throws IOException {
        Design design = Designs.of(
                "images: {odd: {rows: ['#..', '...', '...', '...', '...', '...', '...', '...', '..#']}},",
                "{type: 'text', x: 3, y: 5, text: 'Ägjy 5°'}");
        export(design, "c", "");

        byte[] output = runC("demo", """
                static const uint32_t text[] = {0xC4, 'g', 'j', 'y', ' ', '5', 0xB0};
                static uint8_t frame[1024];
                int pen = 3;
                for (int i = 0; i < 7; i++) {
                    const oledsmith_glyph *g = demo_smith_glyphs;
                    while (g->code != text[i]) g++;
                    for (int n = 0; n < g->width * g->height; n++) {
                        int x = n % g->width, y = n / g->width, row = 5 + DEMO_SMITH_ASCENT - g->top + y;
                        if (demo_smith[g->offset + y / 8 * g->width + x] >> y % 8 & 1)
                            frame[row / 8 * 128 + pen + g->left + x] |= (uint8_t)(1 << row % 8);
                    }
                    pen += g->advance;
                }
                fwrite(frame, 1, sizeof frame, stdout);
                fwrite(demo_odd, DEMO_ODD_WIDTH, (DEMO_ODD_HEIGHT + 7) / 8, stdout);
                """);

        assertThat(output)
                .startsWith(Layout.PAGE.pack(Designs.frame(design)))
                .endsWith(1, 0, 0, 0, 0, 1)
                .hasSize(1030);
    }

    @Test
    void anyNameIsSafeAndTwoProjectsShareAFirmware() throws IOException {
        Design design = noisy(Corpus.AWKWARD_NAMES).withName("*/ stdint \\u000a");
        design = design.withLibrary(design.library().withImage("class", new ImageAsset.Drawn(Bitmap.blank(1, 1))));
        export(design, "c", "");
        export(Templates.named("thermostat").withName("stdint"), "c", "");
        export(design, "bin", "");
        export(design, "java", "");
        String arrays = Pattern.compile("uint8_t (\\w+)\\[1024]")
                .matcher(Files.readString(folder.resolve("stdint_u000a.h")))
                .results()
                .map(array -> "fwrite(" + array.group(1) + ", 1, 1024, stdout);")
                .collect(Collectors.joining("\n"));

        assertThat(runC("stdint_u000a.h\"\n#include \"stdint_ui", arrays)).isEqualTo(allPages(design));
        assertThat(new String(
                        Compilers.runJava(
                                folder,
                                "for (var s : StdintU000a.Screen.values()) System.out.write((s.label() + \"|\").getBytes(\"UTF-8\"));"),
                        UTF_8))
                .isEqualTo(String.join("|", Corpus.AWKWARD_NAMES) + "|");
        assertThat(UserFolder.list(folder, ".bin").stream()
                        .map(file -> ByteBuffer.wrap(InputFiles.bytes(file, 1)))
                        .distinct())
                .hasSameSizeAs(Corpus.AWKWARD_NAMES);
    }

    @Test
    void arraysAreInFlashOnAvr() {
        export(Templates.named("thermostat"), "c", "");

        Compilers.strict(folder, Compilers.AVR, "-c", "thermostat.c");

        assertThat(new String(Outside.run(folder, "avr-size", "-A", "thermostat.o"), UTF_8))
                .containsPattern("\\.progmem\\.data +\\d{4}")
                .containsPattern("\\.data +0 ")
                .doesNotContain(".rodata");
    }

    @Test
    void fiveHundredScreensAndALargeImageCompileInJava() throws IOException {
        Bitmap large = Pictures.noise(new Box(0, 0, 1001, 803), new Random(3));
        Design design =
                noisy(IntStream.range(0, 500).mapToObj(i -> "s" + i).toList()).withName("screen");
        export(
                design.withLibrary(design.library().withImage("large", new ImageAsset.Drawn(large))),
                "java",
                "com.example.ui");

        byte[] output = Compilers.runJava(folder, """
                for (var s : com.example.ui.ScreenUi.Screen.values()) System.out.write(s.pageBytes());
                var large = com.example.ui.ScreenUi.Image.LARGE;
                var image = large.toImage();
                for (int y = 0; y < large.height(); y++)
                    for (int x = 0; x < large.width(); x++)
                        System.out.write(image.getRGB(x, y) == -1 ? (large.isLit(x, y) ? '#' : '?') : '.');
                """);

        assertThat(Arrays.equals(output, 0, 500 * 1024, allPages(design), 0, 500 * 1024))
                .isTrue();
        assertThat(new String(output, 500 * 1024, output.length - 500 * 1024, UTF_8)
                        .equals(String.join("", large.rows())))
                .isTrue();
    }

    @Test
    void handWrittenSourceIsNotReplacedAndUnchangedFilesAreNotTouched() throws IOException {
        Path project = Path.of("templates/thermostat.oled.json");
        Path mine = Designs.write(folder.resolve("thermostat.c"), "int main(void) {}");

        Cli.run("export", project, "--target", "c", "-o", folder).failsWith(1, "thermostat.c", "--force");
        assertThat(folder.toFile().list()).containsExactly("thermostat.c");
        Cli.ok("export", project, "--target", "c", "-o", folder, "--force");
        Files.setLastModifiedTime(mine, FileTime.fromMillis(0));
        Cli.ok("export", project, "--target", "c", "-o", folder);

        assertThat(Files.getLastModifiedTime(mine).toMillis()).isZero();
        Cli.run("export", project, "--target", "java", "--package", "a.int", "-o", folder)
                .failsWith(1, "cannot be a Java package");
    }

    private static Design noisy(List<String> screenNames) {
        var random = new Random(2);
        Design blank = Designs.of("");
        return blank.withScreens(
                false,
                screenNames.stream()
                        .map(name -> new Screen(
                                name,
                                List.of(new Element(new Pixels(
                                        0,
                                        0,
                                        Ink.ON,
                                        Pictures.noise(blank.panel().canvas(), random))))))
                        .toList());
    }

    private static byte[] allPages(Design design) {
        var pages = new ByteArrayOutputStream();
        design.screens()
                .forEach(screen -> pages.writeBytes(Designs.renderer(design).pageArray(screen)));
        return pages.toByteArray();
    }

    private void export(Design design, String target, String javaPackage) {
        OutputFolder.write(
                folder,
                Targets.named(target)
                        .generate(Designs.renderer(design), new ExportOptions(folder, javaPackage, null, null))
                        .files(),
                false);
    }

    /** Builds as C99, and again with the main file as C++ against the same objects. */
    private byte[] runC(String header, String body) {
        Designs.write(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"" + header + ".h\"\nint main(void) {\n" + body + "\nreturn 0;\n}\n");
        String strict = " -I. -Wall -Wextra -pedantic -Werror ";
        Outside.shell(
                folder,
                "g++ -x c++ -fsyntax-only" + strict + "*.c && gcc -std=c99 -c" + strict + "*.c && gcc *.o -o as-c"
                        + " && g++ -x c++ -c" + strict + "main.c && g++ *.o -o as-cpp");
        byte[] output = Outside.run(folder, folder.resolve("as-c"));
        assertThat(Outside.run(folder, folder.resolve("as-cpp"))).isEqualTo(output);
        return output;
    }
}
