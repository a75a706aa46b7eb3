package dev.oledsmith.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.ProgramCompiler;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Compilers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.value.ListValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the driver under the stand-ins for U8g2 and Adafruit GFX, drawing only when it reports a change. */
class LibraryDeviceTest {
    private static final Path STAND_INS = Path.of("src/test/firmware/libraries").toAbsolutePath();
    private static final int SIDE = 128;
    private static final int PRESSES = 40;
    private static final int TICK_MS = 130;
    /** Takes turns with the page loops of 1 and 2, the full buffer, and one whose rows are longer than the panel's. */
    private static final String U8G2 = """
        static void draw_NAME(const NAME_ui *ui, int step) {
            const uint8_t pages = (uint8_t)(step % 4 < 2 ? 1 + step % 4 : UPPER_PAGES);
            const uint8_t tiles = (uint8_t)(UPPER_WIDTH / 8 + (step % 4 == 3));
            u8g2_t u8g2 = {.buffer = malloc((size_t)(pages * tiles * 8)), .tile_width = tiles, .tile_height = pages};
            for (; u8g2.tile_row < UPPER_PAGES; u8g2.tile_row = (uint8_t)(u8g2.tile_row + pages)) {
                NAME_draw(&u8g2, ui);
                for (int y = 0; y < 8 * pages && 8 * u8g2.tile_row + y < UPPER_HEIGHT; y++) {
                    for (int x = 0; x < UPPER_WIDTH; x++) {
                        canvas[8 * u8g2.tile_row + y][x] = u8g2.buffer[y / 8 * tiles * 8 + x] >> y % 8 & 1;
                    }
                }
            }
            free(u8g2.buffer);
        }
        """;

