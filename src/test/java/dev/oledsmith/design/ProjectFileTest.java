package dev.oledsmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.check.Checks;
import dev.oledsmith.design.element.Codec;
import dev.oledsmith.design.element.Kind;
import dev.oledsmith.design.element.Kinds;
import dev.oledsmith.design.element.Property;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.UserException;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.ReferenceDesigns;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    /** Every project below format-1 has each screen's frame beside it, and together they have every kind of element. */
    @Test
    void formatOneStillOpensWithItsFrames() throws IOException {
        List<Kind> kinds = new ArrayList<>();
        for (Path file : formatOneProjects()) {
            Renderer renderer = CheckedProject.open(file, warning -> {});
            for (Screen screen : renderer.design().screens()) {
                assertThat(file.resolveSibling(screen.name() + ".txt"))
                        .hasContent(renderer.render(screen).toString());
            }
            renderer.design()
                    .allElements()
                    .forEach(element -> kinds.add(element.drawable().kind()));
        }
        assertThat(kinds).containsAll(Kinds.ALL);
    }

    @Test
    void keysMenusAndSettingsAreSavedAsTheyCame() throws IOException {
        Design original = ProjectFile.open(Devices.RECORDER).design();
        Path file = folder.resolve("a.oled.json");
        ProjectFile.save(original, file);
        Comparator<JsonNode> byValue = (a, b) ->
                a.isNumber() && b.isNumber() ? a.decimalValue().compareTo(b.decimalValue()) : a.equals(b) ? 0 : 1;

        assertThat(ProjectFile.open(file).design()).isEqualTo(original);
        assertThat(JSON.readTree(file.toFile()).equals(byValue, JSON.readTree(Devices.RECORDER.toFile())))
                .as(Files.readString(file))
                .isTrue();
    }

    @Test
    void aSavedProjectRendersTheSameWhereverItsFolderGoes() throws IOException {
        Design original = ProjectFile.open(Designs.EVERYTHING).design();
        Design saved =
                ProjectFile.save(original, folder.resolve("first/a.oled.json")).design();
        assertThat(ProjectFile.open(folder.resolve("first/a.oled.json")).design())
                .isEqualTo(saved);

        Path moved = Files.move(folder.resolve("first"), folder.resolve("second place"))
                .resolve("a.oled.json");
        String text = Files.readString(moved);
        Renderer renderer = CheckedProject.open(moved, warning -> {});
        ProjectFile.save(renderer.design(), moved);

        assertThat(renderer.design().library().sources())
                .allMatch(source -> source.file().startsWith(moved.getParent()));
        assertThat(renderer.design().screens().stream().map(renderer::render))
                .containsExactlyElementsOf(original.screens().stream()
                        .map(Designs.renderer(original)::render)
                        .toList());
        assertThat(moved).hasContent(text);
    }

    @Test
    void theReferenceProjectIsWrittenAsItCame() throws IOException {
        for (String font : List.of("6x10.pcf.gz", "10x20.pcf.gz")) {
            Files.copy(Outside.file("/usr/share/fonts/X11/misc/" + font, "xfonts-base"), folder.resolve(font));
        }
        Designs.write(
                folder.resolve("boiler.oled.json"),
                Files.readString(ReferenceDesigns.file("boiler")).replace("/usr/share/fonts/X11/misc/", ""));

        ProjectFile.save(
                ProjectFile.open(folder.resolve("boiler.oled.json")).design(), folder.resolve("again.oled.json"));

        assertThat(folder.resolve("again.oled.json")).hasSameBinaryContentAs(folder.resolve("boiler.oled.json"));
    }

    @Test
    void twoFontsOfOneNameAreBothKept() {
        Design design = Designs.of("")
                .withLibrary(Library.EMPTY
                        .withFont("a", font(Designs.write(folder.resolve("x/f.bdf"), "one")))
                        .withFont("b", font(Designs.write(folder.resolve("y/f.bdf"), "two"))));

        ProjectFile.save(design, folder.resolve("p/a.oled.json"));

        assertThat(folder.resolve("p/assets/f.bdf")).hasContent("one");
        assertThat(folder.resolve("p/assets/f-2.bdf")).hasContent("two");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void readsWhatEditorsSave(String charset, boolean marked) throws IOException {
        String clean = Designs.text("", "{type: 'text', x: 0, y: 0, text: '21 °C // é'}");
        String typed = (marked ? "\uFEFF" : "")
                + ("// note\n" + clean.replace("é'}", "é',}, /* more */")).replace("\n", "\r\n");

        Path file = Files.write(folder.resolve("a.oled.json"), typed.getBytes(Charset.forName(charset)));

        assertThat(ProjectFile.open(file).design()).isEqualTo(ProjectFile.parse(clean, "clean"));
    }

    @Test
    void commentsAreKeptInABackupWhenSavingDropsThem() {
        String typed = "// Ask before changing.\n" + Designs.text("", "");
        Path file = Designs.write(folder.resolve("a.oled.json"), typed);

        assertThat(ProjectFile.save(ProjectFile.open(file).design(), file)
                        .backup()
                        .orElseThrow())
                .hasContent(typed);
        assertThat(ProjectFile.save(Designs.of("{type: 'text', x: 0, y: 0, text: '\"#/'}"), file)
                        .backup())
                .isEmpty();
        assertThat(ProjectFile.save(Designs.of(""), file).backup()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | {type: 'rect', x: 0, y: 0, widht: 5, height: 5} | :3:35: unknown key "widht". Did you mean "width"?
            | {type: 'rectangle'} | :3:8: unknown element type "rectangle"
            | {type: 'rect', x: 0, y: 0, height: 5} | :3:1: the key "width" is missing
            | {type: 'rect', x: 0.5, y: 0, width: 5, height: 5} | "x" holds 0.5. Write a whole number from -4096 to 4096
            | {type: 'rect', x: 0, x: 1} | the key "x" appears twice
            | {type: 'rect' x: 0} | :3:15: this is not valid JSON
            | {type: 'pixels', x: 0, y: 0, rows: ['##', '#']} | row 2 is "#"
            | {type: 'image', x: 0, y: 0, image: 'logo'} | :3:1: unknown image "logo"
            | {type: 'text', x: 0, y: 0, text: '{temp}'} | unknown value "temp"
            | {type: 'text', x: 0, y: 0, text: 'a { b'} | or {{ for a brace
            | {type: 'text', x: 0, y: 0, text: '', font: 'smiht'} | Did you mean "smith"?
            fonts: {f: {source: 'gone.bdf'}}, | | gone.bdf: cannot read it (no such file)
            rotation: 45, | | Use 0, 90, 180 or 270
            address: '0x78', | | not a 7-bit I2C address
            overrides: {columnOffset: 2}, | | has an SH1106
            values: {v: {type: 'int', min: 0, max: 5, sample: 6}}, | | 6 is out of range
            components: [{name: 'c', elements: [{type: 'component', x: 0, y: 0, component: 'c'}]}], | | would contain itself
            """)
    void aMistakeIsNamedWithItsPlaceAndCure(String keys, String elements, String message) {
        Path file = Designs.write(
                folder.resolve("a.oled.json"),
                Designs.text(Objects.toString(keys, ""), Objects.toString(elements, "")));
        Path earlier = Designs.write(folder.resolve("out.bin"), "earlier");

        Cli.run("render", file, "-o", earlier).failsWith(1, "a.oled.json", message);

        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void newerFormatsCodePagesAndRunawaysAreRefused() throws IOException {
        String bomb = IntStream.range(0, 30)
                .mapToObj(i -> "{name: 'c" + i + "', elements: ["
                        + ("{type: 'component', x: 0, y: 0, component: 'c" + (i + 1) + "'},").repeat(9) + "]}")
                .collect(Collectors.joining(",", "components: [", "],"));
        Path latin = Files.write(folder.resolve("a.json"), "{\nname: 'café'}".getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> ProjectFile.parse("{hologram: 1, format: 2}", "a"))
                .hasMessageContaining("Update Oledsmith");
        assertThatThrownBy(() -> ProjectFile.open(latin)).hasMessageContainingAll("a.json:2", "Save the file as UTF-8");
        assertThatThrownBy(() -> ProjectFile.parse("[".repeat(100_000), "a")).hasMessageContaining("100 levels");
        assertThatThrownBy(() -> Designs.of(bomb, "")).hasMessageContaining("20,000 elements");
    }

    @Test
    void aGarbledProjectGivesAPictureOrAClearError() throws IOException {
        String clean = ProjectFile.text(ProjectFile.open(Designs.EVERYTHING).design());
        List<String> scraps = List.of("", "-", "0", "4096", "null", "[]", "{}", "\"\"", "true", "1e99", "\"#\"");
        List<MatchResult> tokens = Pattern.compile("(?<=: )(-?\\d+|\"[^\"]*\"|true|false)")
                .matcher(clean)
                .results()
                .toList();
        var random = new Random(7);
        var assets = new AssetCache();
        int rendered = 0;
        for (int i = 0; i < 1500; i++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String garbled = clean.substring(0, token.start())
                    + scraps.get(random.nextInt(scraps.size()))
                    + clean.substring(token.end());
            try {
                var renderer = new Renderer(ProjectFile.parse(garbled, "a"), assets);
                Checks.run(renderer);
                renderer.design().screens().forEach(renderer::render);
                rendered++;
            } catch (UserException e) {
                assertThat(e).hasMessageStartingWith("a:");
            }
        }
        assertThat(rendered).isBetween(100, 1400);
    }

    @Test
    void theSchemaAcceptsProjectsAndKnowsEveryProperty() throws IOException {
        JsonNode source = JSON.readTree(Bundled.text("project.schema.json"));
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(source);
        String everything = Files.readString(Designs.EVERYTHING);

        for (Path file : formatOneProjects()) {
            assertThat(schema.validate(JSON.readTree(file.toFile())))
                    .as("%s", file)
                    .isEmpty();
        }
        assertThat(schema.validate(JSON.readTree(everything.replace("\"radius\"", "\"radios\""))))
                .isNotEmpty();
        String recorder = Files.readString(Devices.RECORDER);

        assertThat(schema.validate(JSON.readTree(recorder.replace("\"Reset\"", "\"Reset\", \"edit\": \"gain\""))))
                .isNotEmpty();
        for (String name : Templates.names()) {
            assertThat(schema.validate(JSON.readTree(ProjectFile.text(Templates.named(name)))))
                    .isEmpty();
        }
        for (Kind kind : Kinds.ALL) {
            assertThat(source.at("/$defs/element").findValuesAsText("$ref")).contains("#/$defs/" + kind.type());
            JsonNode properties = source.at("/$defs/" + kind.type() + "/properties");
            assertThat(properties.fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                    Stream.of("type", "name", "hidden", "locked", "when", "blink", "ignore"),
                                    kind.properties().stream().map(Property::key))
                            .toList());
            for (Property<?> property : kind.properties()) {
                JsonNode stated = properties.get(property.key());
                JsonNode rule = stated.has("$ref")
                        ? source.at(stated.get("$ref").asText().substring(1))
                        : stated;
                if (property.codec() instanceof Codec.Whole whole) {
                    assertThat(new Codec.Whole(
                                    rule.get("minimum").asInt(),
                                    rule.get("maximum").asInt()))
                            .isEqualTo(whole);
                }
            }
        }
    }

    private static List<Path> formatOneProjects() throws IOException {
        try (Stream<Path> files = Files.walk(Designs.EVERYTHING.getParent())) {
            return files.filter(file -> file.toString().endsWith(ProjectFile.SUFFIX))
                    .toList();
        }
    }

    private static FontAsset font(Path file) {
        return FontAsset.of(new FontAsset.Origin(new Source(file), "", FontOptions.PLAIN));
    }

    @Test
    void templatesHaveNoProblems() {
        assertThat(Templates.names())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Checks.run(Designs.renderer(Templates.named(name))))
                        .isEmpty());
    }
}
