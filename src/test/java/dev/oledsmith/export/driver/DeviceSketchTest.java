package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Contacts;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Devices;
import dev.oledsmith.testing.KeyRun;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SimulatedUno.Event;
import dev.oledsmith.testing.SketchRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Devices on the simulated Uno: the sketch as it is exported, and the Arduino class. */
class DeviceSketchTest {
    private static final int UP = 4;
    private static final int DOWN = 5;
    private static final int SELECT = 6;
    private static final int BACK = 7;

    @Test
    void theOvenWorksWithBouncingKeysAndKeepsItsSettingsThroughAPowerCut(@TempDir Path folder) throws IOException {
        Renderer oven = Devices.open(Devices.oven());
        Drivers.export(oven.design(), "arduino", folder.resolve("oven"));
        Path firmware = SimulatedUno.compile(folder.resolve("oven"), "uno");

        var run = new KeyRun();
        run.work(new Contacts(1, 400)
                .press(SELECT)
                .glitch(DOWN)
                .press(SELECT)
                .press(UP)
                .turn(2, 3, 8, 8)
                .pause(1100));
        run.work(new Contacts(2, 2200).press(SELECT).press(DOWN).press(SELECT).pause(1400));
        run.work(new Contacts(3, 4100)
                .key(DOWN, true)
                .pause(500)
                .key(DOWN, false)
                .press(BACK)
                .pause(1100));
        run.cutPower();
        run.work(new Contacts(4, 6400).press(SELECT).pause(100));
        List<List<Event>> stretches = run.stretches(firmware, oven.design().panel());

        List<String> scripts = List.of(
                "select select up turn:2",
                "select select up turn:2 select down select",
                "set:target=195 set:fan=true",
                "set:target=195 set:fan=true select");
        var panel = new Emulator(oven.design().panel());
        for (int i = 0; i < scripts.size(); i++) {
            stretches.get(i).forEach(event -> event.play(panel));
            assertThat("\n" + panel.glass())
                    .as(scripts.get(i))
                    .isEqualTo("\n" + Devices.played(oven, scripts.get(i)).frame());
        }
        assertThat(stretches)
                .as("whether EEPROM is written: only once an edit is kept")
                .extracting(
                        events -> events.stream().anyMatch(event -> event.text().equals("eeprom")))
                .containsExactly(false, true, false, false);
    }

    @Test
    void theOvensFunctionsDrawPlayModesFramesInLittleRam(@TempDir Path folder) throws IOException {
        var run = new OvenRun(folder);

        assertThat(run.keys()).extracting(OvenRun.KeyTime::change).contains(OvenRun.Change.values());
        assertThat(run.net().ram()).isLessThanOrEqualTo(150);
    }

