package dev.oledsmith.export.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.Json;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.ReferenceDesigns;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SketchRun;
import dev.oledsmith.value.Scalar;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A reference design's sketch on the simulated Uno, with the changes that steps.json lists for it. */
public record ReferenceRun(Design design, Json steps, Path folder) {
    private static final int CHANGED = 1;
    private static final int WRITING = 2;
    private static final int WRITTEN = 3;
    private static final int STEPPED = 4;
    private static final int DONE = 5;
    private static final double CYCLES_A_MILLISECOND = 16e3;

    /** Times are milliseconds. {@code busTime} is what was spent inside Wire. */
    public record Measured(
            Json change, double time, double busTime, double longestStep, int busBytes, int stackBytes, Bitmap glass) {}

    public static ReferenceRun of(String name, Path folder) {
        return new ReferenceRun(ReferenceDesigns.named(name), ReferenceDesigns.steps(name), folder.resolve(name));
    }

    /** Returns the flash and RAM beyond a sketch that only starts Wire. All that can change comes from volatile variables. */
    public SimulatedUno.Size net() throws IOException {
        var loop = new StringBuilder();
        design.library()
                .values()
                .forEach((name, value) -> loop.append("%s_%s_%s(&ui, %s);\n"
                        .formatted(design.name(), value instanceof SeriesValue ? "push" : "set", name, source(value))));
        if (design.screens().stream()
                .anyMatch(screen -> Designs.renderer(design).nextChange(screen) != Long.MAX_VALUE)) {
            loop.append("NAME_tick(&ui, wide);\n");
        }
        loop.append(design.screens().size() > 1 ? "if (GPIOR1) NAME_show(&ui, (NAME_screen)GPIOR1);" : "");
        // They lie at a fixed address, so that they are not counted as the driver's RAM.
        String variables = """
                #define number (*(volatile uint16_t *)0x800)
                #define wide (*(volatile int32_t *)0x800)
                #define text (*(const char *volatile *)0x800)
                """;
        return beyondWire(compile("size", variables, "", loop + "NAME_update(&ui);"), folder);
    }

    private static String source(Value value) {
        return !(value instanceof Scalar scalar)
                ? "text"
                : scalar.range().min() < 0 || scalar.range().max() > 0xFFFF ? "wide" : "number";
    }

    /** Makes each change, at once or step by step, and fails unless the glass then shows the renderer's frame. */
    public List<Measured> changes(boolean stepped) throws IOException {
        String finish = "while (NAME_pending(&ui)) { NAME_update_step(&ui); GPIOR0 = " + STEPPED + "; }";
        String body = steps.get("changes").items().stream()
                .map(change -> change.get("c").asText())
                .map(c -> stepped
                        ? c.replace("_show(", "_show_async(").replace(design.name() + "_update(&ui);", "") + finish
                        : c)
                .collect(Collectors.joining(" GPIOR0 = 1;\n", "GPIOR0 = 1;\n", " GPIOR0 = 1;\nGPIOR0 = " + DONE + ";"));
        String marked = """
                static bool marked_write(void *context, bool is_data, const uint8_t *bytes, uint8_t count) {
                  GPIOR0 = %s;
                  bool sent = oledsmith_wire_write(context, is_data, bytes, count);
                  GPIOR0 = %s;
                  return sent;
                }
                """.formatted(WRITING, WRITTEN);
        Path firmware = compile(stepped ? "stepped" : "timed", marked, "bus.write = marked_write;", body);
        List<List<SketchRun.TimingMark>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        for (SketchRun.TimingMark mark :
                SketchRun.until(DONE, firmware, design.panel()).marks()) {
            stretches.get(stretches.size() - 1).add(mark);
            if (mark.value() == CHANGED) {
                stretches.add(new ArrayList<>());
            }
        }
        List<Measured> measured = new ArrayList<>();
        Renderer renderer = Designs.renderer(design);
        String screen = steps.get("screen").asText();
        for (Json change : steps.get("changes").items()) {
            screen = change.find("screen").map(Json::asText).orElse(screen);
            renderer = ReferenceDesigns.after(change, renderer);
            Measured one = measure(change, stretches.get(measured.size() + 1));
            assertThat("\n" + one.glass())
                    .as(change.get("name").asText())
                    .isEqualTo("\n" + renderer.render(design.screen(screen)));
            measured.add(one);
        }
        return measured;
    }

    public static SimulatedUno.Size beyondWire(Path firmware, Path folder) throws IOException {
        Path bare = Designs.write(
                folder.resolve("bare/bare.ino"), "#include <Wire.h>\nvoid setup() { Wire.begin(); }\nvoid loop() {}\n");
        SimulatedUno.Size base = SimulatedUno.size(SimulatedUno.compile(bare.getParent(), "uno"));
        SimulatedUno.Size size = SimulatedUno.size(firmware);
        return new SimulatedUno.Size(size.flash() - base.flash(), size.ram() - base.ram());
    }

    private static Measured measure(Json change, List<SketchRun.TimingMark> marks) {
        long longest = 0;
        long step = 0;
        int writes = 0;
        for (SketchRun.TimingMark mark : marks) {
            step += mark.cycles();
            writes += mark.value() == WRITTEN ? 1 : 0;
            if (mark.value() == STEPPED) {
                assertThat(writes).as("the transfers of one step").isLessThanOrEqualTo(1);
                longest = Math.max(longest, step);
                step = 0;
                writes = 0;
            }
        }
        return new Measured(
                change,
                marks.stream().mapToLong(SketchRun.TimingMark::cycles).sum() / CYCLES_A_MILLISECOND,
                marks.stream()
                                .filter(mark -> mark.value() == WRITTEN)
                                .mapToLong(SketchRun.TimingMark::cycles)
                                .sum()
                        / CYCLES_A_MILLISECOND,
                longest / CYCLES_A_MILLISECOND,
                marks.stream().mapToInt(SketchRun.TimingMark::busBytes).sum(),
                marks.stream().mapToInt(SketchRun.TimingMark::stackBytes).max().orElseThrow(),
                marks.get(marks.size() - 1).glass());
    }

    /** Builds the generated sketch with some more declarations, a change to its bus, and a loop of our own. */
    private Path compile(String name, String declarations, String busChange, String loop) throws IOException {
        Path sketch = folder.resolve(name);
        Drivers.export(design, "arduino", sketch);
        Path main = sketch.resolve(name + ".ino");
        String generated = Files.readString(main);
        String start = generated
                .substring(0, generated.indexOf("void loop() {"))
                .replace("void setup() {", declarations + "void setup() {")
                .replace("  " + design.name() + "_begin(", busChange + design.name() + "_begin(");
        Files.writeString(main, start + "void loop() {\n" + loop.replace("NAME", design.name()) + "\n}\n");
        return SimulatedUno.compile(sketch, "uno");
    }
}
