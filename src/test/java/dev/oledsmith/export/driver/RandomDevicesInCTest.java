package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.DeviceSettings;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.program.Program;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.CrossCompilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.RandomDevices;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random devices in C, under the sanitizers, beside play mode. */
class RandomDevicesInCTest {
    private static final List<String> PANELS =
            List.of("ssd1306-128x64", "gdoa0069w", "sh1106-128x64", "sh1107-64x128", "st7565-128x64");
    private static final int DEVICES = 5;
    private static final int CALLS = 160;
    private static final String START = """
            #include <stdio.h>
            #include "oledsmith_bus.h"
            static uint8_t buffer[132 * 16];
            static void hex(const char *kind, const uint8_t *bytes, int count) {
                printf("%s", kind);
                for (int i = 0; i < count; i++) printf(" %02X", bytes[i]);
                puts("");
            }
            static bool on_write(void *context, bool is_data, const uint8_t *bytes, uint8_t count) {
                hex(is_data ? "data" : "cmd", bytes, count);
                return context == NULL;
            }
            static void on_delay(void *context, uint16_t ms) { (void)context, (void)ms; }
            static const oledsmith_bus bus = {on_write, on_delay, NULL, NULL, NULL};
            static const char *item(void *items, uint16_t index) { return ((const char **)items)[index]; }
            """;
    /** A report brings the glass up to date, at once or in steps; otherwise a few steps are left half done. */
    private static final String REPORT = """
            #include "NAME.h"
            static NAME_ui NAME;
            static void report_NAME(int way) {
                if (way > 1) {
                    while (way-- > 2) NAME_update_step(&NAME);
                    return;
                }
                if (way == 0) NAME_update(&NAME);
                while (NAME_pending(&NAME)) NAME_update_step(&NAME);
                printf("state %d", (int)NAME_current_screen(&NAME));
                VALUES
                for (NAME_event event; (event = NAME_next_event(&NAME)) != UPPER_NO_EVENT;) printf(" event%d", (int)event - 1);
            #ifdef UPPER_SETTINGS_SIZE
                uint8_t saved[UPPER_SETTINGS_SIZE];
                printf(" %d\\n", NAME_settings_changed(&NAME));
                NAME_save(&NAME, saved);
                hex("saved", saved, (int)sizeof saved);
            #else
                puts(" 0");
            #endif
                NAME_render(&NAME, NAME_current_screen(&NAME), 0, 1, buffer);
                NAME_render(&NAME, NAME_current_screen(&NAME), 1, 200, buffer + UPPER_WIDTH);
                hex("pages", buffer, UPPER_WIDTH * UPPER_PAGES);
            }
            """;

    private record Run(Design design, Program program, List<RandomDevices.DeviceCall> calls, List<Integer> ways) {}

    @Test
    void screensValuesEventsSettingsAndPixelsAreThoseOfPlayMode(@TempDir Path scratch) throws IOException {
        for (int round = 0; round < Integer.getInteger("oledsmith.rounds", 1); round++) {
            Path folder = Files.createDirectory(scratch.resolve("round" + round));
            int first = Integer.getInteger("oledsmith.seed", 0) + round * DEVICES;
            List<Run> runs = IntStream.range(first, first + DEVICES)
                    .mapToObj(RandomDevicesInCTest::run)
                    .toList();
            compare(runs, folder);
        }
    }

