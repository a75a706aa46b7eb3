package dev.oledsmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces a file that it read, and none hides what it could not read or unpack. */
class InputsAreKeptTest {
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' xmlns:l='http://www.w3.org/1999/xlink'"
            + " width='8' height='8'><rect width='4' height='4'/>%s</svg>";

    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        run("font smith --format bdf -o @f.bdf").succeeds();
        AtomicFiles.write(folder.resolve("logo.png"), ImageEncoder.encode(Bitmap.of(8, 8, (x, y) -> x == y), "png"));
        Designs.write(folder.resolve("letters.txt"), "abc");
        Designs.write(folder.resolve("t/logo.png.mustache"), "{{project.id}}");
        Designs.write(folder.resolve("bus.png"), "78 00 AF\n");
        project("fonts: {f: {source: 'f.bdf'}}, images: {i: {source: 'logo.png'}},", "");
        Outside.symbolicLink(folder.resolve("link.png"), folder.resolve("logo.png"));
        Files.createLink(folder.resolve("hard.png"), folder.resolve("logo.png"));
        Outside.symbolicLink(folder.resolve("here"), folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "font @f.bdf --range digits --format bdf -o @f.bdf",
                "font smith --fallback @f.bdf --format u8g2 -o @t/../f.bdf",
                "font smith --text-file @letters.txt --format bdf -o @letters.txt",
                "font f --project @p.oled.json --range digits --format bdf -o @p.oled.json",
                "font f --project @p.oled.json --range digits --format bdf -o @here/f.bdf",
                "render @p.oled.json -o @logo.png",
                "render @p.oled.json -o @link.png",
                "render @p.oled.json -o @hard.png",
                "check @p.oled.json --heat-map @logo.png",
                "image @link.png --invert -o @logo.png",
                "image @hard.png @link.png @logo.png --invert --format png -o @here/",
                "export @p.oled.json --target template --template @t --force -o @.",
                "replay @bus.png --panel ssd1306-128x64 -o @bus.png"
            })
    void anInputIsNeverReplaced(String command) {
        Map<Path, ByteBuffer> before = contents();

        Cli result = run(command);

        assertThat(result.exitCode()).isOne();
        assertThat(result.err()).contains("this is an input");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aCommandMayUpdateAFileOnPurpose() {
        Path file = folder.resolve("letters.txt");

        ReadFiles.guarding(() -> {
            InputFiles.bytes(file, 1);
            assertThatThrownBy(() -> AtomicFiles.write(file, new byte[1])).hasMessageContaining("an input");
            AtomicFiles.update(file, "abcd".getBytes(UTF_8));
            Path project = folder.resolve("p.oled.json");
            ProjectFile.save(ProjectFile.open(project).design().withName("other"), project);
            return 0;
        });

        assertThat(file).hasContent("abcd");
        assertThat(folder.resolve("p.oled.json")).content().contains("other");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<image href='x.png' width='8' height='8'/>",
                "<image l:href='x.png' width='8' height='8'/>",
                "<rect width='8' height='8' fill='url(x.png#a)'/>",
                "<pattern id='a' l:href='x.png#a'/>"
            })
    void whatAnSvgLinksToIsReportedWhereverItIsDrawn(String link) {
        Designs.write(folder.resolve("a.svg"), SVG.formatted(link));
        project("images: {i: {source: 'a.svg'}},", "{type: 'image', x: 0, y: 0, image: 'i'}");

        for (String command : List.of(
                "image @a.svg -o @a.h", "render @p.oled.json -o @a.png", "export @p.oled.json --target c -o @c")) {
            assertThat(run(command).succeeds().err()).contains("warning:", "without the linked file \"x.png");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: 'int', min: 0, max: 9, sample: 'x'}",
                "{type: 'int', min: 0, max: 9, sample: 10}",
                "{type: 'text', length: 4, sample: 5}",
                "{type: 'series', length: 4, min: 0, max: 9, sample: [1, 'x']}",
                "{type: 'enum', options: ['a', 'b'], sample: []}"
            })
    void aWrongSampleGivesItsPlaceOnce(String value) {
        project("values: {v: " + value + "},", "");

        assertThat(run("render @p.oled.json -o @a.png").err()).containsOnlyOnce("p.oled.json:");
    }

    @Test
    void anElementsNameIsHeldToTheLimitButStillOpens() {
        project("", "{type: 'text', x: 0, y: 0, text: 'a', name: '" + "n".repeat(200) + "'}");
        run("render @p.oled.json -o @a.png").succeeds();
        project("", "{type: 'text', x: 0, y: 0, text: 'a', name: '" + "n".repeat(201) + "'}");

        run("render @p.oled.json -o @a.png").failsWith(1, "p.oled.json:", "201 characters", "1 to 200");
        assertThat(ProjectFile.open(folder.resolve("p.oled.json")).design().allElements())
                .hasSize(1);
    }

    private void project(String keys, String elements) {
        Designs.write(folder.resolve("p.oled.json"), Designs.text(keys, elements));
    }

    private Map<Path, ByteBuffer> contents() {
        return UserFolder.list(folder, "").stream()
                .filter(Files::isRegularFile)
                .collect(Collectors.toMap(file -> file, file -> ByteBuffer.wrap(InputFiles.bytes(file, 1))));
    }

    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }
}