    @Test
    void theClassTakesWhatSketchesHave(@TempDir Path folder) throws IOException {
        Design design = Designs.of(
                        """
                "values": {"volts": {"type": "decimal", "decimals": 2, "min": -20, "max": 20, "placeholder": "--"},
                           "count": {"type": "int", "min": -5, "max": 100000},
                           "title": {"type": "text", "length": 4, "characters": "a-zé"}},
                """, "{\"type\": \"text\", \"x\": 0, \"y\": 0, \"text\": \"{volts} {count} {title}\"}")
                .withName("bench meter");
        Map<String, List<String>> steps = new LinkedHashMap<>();
        steps.put(
                "ui.setVolts(12.08f); ui.setCount(4000000000UL); ui.setTitle(F(\"ééééé\"));",
                List.of("12.08", "100000", "éééé"));
        steps.put("ui.setVolts(-3); ui.setCount(2.5); ui.setTitle(String(\"ab\") + 'c');", List.of("-3", "3", "abc"));
        steps.put("ui.setVolts(NAN); ui.setCount(-70000L); ui.setTitle(\"z\");", List.of("--", "-5", "z"));
        steps.put("ui.setVolts(1e30); ui.setCount(ui.getVolts() + ui.getCount());", List.of("20", "15", "z"));
        Path sketch = folder.resolve("meter");
        Drivers.export(design, "arduino", sketch);
        Files.writeString(
                sketch.resolve("meter.ino"),
                steps.keySet().stream()
                        .map(step -> step + " ui.update(); GPIOR0 = 1;\n")
                        .collect(Collectors.joining(
                                "",
                                "#include \"BenchMeterUi.h\"\nBenchMeterUi ui;\nvoid setup() { ui.begin(Wire); }\nvoid loop() {\n",
                                "GPIOR0 = 2; }\n")));

        Iterator<SketchRun.TimingMark> marks = SketchRun.until(2, SimulatedUno.compile(sketch, "uno"), design.panel())
                .marks()
                .iterator();

        steps.forEach((step, shown) -> assertThat("\n" + marks.next().glass())
                .as(step)
                .isEqualTo("\n"
                        + Designs.renderer(design)
                                .withValue("volts", shown.get(0))
                                .withValue("count", shown.get(1))
                                .withValue("title", shown.get(2))
                                .render(design.screens().get(0))));
    }

    @Test
    void expressionsDoNotOverflowWhereAnIntHasSixteenBits(@TempDir Path folder) throws IOException {
        Design design = Designs.of("""
                "values": {"a": {"type": "int", "min": 0, "max": 255}, "b": {"type": "int", "min": -32768, "max": 32767},
                           "c": {"type": "int", "min": -1, "max": 1}, "d": {"type": "decimal", "decimals": 2, "min": -300, "max": 300}},
                """, """
                {"type": "text", "x": 0, "y": 0, "font": "smith-small", "text": "{a * a} {b / c} {b % c} {-b} {abs(b)}"},
                {"type": "text", "x": 0, "y": 10, "font": "smith-small", "text": "{b * b / (a * a + 1)} {b:x} {a * 256 + a:04X}"},
                {"type": "text", "x": 0, "y": 20, "font": "smith-small", "text": "{d * d:.1} {d / b:.3} {max(b * a, 7)}"},
                {"type": "text", "x": 0, "y": 30, "font": "smith-small", "text": "over", "when": "b * b * b > d * 1000"},
                {"type": "bar", "x": 0, "y": 40, "width": 128, "height": 4, "value": "clamp(b * 100 / a, 0, 20000)"}
                """).withName("sums");
        int[][] readings = {{255, -32_768, -1, -30_000}, {0, 32_767, 0, 30_000}, {200, 7, 1, -12_345}};
        Path sketch = folder.resolve("sums");
        Drivers.export(design, "arduino", sketch);
        Files.writeString(
                sketch.resolve("sums.ino"),
                Stream.of(readings)
                        .map(set ->
                                "ui.setA(%s); ui.setB(%s); ui.setC(%s); sums_set_d(ui.driver(), %s); ui.update(); GPIOR0 = 1;\n"
                                        .formatted(set[0], set[1], set[2], set[3]))
                        .collect(Collectors.joining(
                                "",
                                "#include \"SumsUi.h\"\nSumsUi ui;\nvoid setup() { ui.begin(); }\nvoid loop() {\n",
                                "GPIOR0 = 2; }\n")));

        SketchRun run = SketchRun.until(2, SimulatedUno.compile(sketch, "uno"), design.panel());

        for (int i = 0; i < readings.length; i++) {
            Renderer renderer = Designs.renderer(design);
            for (int at = 0; at < readings[i].length; at++) {
                String name = "abcd".substring(at, at + 1);
                renderer = renderer.withState(
                        renderer.state().with(name, renderer.scalar(name).withSample(readings[i][at])));
            }
            assertThat("\n" + run.marks().get(i).glass())
                    .isEqualTo("\n" + renderer.render(design.screens().get(0)));
        }
    }
}
