package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ReferenceDesigns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the functions for U8g2 and Adafruit GFX under the sanitizers, against stand-ins for the libraries. */
class LibraryCallsTest {
    private static final Path STAND_INS = Path.of("src/test/firmware/libraries").toAbsolutePath();
    private static final int SIDE = 128;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"u8g2", "adafruit-gfx"})
    void everyFunctionDrawsTheRenderersPixelsForAnyValues(String target) throws IOException {
        boolean u8g2 = target.equals("u8g2");
        List<Trial> trials = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        var includes = new StringBuilder();
        var calls = new StringBuilder();
        List<Design> designs = Stream.concat(
                        Corpus.designs(5 * Integer.getInteger("oledsmith.rounds", 1)).stream(),
                        Corpus.devices(2 * Integer.getInteger("oledsmith.rounds", 1)).stream())
                .filter(design -> Corpus.drives(target, design.panel()))
                .toList();
        for (Design design : designs) {
            Output output = Corpus.export(design, target, folder);
            String header = Identifiers.libraryPrefix(design.name()) + ".h";
            String declarations = Files.readString(folder.resolve(header));
            includes.append("#include \"").append(header).append("\"\n");
            sources.add(output.files().get(0).path());
            for (Trial trial : Trial.of(Designs.renderer(design), 4, new Random(1))) {
                trials.add(trial);
                calls.append(trial.statement(declarations, u8g2 ? "&display" : "display"))
                        .append(" flush();\n");
            }
        }
        // The struct of values draws what the arguments do.
        Design meter = ReferenceDesigns.named("meter");
        sources.add(Corpus.export(meter, target, folder).files().get(0).path());
        includes.append("#include \"meter.h\"\n");
        trials.add(new Trial(
                Designs.renderer(meter).withValue("volts", "0.07"),
                meter.screens().get(0),
                0));
        calls.append("meter_values v; meter_init_values(&v); v.volts = 7; meter_paint_live(%sdisplay, &v); flush();"
                .formatted(u8g2 ? "&" : ""));
        Designs.write(
                folder.resolve("main.c"),
                includes
                        + """
                uint8_t canvas[CANVAS_SIDE][CANVAS_SIDE];
                static %s;
                static void flush(void) { fwrite(canvas, 1, sizeof canvas, stdout); memset(canvas, 0, sizeof canvas); }
                int main(void) { %s return 0; }
                """.formatted(
                                u8g2 ? "u8g2_t display = {.user_y1 = CANVAS_SIDE}" : "Adafruit_GFX display", calls));

        byte[] frames = Compilers.runC(
                folder, u8g2 ? Compilers.C99 : Compilers.CPP, Compilers.CONVERSIONS, "-isystem", STAND_INS, sources);

        assertThat(frames.length).isEqualTo(trials.size() * SIDE * SIDE);
        for (int i = 0; i < trials.size(); i++) {
            int start = i * SIDE * SIDE;
            Bitmap expected = trials.get(i).expected();
            assertThat(Bitmap.of(expected.width(), expected.height(), (x, y) -> frames[start + y * SIDE + x] != 0))
                    .as(trials.get(i).toString())
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"u8g2, false", "adafruit-gfx, true"})
    void theStackDoesNotGrowWithAGraphsLength(String target, boolean autoScale) throws IOException {
        assertThat(largestFrame(target, 120, autoScale)).isEqualTo(largestFrame(target, 8, autoScale));
    }

    /** Returns the most stack that one of a graph's own functions takes, leaving out the runtime's. */
    private int largestFrame(String target, int length, boolean autoScale) throws IOException {
        Design design = Designs.of(
                "values: {history: {type: 'series', length: %s, min: 0, max: 999}},".formatted(length),
                "{type: 'sparkline', x: 0, y: 0, width: 128, height: 32, value: 'history', autoScale: %s}"
                        .formatted(autoScale));
        Path out = folder.resolve("length" + length);
        String source = Corpus.export(design, target, out).files().get(0).path();
        List<String> compiler = target.equals("u8g2") ? Compilers.C99 : Compilers.CPP;
        Compilers.strict(out, compiler, "-isystem", STAND_INS, "-fstack-usage", "-c", source, "-o", "graph.o");
        return Files.readAllLines(out.resolve("graph.su")).stream()
                .filter(line -> line.startsWith(source + ":"))
                .mapToInt(line -> Integer.parseInt(line.split("\t", -1)[1]))
                .max()
                .orElseThrow();
    }

    @Test
    void theReferenceScreenReadsLikeHandWrittenCode() throws IOException {
        Cli.ok("export", ReferenceDesigns.file("boiler"), "--target", "u8g2", "-o", folder);

        assertThat(Files.readString(folder.resolve("boiler.c")))
                .contains(
                        "void boiler_draw_status(u8g2_t *u8g2, int32_t temperature",
                        "u8g2_DrawUTF8(u8g2, 0, 8, \"Boiler status\");",
                        "u8g2_DrawHLine(u8g2, 0, 11, 128);",
                        "u8g2_DrawFrame(u8g2, 0, 52, 128, 10);",
                        "u8g2_DrawUTF8(u8g2, 32, 36, text);");
        assertThat(Files.readString(folder.resolve("boiler_helpers.h"))).contains("OLEDSMITH_WITH_PARAGRAPHS 0");
    }

    @ParameterizedTest
    @CsvSource({
        "gdoa0069w, U8G2_SSD1306_96X16_ER_F_HW_I2C, u8g2_Setup_ssd1306_i2c_96x16_er_f",
        "sog12832b1, U8G2_SSD1306_128X32_UNIVISION_F_HW_I2C, u8g2_Setup_ssd1306_i2c_128x32_univision_f",
        "n042-7240tswpg01-h16, U8G2_SSD1306_72X40_ER_F_HW_I2C, u8g2_Setup_ssd1306_i2c_72x40_er_f",
        "oed130-12864yb001-c16, U8G2_SH1106_128X64_NONAME_F_4W_HW_SPI, u8g2_Setup_sh1106_128x64_noname_f"
    })
    void theExamplesUseThePanelsConstructor(String panel, String constructor, String setup) {
        Path sketch = folder.resolve("my_sketch");
        Corpus.export(Design.blank("demo", PanelSetup.of(Panels.find(panel))), "u8g2", sketch);

        assertThat(sketch.resolve("my_sketch.ino")).content().contains(constructor + " display(U8G2_R0");
        assertThat(sketch.resolve("examples/demo_main.c")).content().contains(setup + "(&display, U8G2_R0");
    }

    @ParameterizedTest
    @CsvSource({"notice, 0", "meter, 1"})
    void theSketchTakesTheFullBufferOnlyWhereItFitsTheBoard(String name, int full) {
        Corpus.export(ReferenceDesigns.named(name), "u8g2", folder.resolve(name));

        assertThat(folder.resolve(name + "/" + name + ".ino")).content().contains("#define FULL_BUFFER " + full);
    }

    @Test
    void aPanelThatAdafruitLacksIsRefusedWithATargetThatHasIt() {
        Path project = folder.resolve("tiny.oled.json");
        Cli.ok("new", project, "--panel", "n042-7240tswpg01-h16");

        Cli.run("export", project, "--target", "adafruit-gfx", "-o", folder.resolve("out"))
                .failsWith(1, "cannot drive a 72x40", "u8g2");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aQrCodeThatHoldsAValueIsReportedAsFrozen() {
        Design design = Designs.of(
                "values: {n: {type: 'int', min: 0, max: 9, sample: 7}},",
                "{type: 'qr', name: 'link', x: 0, y: 0, text: 'id {n}'}");

        assertThat(Corpus.export(design, "u8g2", folder).caveats())
                .singleElement()
                .asString()
                .contains("\"link\" is frozen");
    }
}