    private static final String GFX = """
        static void draw_NAME(const NAME_ui *ui, int) {
            Adafruit_GFX display;
            memset(canvas, 0, sizeof canvas);
            NAME_draw(display, ui);
        }
        """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"u8g2", "adafruit-gfx"})
    void keysGiveThePlayersPixelsAtEveryRotation(String target) {
        boolean u8g2 = target.equals("u8g2");
        var functions = new StringBuilder();
        var body = new StringBuilder();
        List<String> sources = new ArrayList<>();
        List<Bitmap> expected = new ArrayList<>();
        for (Design design : Corpus.devices(2)) {
            Corpus.export(design, target, folder);
            Renderer renderer = Designs.renderer(design);
            var player = new Player(ProgramCompiler.compile(renderer));
            String name = design.name() + "_device";
            player.program().values().forEach((list, value) -> {
                if (value instanceof ListValue) {
                    player.set(list, value.withSample(""));
                }
            });
            sources.add(name + ".c");
            functions
                    .append("#include \"%s.h\"\n#include \"%s_%s.h\"\n"
                            .formatted(design.name(), name, u8g2 ? "u8g2" : "gfx"))
                    .append((u8g2 ? U8G2 : GFX).replace("NAME", name).replace("UPPER", Words.upper(name)));
            body.append("static NAME_ui NAME; NAME_begin(&NAME, &bus);\n".replace("NAME", name));
            var random = new Random(sources.size());
            for (int step = 0; step < PRESSES; step++) {
                List<String> keys = player.program().flow().keys();
                int key = random.nextInt(keys.size());
                if (step % 3 == 2) {
                    player.tick(TICK_MS);
                } else {
                    player.press(keys.get(key));
                }
                String call = step % 3 == 2 ? "NAME_tick(&NAME, " + TICK_MS + ");" : "NAME_press(&NAME, " + key + ");";
                body.append((call + "\nNAME_update(&NAME);\nif (changed) draw_NAME(&NAME, " + step
                                + ");\nflush();\nNAME_update(&NAME); assert(!changed);\n")
                        .replace("NAME", name));
                Bitmap frame = renderer.withState(player.state())
                        .render(design.screens().get(player.screenIndex()));
                expected.add(u8g2 ? frame.rotated(design.panel().rotation()) : frame);
            }
        }
        Designs.write(folder.resolve("main.c"), functions + """
        uint8_t canvas[CANVAS_SIDE][CANVAS_SIDE];
        static bool changed;
        static void flush(void) { changed = false; fwrite(canvas, 1, sizeof canvas, stdout); }
        int main(void) { const oledsmith_bus bus = oledsmith_watch_bus(&changed); %s return 0; }
        """.formatted(body));

        byte[] frames = Compilers.runC(
                folder, u8g2 ? Compilers.C99 : Compilers.CPP, Compilers.CONVERSIONS, "-isystem", STAND_INS, sources);

        assertThat(frames.length).isEqualTo(expected.size() * SIDE * SIDE);
        for (int i = 0; i < expected.size(); i++) {
            int start = i * SIDE * SIDE;
            Bitmap frame = expected.get(i);
            assertThat(Bitmap.of(frame.width(), frame.height(), (x, y) -> frames[start + y * SIDE + x] != 0))
                    .as(sources.get(i / PRESSES) + ", step " + i % PRESSES)
                    .isEqualTo(frame);
        }
    }

    @ParameterizedTest
    @CsvSource({"u8g2, 0, oven.c", "u8g2, 1, oven.c", "adafruit-gfx, 0, oven.cpp"})
    void theSketchFollowsBouncingButtonsAndAnEncoderThatTurnsDuringAFrame(String target, int full, String functions) {
        Renderer oven = Devices.open(Devices.oven());
        Path sketch = folder.resolve("sketch");
        Corpus.export(oven.design(), target, sketch);
        Designs.write(sketch.resolve("main.c"), """
                #include "sketch.ino"
                #include <initializer_list>
                uint8_t canvas[CANVAS_SIDE][CANVAS_SIDE];
                unsigned long board_ms;
                bool board_closed[20];
                void (*board_interrupts[20])();
                TwoWire Wire;
                static void hold(int pin, bool closed, int ms) {
                    for (board_closed[pin] = closed; ms > 0; ms--, board_ms++) loop();
                }
                int main() {
                    setup();
                    for (int pin : {6, 6, 4, 4, 6}) {
                        hold(pin, true, 2), hold(pin, false, 2), hold(pin, true, 60);
                        hold(pin, false, 2), hold(pin, true, 2), hold(pin, false, 60);
                    }
                    for (int pin : {2, 3, 2, 3, 2, 3, 2, 3}) board_closed[pin] = !board_closed[pin], board_interrupts[pin]();
                    hold(0, false, 60);
                    fwrite(canvas, 1, sizeof canvas, stdout);
                }
                """);

        byte[] frame = Compilers.runC(
                sketch, Compilers.CPP, "-DFULL_BUFFER=" + full, "-isystem", STAND_INS, functions, "oven_device.c");

        assertThat(Bitmap.of(SIDE, 64, (x, y) -> frame[y * SIDE + x] != 0))
                .isEqualTo(Devices.played(oven, "select select up up select turn:2")
                        .frame());
    }

    @Test
    void anOptionThatWouldTakeADriversNameMovesTheDriver() {
        Design design = Devices.of(
                        "values: {device: {type: 'enum', options: ['width', 'key up']}},",
                        "{name: 'main', on: {up: 'emit done'}}")
                .design();
        Corpus.export(design, "u8g2", folder);
        Designs.write(folder.resolve("main.c"), """
        #include "demo_device2_u8g2.h"
        typedef char distinct[DEMO_DEVICE_WIDTH == 0 && DEMO_DEVICE2_WIDTH == 128 ? 1 : -1];
        """);

        Compilers.strict(folder, Compilers.C99, "-isystem", STAND_INS, "-fsyntax-only", "main.c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "java", "bin", "thingpulse", "qmk", "lvgl", "esphome", "embedded-graphics"})
    void aTargetOfPicturesSaysOnceWhatItLeavesOut(String target) {
        Design design = Corpus.device().withPanel(PanelSetup.of(Panels.find("ssd1306-128x64")));

        assertThat(Corpus.export(design, target, folder).caveats())
                .filteredOn(caveat -> caveat.contains("leaves out"))
                .singleElement()
                .asString()
                .contains("keys", "menu", "settings", "regions", "flipping", "micropython");
    }
}
