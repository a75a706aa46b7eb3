package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.Words;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ReferenceDesigns;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The races of steps.json: a value is set from inside each bus write in turn, and one more update puts the glass right. */
class RacesTest {
    private static final int WRITES = 12;
    private static final String BUS = """
            #include <stdio.h>
            #include "NAME.c"
            static NAME_ui ui;
            static int writes = -1;
            static void (*meddle)(void);
            static bool on_write(void *context, bool is_data, const uint8_t *bytes, uint8_t count) {
                printf(is_data ? "data" : "cmd");
                for (int i = 0; i < count; i++) printf(" %02X", bytes[i]);
                puts("");
                if (writes-- == 0) meddle();
                return context == NULL;
            }
            static void on_delay(void *context, uint16_t ms) { (void)context, (void)ms; }
            static const oledsmith_bus bus = {.write = on_write, .delay_ms = on_delay};
            """;

    @ParameterizedTest
    @ValueSource(strings = {"printer", "meter", "player", "notice"})
    void theNextUpdateShowsAValueThatWasSetFromTheBus(String name, @TempDir Path folder) {
        Design design = ReferenceDesigns.named(name);
        List<Json> races = ReferenceDesigns.steps(name).get("races").items();
        var main = new StringBuilder(BUS);
        var body = new StringBuilder();
        for (Json race : races) {
            String function = "meddle_" + races.indexOf(race);
            main.append("static void %s(void) { %s }\n"
                    .formatted(function, race.get("meddle").asText()));
            body.append("""
                    for (int at = 0; at < %s; at++) {
                        NAME_begin(&ui, &bus); NAME_show(&ui, %s_SCREEN_%s);
                        meddle = %s; writes = at; %s
                        if (writes >= 0) { meddle(); }
                        writes = -1; NAME_update(&ui); puts("frame");
                    }
                    """.formatted(
                            WRITES,
                            Words.upper(name),
                            Words.upper(race.get("screen").asText()),
                            function,
                            race.get("c").asText()));
        }
        Drivers.export(design, "c-driver", folder);
        Designs.write(
                folder.resolve("main.c"),
                (main + "int main(void) {\n" + body + "return 0;\n}\n").replace("NAME", name));

        String[] traces = new String(Compilers.runC(folder, Compilers.C99), UTF_8).split("frame\n", -1);

        for (int i = 0; i < races.size() * WRITES; i++) {
            Json race = races.get(i / WRITES);
            var panel = new Emulator(design.panel());
            new Trace(traces[i], name).play(panel);
            assertThat(panel.glass())
                    .as("%s, at write %d", race.get("name").asText(), i % WRITES)
                    .isEqualTo(ReferenceDesigns.after(race, Designs.renderer(design))
                            .render(design.screen(race.get("screen").asText())));
        }
    }
}
