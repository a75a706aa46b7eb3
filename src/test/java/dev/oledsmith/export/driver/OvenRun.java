package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Words;
import dev.oledsmith.program.MenuCursor;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SketchRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The oven on the simulated Uno, through the C functions, without those for settings. */
public record OvenRun(Path folder) {
    /** Every kind of change: into the settings, an edit, down a list that scrolls, through both submenus, and home. */
    private static final List<String> KEYS =
            List.of("select select up up select down select down down down select down back down select down select"
                    .split(" "));

    private static final int PRESSED = 1;
    private static final int DONE = 2;
    private static final double CYCLES_A_MILLISECOND = 16e3;
    private static final String START = """
            #include "oledsmith_arduino_wire.h"
            #include "oven.h"
            static oledsmith_wire port = {&Wire, OVEN_I2C_ADDRESS};
            static oven_ui ui;
            void setup() {
              Wire.begin();
              Wire.setClock(OVEN_CLOCK_HZ);
              oledsmith_bus bus = oledsmith_wire_bus(&port);
              oven_begin(&ui, &bus);
            }
            """;

    public enum Change {
        EDITED_DIGIT,
        CURSOR_MOVE,
        OTHER_SCREEN,
        ANYTHING_ELSE
    }

    public record KeyTime(Change change, double milliseconds, int stackBytes) {}

    /** Returns the flash and RAM beyond a sketch that only starts Wire, with keys, time, events and values all in use. */
    public SimulatedUno.Size net() throws IOException {
        String loop = """
                #define number (*(volatile uint16_t *)0x800)
                oven_set_temperature(&ui, number);
                oven_key(&ui, GPIOR1, GPIOR2);
                oven_tick(&ui, number);
                GPIOR0 = oven_next_event(&ui);
                number = oven_get_target(&ui);
                oven_update(&ui);
                """;
        return ReferenceRun.beyondWire(compile("size", loop), folder);
    }

    /** Times each key with its update, and fails unless the glass then shows play mode's frame. */
    public List<KeyTime> keys() throws IOException {
        String loop = KEYS.stream()
                .map(key -> "oven_press(&ui, OVEN_KEY_%s); oven_update(&ui); GPIOR0 = %s;\n"
                        .formatted(Words.upper(key), PRESSED))
                .collect(Collectors.joining("", "GPIOR0 = " + PRESSED + ";\n", "GPIOR0 = " + DONE + ";"));
        Renderer oven = Devices.open(Devices.oven());
        List<SketchRun.TimingMark> marks = SketchRun.until(
                        DONE, compile("timed", loop), oven.design().panel())
                .marks();
        var playback = new Playback(oven);
        Player player = playback.player();
        List<KeyTime> times = new ArrayList<>();
        for (String key : KEYS) {
            SketchRun.TimingMark mark = marks.get(times.size() + 1);
            int screen = player.screenIndex();
            MenuCursor before = player.state().cursor();
            player.press(key);
            MenuCursor after = player.state().cursor();
            assertThat("\n" + mark.glass()).as("key " + times.size()).isEqualTo("\n" + playback.frame());
            Change change = before.editing() && after.editing() ? Change.EDITED_DIGIT : Change.ANYTHING_ELSE;
            change = before.row() != after.row() ? Change.CURSOR_MOVE : change;
            times.add(new KeyTime(
                    screen != player.screenIndex() ? Change.OTHER_SCREEN : change,
                    mark.cycles() / CYCLES_A_MILLISECOND,
                    mark.stackBytes()));
        }
        return times;
    }

    private Path compile(String name, String loop) throws IOException {
        Path sketch = folder.resolve(name);
        Drivers.export(Devices.open(Devices.oven()).design(), "arduino", sketch);
        Files.writeString(sketch.resolve(name + ".ino"), START + "void loop() {\n" + loop + "\n}\n");
        return SimulatedUno.compile(sketch, "uno");
    }
}
