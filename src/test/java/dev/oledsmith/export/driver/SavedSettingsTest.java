package dev.oledsmith.export.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Devices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings that one version of a design saved, loaded by the next in C and in play mode. */
class SavedSettingsTest {
    private static final String SCREENS = "{\"name\": \"main\", \"on\": {\"select\": \"reset\"}}";
    private static final Renderer OLD = Devices.of("""
            "values": {"gone": {"type": "int", "min": 0, "max": 9, "stored": true},
                       "level": {"type": "int", "min": -500, "max": 500, "stored": true},
                       "volts": {"type": "decimal", "decimals": 1, "min": 0, "max": 20, "stored": true},
                       "mode": {"type": "enum", "options": ["A", "B", "C"], "stored": true},
                       "lost": {"type": "enum", "options": ["X", "Y"], "stored": true}},
            """, SCREENS);
    private static final Renderer NEW = Devices.of("""
            "values": {"added": {"type": "bool", "sample": true, "stored": true},
                       "lost": {"type": "enum", "options": ["X", "Z"], "initial": "Z", "stored": true},
                       "mode": {"type": "enum", "options": ["C", "D", "A", "B"], "initial": "D", "stored": true},
                       "volts": {"type": "decimal", "decimals": 3, "min": 0, "max": 50, "stored": true},
                       "level": {"type": "int", "min": -100, "max": 100, "stored": true}},
            """, SCREENS);
    private static final byte[] SAVED = Devices.played(
                    OLD, "set:gone=7 set:level=-321 set:volts=12.3 set:mode=B set:lost=Y")
            .player()
            .save();

    /** Worked out with Python's zlib.crc32 and binascii.crc_hqx. */
    @Test
    void theBytesNeverChange() {
        assertThat(HexFormat.of().formatHex(SAVED))
                .isEqualTo("4000eff3de3b0700000000d3f0d71bbffeffff00cd975a117b000000017936e9"
                        + "0833cfd00a0079f5661fe106b500000000000000000000000000000000001461");
    }

    @Test
    void playModeFollowsNamesOptionsDecimalsAndRanges() {
        Player player = new Playback(NEW).player();

        assertThat(player.load(SAVED)).isTrue();

        assertThat(Stream.of("added", "lost", "mode", "volts", "level")
                        .map(name -> player.reading(name).sampleText()))
                .containsExactly("true", "Z", "B", "12.300", "-100");
    }

    @Test
    void soDoesCAndDamagedBytesChangeNothing(@TempDir Path folder) throws IOException {
        Drivers.export(NEW.design().withName("next"), "c-driver", folder);
        Files.writeString(folder.resolve("main.c"), """
                #include <stdio.h>
                #include <string.h>
                #include "next.h"
                static uint8_t saved[100] = {%s};
                static next_ui ui;
                static void show(int loads) {
                    printf("%%d: %%d %%d %%d %%d %%d, %%d\\n", loads, next_get_added(&ui), (int)next_get_lost(&ui), (int)next_get_mode(&ui),
                           (int)next_get_volts(&ui), (int)next_get_level(&ui), next_settings_changed(&ui));
                }
                int main(void) {
                    uint8_t blank[100];
                    int loads = 0;
                    next_init(&ui);
                    for (int bit = 0; bit < 8 * 64; bit++) {
                        saved[bit / 8] ^= (uint8_t)(1 << bit %% 8);
                        loads += next_load(&ui, saved, sizeof saved);
                        saved[bit / 8] ^= (uint8_t)(1 << bit %% 8);
                    }
                    for (size_t size = 0; size < 64; size++) loads += next_load(&ui, saved, size);
                    loads += next_load(&ui, memset(blank, 0xFF, sizeof blank), sizeof blank);
                    loads += next_load(&ui, memset(blank, 0, sizeof blank), sizeof blank);
                    show(loads);
                    show(next_load(&ui, saved, sizeof saved));
                    next_set_volts_float(&ui, 12.08f);
                    show(0);
                    next_set_volts_float(&ui, 12.3f);
                    show(0);
                    next_press(&ui, NEXT_KEY_SELECT);
                    show(0);
                    return 0;
                }
                """.formatted(String.join(" ", SourceText.hexLines(SAVED))));

        assertThat(new String(Compilers.runC(folder, Compilers.C99, "next.c"), UTF_8).lines())
                .containsExactly(
                        "0: 1 1 1 0 -100, 0",
                        "1: 1 1 3 12300 -100, 0",
                        "0: 1 1 3 12080 -100, 1",
                        "0: 1 1 3 12300 -100, 0",
                        "0: 1 1 1 0 -100, 1");
    }
}