    /** Built as for an ESP8266, the tables can be read only through the flash macros: any other read faults. */
    @Test
    void theyAreTheSameOnACortexM0(@TempDir Path scratch) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("oledsmith.rounds", 1); seed++) {
            Path folder = Files.createDirectory(scratch.resolve("seed" + seed));
            Run run = run(seed);
            Drivers.export(run.design, "c-driver", folder);
            Files.writeString(folder.resolve("main.c"), main(List.of(run)));

            Outside.Result result =
                    CrossCompilers.runOnCortexM0(folder, CrossCompilers.AS_ESP8266, run.design.name() + ".c");

            assertThat(result.text()).doesNotContain("fault");
            verify(run, result.text().lines().iterator());
        }
    }

    @Test
    void soAreThoseOfADeviceInSeveralLanguagesOrOne(@TempDir Path folder) throws IOException {
        compare(
                Designs.kilns().stream()
                        .map(design -> run(design, new Random(5)))
                        .toList(),
                folder);
    }

    @Test
    void soAreThoseOfTheOvenAndOfTheTemplatesThatHaveKeys(@TempDir Path folder) throws IOException {
        try (Stream<Path> templates = Files.list(Path.of("templates"))) {
            List<Design> designs = Stream.concat(
                            Stream.of(Devices.oven()),
                            templates.filter(Files::isRegularFile).sorted())
                    .map(file -> Devices.open(file).design())
                    .filter(design -> ProgramCompiler.compile(Designs.renderer(design))
                            .flow()
                            .isUsed())
                    .map(design ->
                            design.withName(Identifiers.prefix(design.name())).withDevice(DeviceSettings.USUAL))
                    .toList();

            assertThat(designs).hasSizeGreaterThan(5);
            compare(designs.stream().map(design -> run(design, new Random(1))).toList(), folder);
        }
    }

    private static void compare(List<Run> runs, Path folder) throws IOException {
        runs.forEach(run -> Drivers.export(run.design, "c-driver", folder));
        Files.writeString(folder.resolve("main.c"), main(runs));

        byte[] output = Compilers.runC(
                folder,
                Compilers.C99,
                Compilers.CONVERSIONS,
                runs.stream().map(run -> run.design.name() + ".c").toList());

        Iterator<String> lines = new String(output, UTF_8).lines().iterator();
        runs.forEach(run -> verify(run, lines));
    }

    private static Run run(int seed) {
        var random = new Random(seed * 7919L + 1);
        PanelSetup panel = PanelSetup.of(Panels.find(PANELS.get(seed % PANELS.size())))
                .withRotation(seed % 2 == 0 ? Rotation.NONE : Rotation.values()[seed / 2 % 4]);
        return run(RandomDevices.design(random, panel).withName("device" + seed), random);
    }

    private static Run run(Design design, Random random) {
        Program program = ProgramCompiler.compile(Designs.renderer(design));
        List<RandomDevices.DeviceCall> calls = RandomDevices.script(random, program, CALLS);
        return new Run(
                design,
                program,
                calls,
                calls.stream()
                        .map(call -> random.nextInt(3) > 0 ? random.nextInt(2) : random.nextInt(2, 9))
                        .toList());
    }

    private static String main(List<Run> runs) {
        var main = new StringBuilder(START);
        var body = new StringBuilder("int main(void) {\n");
        for (Run run : runs) {
            String name = run.design.name();
            String values = numbers(run.program)
                    .map(value -> "printf(\" %%ld\", (long)NAME_get_%s(&NAME));".formatted(id(value)))
                    .collect(Collectors.joining("\n"));
            main.append(REPORT.replace("VALUES", values).replace("NAME", name).replace("UPPER", Words.upper(name)));
            body.append("%1$s_begin(&%1$s, &bus);\n".formatted(name));
            for (int i = 0; i < run.calls.size(); i++) {
                body.append(statement(run.calls.get(i)).replace("NAME", name))
                        .append(" report_%s(%s);\n".formatted(name, run.ways.get(i)));
            }
        }
        return main.append(body).append("(void)item; return 0;\n}\n").toString();
    }

    private static Stream<String> numbers(Program program) {
        return program.values().keySet().stream()
                .filter(name -> program.values().get(name).isSettable() || name.equals("files"));
    }

    private static String statement(RandomDevices.DeviceCall call) {
        if (call instanceof RandomDevices.KeyCall key) {
            return "NAME_key(&NAME, %s, %s);".formatted(key.key(), key.isDown());
        } else if (call instanceof RandomDevices.TurnCall turn) {
            return "NAME_turn(&NAME, " + turn.detents() + ");";
        } else if (call instanceof RandomDevices.TickCall tick) {
            return "NAME_tick(&NAME, " + tick.milliseconds() + ");";
        } else if (call instanceof RandomDevices.ShowCall show) {
            return "NAME_show_async(&NAME, (NAME_screen)" + show.screen() + ");";
        } else if (call instanceof RandomDevices.ClearCall clear) {
            return "NAME_clear_" + id(clear.name()) + "(&NAME);";
        } else if (call instanceof RandomDevices.FillCall fill) {
            return "{ static const uint8_t pages[] = {%s}; NAME_fill_%s(&NAME, pages); }"
                    .formatted(String.join(" ", SourceText.hexLines(Layout.PAGE.pack(fill.pixels()))), fill.region());
        }
        var set = (RandomDevices.SetCall) call;
        if (set.reading() instanceof ListValue list) {
            return "{ static const char *items[] = {%s NULL}; NAME_set_files(&NAME, %s, item, items); }"
                    .formatted(
                            list.samples().stream()
                                    .map(text -> literal(text) + ", ")
                                    .collect(Collectors.joining()),
                            list.samples().size());
        }
        return "NAME_%s_%s(&NAME, %s);"
                .formatted(
                        set.reading() instanceof SeriesValue ? "push" : "set",
                        id(set.name()),
                        set.reading() instanceof Scalar scalar
                                ? "(int32_t)" + scalar.sample()
                                : literal(set.reading().sampleText().replace("\n", "\r\n")));
    }

    private static String id(String value) {
        return Identifiers.snakeCase(value, "value");
    }

    private static String literal(String text) {
        return SourceText.cString(text.getBytes(UTF_8));
    }

    private static void verify(Run run, Iterator<String> lines) {
        var player = new Player(run.program);
        var panel = new Emulator(run.design.panel());
        Renderer renderer = Designs.renderer(run.design);
        HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
        byte[] saved = player.save();
        for (int i = 0; i < run.calls.size(); i++) {
            run.calls.get(i).on(player);
            if (run.ways.get(i) > 1) {
                continue;
            }
            String place = run.design.name() + ", call " + i + ": " + run.calls.get(i) + " on " + player.screen();
            String line = lines.next();
            for (; !line.startsWith("state"); line = lines.next()) {
                new Trace(line, place).play(panel);
            }
            var state = new StringBuilder("state " + player.screenIndex());
            numbers(run.program).forEach(name -> state.append(' ').append(((Scalar) player.reading(name)).sample()));
            Stream.generate(player::nextEvent)
                    .takeWhile(Optional::isPresent)
                    .forEach(event -> state.append(" event")
                            .append(run.program.flow().events().indexOf(event.orElseThrow())));
            state.append(Arrays.equals(saved, player.save()) ? " 0" : " 1");
            saved = player.save();
            Bitmap frame = renderer.withState(player.state())
                    .render(run.design.screens().get(player.screenIndex()));

            assertThat(line).as(place).isEqualTo(state.toString());
            if (!StoredValue.of(run.program).isEmpty()) {
                assertThat(lines.next()).as(place).isEqualTo("saved " + hex.formatHex(saved));
            }
            assertThat("\n" + panel.glass())
                    .as(place)
                    .isEqualTo("\n" + frame.rotated(run.design.panel().rotation()));
            assertThat(lines.next())
                    .as(place)
                    .isEqualTo("pages " + hex.formatHex(run.design.panel().pageArray(frame)));
        }
    }
}
