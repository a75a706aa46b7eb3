package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.design.Library;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.Overrides;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.RandomDesigns;
import dev.oledsmith.testing.RandomDevices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedDriverTest {
    private static final String GAUGE =
            "values: {n: {type: 'int', min: 0, max: 999, sample: 100}, other: {type: 'bool'}},";
    private static final String NUMBER = "{type: 'text', x: 0, y: 4, font: 'smith-mono', text: '{n}'}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void powersUpAndDownInTheDatasheetsOrder(Drivers.DriverLanguage kind) throws Exception {
        Design design = Designs.of(GAUGE, NUMBER).withPanel(PanelSetup.of(Panels.find("oed130-12864yb001-c16")));
        Script script = new Script(design)
                .show(0)
                .contrast(0x21)
                .refresh()
                .sleep("power_down")
                .set("n", 5)
                .update()
                .wake();

        List<List<String>> traffic = kind.run(folder, List.of(script)).get(0);

        // The datasheet's bytes for the charge pump, then all 132 columns of all 8 pages.
        String init = "EE021040B081%sA1A6A83FAD8B33C8D300D580D91FDA12DB40A4";
        String clear =
                IntStream.range(0, 8).mapToObj(page -> "B" + page + "0010[132]").collect(Collectors.joining());
        String picture =
                IntStream.range(0, 8).mapToObj(page -> "B" + page + "0210[128]").collect(Collectors.joining());
        String reset = "(reset 1)(delay 1)(reset 0)(delay 1)AE";
        assertThat(traffic)
                .extracting(GeneratedDriverTest::summary)
                .containsExactly(
                        reset + init.formatted("FF") + clear + "(supply 1)(delay 100)AF",
                        picture,
                        "8121",
                        "E3" + init.formatted("21") + picture + "AF",
                        "AEAD8A(supply 0)(delay 100)",
                        "",
                        "",
                        reset + init.formatted("21") + picture + "(supply 1)(delay 100)AF");
    }

    @ParameterizedTest
    @EnumSource
    void sendsOnlyTheColumnsThatChanged(Drivers.DriverLanguage kind) throws Exception {
        String bar = "{type: 'bar', x: 0, y: 56, width: 100, height: 8, value: 'n'}";
        Script script = new Script(Designs.of(GAUGE, bar))
                .show(0)
                .update()
                .set("other", 1)
                .update()
                .set("n", 101)
                .update()
                .set("n", 130)
                .update()
                .set("n", 1_000_000)
                .update();

        List<List<String>> traffic = kind.run(folder, List.of(script)).get(0);

        assertThat(traffic.subList(2, 11))
                .extracting(GeneratedDriverTest::summary)
                .containsExactly("", "", "", "", "", "", "B70A10[3]", "", "B70D10[87]");
    }

    @ParameterizedTest
    @EnumSource
    void anErrorAnywhereIsReturnedAndRepaired(Drivers.DriverLanguage kind) throws Exception {
        var script = new Script(Designs.of(GAUGE, NUMBER)).show(0);
        for (int passes = 0; passes < 30; passes++) {
            script.fail(passes).unchecked("refresh").fail(-1).set("n", passes).update();
            script.fail(passes % 3)
                    .unchecked("sleep")
                    .fail(passes)
                    .unchecked("wake")
                    .fail(-1)
                    .update();
        }

        assertThat(kind.run(folder, List.of(script)).get(0))
                .filteredOn(lines -> lines.contains("failed"))
                .hasSizeGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void textIsCutAndKeptToItsCharacters(Drivers.DriverLanguage kind) throws Exception {
        Design design = Designs.of(
                "values: {a: {type: 'text', length: 4, characters: 'a-zé€😀?'}, b: {type: 'text', length: 3, characters: '0-9'}},",
                "{type: 'text', x: 0, y: 0, text: '{a}|{b}'}");
        Script script = new Script(design)
                .show(0)
                .setText("a", "abcdefgh", "abcd")
                .setText("b", "1 2é34", "123")
                .update()
                .setText("a", "é€😀Ж", "é€😀?")
                .update()
                .setText("a", "", "")
                .update();

        assertThat(kind.run(folder, List.of(script)).get(0)).hasSameSizeAs(script.calls);
    }

    @ParameterizedTest
    @EnumSource
    void textThatRunsBackwardsIsAlignedAsInTheDesigner(Drivers.DriverLanguage kind) throws Exception {
        Design design =
                Designs.of(GAUGE, "{type: 'text', x: 60, y: 9, text: '{n}', align: 'right', letterSpacing: -12}");
        Script script =
                new Script(design).show(0).set("n", 7).update().set("n", 987).update();

        assertThat(kind.run(folder, List.of(script)).get(0)).hasSameSizeAs(script.calls);
    }

    @Test
    void brokenUtf8IsReadSafely() throws IOException {
        Drivers.export(
                Designs.of("values: {t: {type: 'text', length: 8}},", "{type: 'text', x: 0, y: 0, text: '{t}'}"),
                "c-driver",
                folder);
        Files.writeString(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "demo.c"
                int main(void) {
                    demo_ui ui;
                    demo_init(&ui);
                    demo_set_t(&ui, NULL);
                    demo_set_t(&ui, "a\\x80" "b\\xE2\\x82" "c\\xF0");
                    printf("%.8s", (const char *)ui.values.v_t);
                    return 0;
                }
                """);

        assertThat(new String(Compilers.runC(folder, Compilers.C99), UTF_8)).isEqualTo("a?b?c?");
    }

    @ParameterizedTest
    @EnumSource
    void showsEveryFeatureEveryTemplateAndEveryOtherPanel(Drivers.DriverLanguage kind) throws Exception {
        var random = new Random(6);
        List<Design> designs =
                new ArrayList<>(List.of(ProjectFile.open(Designs.EVERYTHING).design()));
        Templates.names().forEach(name -> designs.add(withoutTriggers(Templates.named(name))));
        Path odd = Designs.write(
                folder.resolve("odd.json"),
                Bundled.text("panels/ssd1306-128x32.json")
                        .replace("\"height\": 32", "\"height\": 27")
                        .replace("A8 1F", "A8 1A")
                        .replace("ssd1306-128x32", "odd"));
        for (Profile profile : List.of(Panels.read(odd), Panels.find("ssd1309-128x64"), Panels.find("ssd1306-64x48"))) {
            designs.add(RandomDesigns.design(random, PanelSetup.of(profile).withRotation(Rotation.HALF), 2));
        }
        PanelSetup corrected = PanelSetup.of(Panels.find("gdo0084b"))
                .withOverrides(Overrides.NONE.withMirrored(true).withColumnOffset(7));
        Stream.of(Rotation.NONE, Rotation.THREE_QUARTERS)
                .forEach(turn -> designs.add(RandomDesigns.design(random, corrected.withRotation(turn), 2)));
        List<Script> scripts = IntStream.range(0, designs.size())
                .mapToObj(i -> Script.random(designs.get(i).withName("demo" + i), random, 30))
                .toList();

        assertThat(kind.run(folder, scripts)).hasSameSizeAs(designs);
    }

    /** A script expects values to start at their samples, and screens to change only when it shows another. */
    private static Design withoutTriggers(Design design) {
        Library library = design.library();
        for (String name : design.library().values().keySet()) {
            library = library.withSettings(name, library.settingsOf(name).withInitial(Optional.empty()));
        }
        return design.withLibrary(library)
                .withScreens(
                        false,
                        design.screens().stream()
                                .map(screen -> screen.withOn(List.of()))
                                .toList());
    }

    @Test
    void anyNamesGiveValidCAndCppAndJava() throws IOException {
        Design design = ProjectFile.parse("""
                {format: 1, name: 'oledsmith bus', panel: 'ssd1306-128x64', values: {
                  'int': {type: 'bool'}, 'contrast': {type: 'int', min: 0, max: 255}, 'time': {type: 'text', length: 3},
                  'a_1': {type: 'bool'}, 'a1': {type: 'bool'}, 'A-1': {type: 'bool'}, 'жар': {type: 'series', length: 2, min: 0, max: 1},
                  'screen': {type: 'enum', options: ['class', '*/ ??/', 'Class']}, 'no': {type: 'enum', options: ['screen', '\\\\u000a']},
                  'display': {type: 'enum', options: ['off', 'on']}, 'picture': {type: 'enum', options: ['1', '2']}},
                screens: [{name: 'class', elements: [{type: 'text', name: '*/ #error \\\\', x: 0, y: 0, text: '%s "{screen}" {time}\\\\'}]},
                          {name: '../Class\\n'}, {name: '9'}]}
                """, "names");
        Drivers.export(design, "c-driver", folder);

        Compilers.strict(folder, Compilers.C99, "-Os", "-c", "my_oledsmith_bus.c");
        Drivers.export(design, "java-driver", folder);
        Compilers.java(folder).close();
        assertThat(folder.resolve("my_oledsmith_bus.h"))
                .content()
                .contains("MY_OLEDSMITH_BUS_SCREEN_CLASS,", "my_oledsmith_bus_set_contrast(");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyRoutineIsCleanAsCppAndOnAvrAndTheRamIsAsPrinted(boolean hasKeys) throws IOException {
        var random = new Random(Integer.getInteger("oledsmith.seed", 1));
        PanelSetup panel = Designs.of("").panel();
        Design design = hasKeys
                ? RandomDevices.design(random, panel)
                : RandomDesigns.design(random, panel, 30).withDevice(DeviceSettings.USUAL.withPixelShift(true));
        Output output = Drivers.export(design, "c-driver", folder);
        String ram = output.notes().get(0).replaceFirst(".*_ui (\\d+) bytes of RAM.*", "$1");
        Files.writeString(
                folder.resolve("size.c"),
                "#include \"demo.c\"\ntypedef char as_printed[sizeof(demo_ui) == " + ram + " ? 1 : -1];\n");

        assertThat(output.files()).extracting(OutputFile::path).contains("oledsmith_graph.h", "oledsmith_layout.h");
        Compilers.strict(folder, Compilers.CPP, Compilers.CONVERSIONS, "-O3", "-c", "demo.c");
        Compilers.strict(folder, Compilers.AVR, Compilers.CONVERSIONS, "-Os", "-c", "size.c");
        assertThat(new String(Outside.run(folder, "avr-size", "size.o"), UTF_8))
                .as("nothing in data or bss")
                .containsPattern("\\d+\\s+0\\s+0\\s");
    }

    @Test
    void tablesAreNamedAfterTheirAssetsAndHoldOnlyTheGlyphsInUse() {
        Drivers.export(
                Designs.of(GAUGE, "{type: 'text', name: 'Größe', x: 0, y: 4, font: 'smith-mono', text: '{n}'}"),
                "c-driver",
                folder);

        // One range: ten characters from '0'.
        assertThat(folder.resolve("demo.c"))
                .content(UTF_8)
                .containsPattern("font_smith_mono\\[] OLEDSMITH_TABLE = \\{\\s+0x0A, 0x30,")
                .contains("/* Größe */", "bitmap_main_background[]");
    }

    @ParameterizedTest
    @EnumSource
    void powersUpAndWakesInStepsThatNeverWait(Drivers.DriverLanguage kind) throws Exception {
        Script script = new Script(Designs.of(GAUGE, NUMBER), true)
                .showAsync(0)
                .set("n", 7)
                .lightUp(kind == Drivers.DriverLanguage.C)
                .sleep("sleep")
                .set("n", 8)
                .unchecked("wake_async")
                .lightUp(kind == Drivers.DriverLanguage.C);

        assertThat(kind.run(folder, List.of(script)).get(0).stream().flatMap(List::stream))
                .contains("supply 1")
                .doesNotContain("delay 100");
    }

    @ParameterizedTest
    @EnumSource
    void largeGlyphsAndLongTextsAreDrawnToo(Drivers.DriverLanguage kind) throws Exception {
        Design design = Designs.of(
                GAUGE,
                "{type: 'text', x: -60, y: -90, font: 'smith-16', scale: 16, text: '{n}'}, {type: 'text', x: 0, y: 0, width: 128, wrap: true, ink: 'xor', text: '"
                        + "fill in ".repeat(40)
                        + "{n}', height: 60, valign: 'bottom'}, {type: 'marquee', x: 3, y: 50, width: 90, text: '"
                        + "Wide ".repeat(1900) + "{n}'}");
        Script script = Script.random(design, new Random(3), 12);

        assertThat(kind.run(folder, List.of(script)).get(0)).hasSameSizeAs(script.calls);
    }

    @Test
    void saysWhatItCannotFollowAndRefusesWhatIsPastItsLimits() {
        assertThat(Drivers.export(
                                Designs.of(GAUGE, "{type: 'qr', name: 'pairing', x: 0, y: 0, text: 'id {n}'}"),
                                "c-driver",
                                folder)
                        .caveats())
                .singleElement()
                .asString()
                .contains("\"pairing\"", "samples");
        assertThatThrownBy(() -> Drivers.export(Designs.of(GAUGE, (NUMBER + ",").repeat(401)), "c-driver", folder))
                .isInstanceOf(UserException.class)
                .hasMessageContainingAll("screen \"main\"", "at most 400 live shapes");
    }

    /** Joins commands as hex, counts the data between them, and puts the other events in brackets. */
    private static String summary(List<String> lines) {
        var summary = new StringBuilder();
        int data = 0;
        for (String line : lines) {
            if (line.startsWith("data ")) {
                data += (line.length() - "data ".length()) / 2;
                continue;
            }
            summary.append(data > 0 ? "[" + data + "]" : "")
                    .append(line.startsWith("cmd ") ? line.substring("cmd ".length()) : "(" + line + ")");
            data = 0;
        }
        return summary.append(data > 0 ? "[" + data + "]" : "").toString();
    }
}
