package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.CrossCompilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated C on 32-bit chips: run on a Cortex-M0, and built for the ESP8266. */
class CrossBuildTest {
    @TempDir
    Path folder;

    /** Built as for an ESP8266, the tables can be read only through the flash macros: any other read faults. */
    @ParameterizedTest
    @ValueSource(strings = {"-DPLAIN_TABLES", CrossCompilers.AS_ESP8266})
    void aCortexM0ShowsTheRenderersFrames(String tables) throws IOException {
        for (int round = 0; round < Integer.getInteger("oledsmith.rounds", 1); round++) {
            int seed = 2 * round + (tables.equals(CrossCompilers.AS_ESP8266) ? 1 : 0);
            Script script = RandomDriversTest.script(seed, 40);
            Path program = Files.createDirectory(folder.resolve("round" + round));

            Outside.Result run =
                    CrossCompilers.runOnCortexM0(program, tables, Drivers.writeC(program, List.of(script)));

            assertThat(run.exitCode()).as(() -> lastLine(run)).isZero();
            script.verify(run.text().lines().iterator());
        }
    }

    /** The keys reach every screen, edit each kind of value, and reset them. */
    @Test
    void theOvenReadsEveryTableThroughTheMacros() {
        Renderer oven = Devices.open(Devices.oven());
        List<String> keys =
                List.of(("select select up select down select down select up select down down select select up select"
                                + " back down select down select up up back back")
                        .split(" "));
        Drivers.export(oven.design(), "c-driver", folder);
        Designs.write(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "oven.h"
                static bool on_write(void *context, bool is_data, const uint8_t *bytes, uint8_t count) {
                    printf(is_data ? "data" : "cmd");
                    while (count-- > 0) printf(" %%02X", *bytes++);
                    return puts("") >= 0 && context == NULL;
                }
                static void on_delay(void *context, uint16_t ms) { (void)context, (void)ms; }
                int main(void) {
                    static const uint8_t keys[] = {%s};
                    static oven_ui ui;
                    oledsmith_bus bus = {on_write, on_delay, NULL, NULL, NULL};
                    uint8_t saved[OVEN_SETTINGS_SIZE];
                    oven_begin(&ui, &bus);
                    for (size_t i = 0; i < sizeof keys; i++) {
                        oven_press(&ui, keys[i]);
                        oven_update(&ui);
                        puts("shown");
                    }
                    oven_save(&ui, saved);
                    return oven_load(&ui, saved, sizeof saved) && oven_next_event(&ui) == OVEN_EVENT_WAS_RESET ? 0 : 1;
                }
                """.formatted(
                        keys.stream().map(key -> "OVEN_KEY_" + Words.upper(key)).collect(Collectors.joining(", "))));

        Outside.Result run = CrossCompilers.runOnCortexM0(folder, CrossCompilers.AS_ESP8266, "oven.c");

        assertThat(run.exitCode()).as(() -> lastLine(run)).isZero();
        var panel = new Emulator(oven.design().panel());
        String[] traces = run.text().split("shown\n", -1);
        Set<Object> screens = new HashSet<>();
        for (int i = 0; i < keys.size(); i++) {
            Playback expected = Devices.played(oven, String.join(" ", keys.subList(0, i + 1)));
            if (!traces[i].isEmpty()) {
                new Trace(traces[i], "oven").play(panel);
            }
            assertThat(panel.glass()).as("key %d", i).isEqualTo(expected.frame());
            screens.add(expected.player().screen());
        }
        assertThat(screens).hasSameSizeAs(oven.design().screens());
    }

    @ParameterizedTest
    @ValueSource(strings = {"*at", "*(const volatile int *)(uintptr_t)(ram + 1)"})
    void theCortexM0FaultsOnAPlainReadOfATableAndOnAnUnalignedRead(String read) {
        Designs.write(folder.resolve("main.c"), """
                #include <pgmspace.h>
                static const uint8_t table[] PROGMEM = {0};
                static int words[2];
                const uint8_t *volatile at = table, *volatile ram = (const uint8_t *)words;
                int main(void) { return %s; }
                """.formatted(read));

        assertThat(CrossCompilers.runOnCortexM0(folder).text()).startsWith("fault");
    }

    @Test
    void fontsAndAnimationsReadTheirTablesThroughTheMacros() throws IOException {
        Cli.ok("font", "smith", "--range", "digits", "--name", "face", "--format", "c", "-o", folder.resolve("face.h"));
        Cli.ok(
                "image",
                Path.of("src/test/resources/pictures/moth.aseprite"),
                "--format",
                "packed-c",
                "--name",
                "clip",
                "-o",
                folder.resolve("clip.h"));
        Designs.write(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "clip.h"
                #include "face.h"
                int main(void) {
                    static uint8_t pages[1024];
                    static oledsmith_player player;
                    printf("%u\\n", clip_next(&player, pages));
                    printf("%d\\n", face_font_draw(pages, 16, 16, 4, 0, '7'));
                    for (int i = 0; i < 32; i++) printf("%02X\\n", pages[i]);
                    return 0;
                }
                """);

        assertThat(CrossCompilers.runOnCortexM0(folder, CrossCompilers.AS_ESP8266)
                        .bytes())
                .asString()
                .isEqualTo(new String(Compilers.runC(folder, Compilers.C99), StandardCharsets.UTF_8));
    }

    /**
     * The ESP8266 copies .rodata to RAM, as it does .data. One byte there is the "" that stands for a NULL text. The
     * compiler's own tables for switches would be there too.
     */
    @Test
    void onAnEsp8266NoTableTakesRam() {
        for (Path project : List.of(Designs.EVERYTHING, Devices.oven())) {
            Design design = ProjectFile.open(project).design();
            for (String target : List.of("c-driver", "c")) {
                Path sources = folder.resolve(design.name() + target);
                Drivers.export(design, target, sources);

                Compilers.strict(
                        sources,
                        CrossCompilers.ESP8266,
                        "-fno-jump-tables",
                        "-c",
                        design.name() + ".c",
                        "-o",
                        "driver.o");

                Path object = sources.resolve("driver.o");
                assertThat(CrossCompilers.sectionBytes(object, ".irom.text"))
                        .as("%s", object)
                        .isGreaterThan(300);
                assertThat(CrossCompilers.sectionBytes(object, ".rodata", ".data", ".bss"))
                        .as("%s", object)
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    private static String lastLine(Outside.Result run) {
        return run.text().lines().reduce("", (earlier, later) -> later) + run.errors();
    }
}
