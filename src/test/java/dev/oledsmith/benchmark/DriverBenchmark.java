package dev.oledsmith.benchmark;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.element.Elements;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.export.driver.MeasuredSketch;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SketchRun;
import dev.oledsmith.value.NumberValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Measures generated sketches on a simulated Uno, beside one that sends as many bytes through Wire and draws nothing. */
public final class DriverBenchmark {
    private static final String FLOOR = """
            #include <Wire.h>
            volatile uint8_t source;
            static void send(uint8_t count) {
              Wire.beginTransmission(0x3C);
              for (; count > 0; count--) Wire.write(source);
              Wire.endTransmission();
            }
            static void page(uint8_t columns) {
              send(4);
              for (; columns > 31; columns -= 31) send(32);
              send(1 + columns);
            }
            void setup() {
              Wire.begin();
              Wire.setClock(400000);
              GPIOR0 = 1;
              for (uint8_t i = 0; i < 8; i++) page(128);
              GPIOR0 = 2;
              for (uint8_t i = 0; i < 3; i++) page(7);
              GPIOR0 = 4;
            }
            void loop() {}
            """;

    private DriverBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
        Path boiler = Path.of(System.getProperty("oledsmith.shared", "../shared"), "reference/boiler.oled.json");
        if (Files.exists(boiler)) {
            report(
                    "Boiler, `temperature`",
                    MeasuredSketch.of(ProjectFile.open(boiler).design(), "temperature", folder.resolve("boiler")));
        }
        Path floor = SimulatedUno.compile(
                Designs.write(folder.resolve("floor/floor.ino"), FLOOR).getParent(), "uno");
        SketchRun run = SketchRun.until(4, floor, Designs.of("").panel());
        report(
                "Floor: the same traffic through Wire, with no drawing",
                new MeasuredSketch(MeasuredSketch.beyondWire(floor, folder), run.mark(2), run.mark(4)));
        for (String name : List.of("soldering-iron", "thermostat")) {
            Design template = Templates.named(name);
            String value = Elements.references(template.screens().get(0).elements())
                    .filter(used -> used.target() == Reference.AssetType.VALUE
                            && template.library().values().get(used.name()) instanceof NumberValue)
                    .findFirst()
                    .orElseThrow()
                    .name();
            report("`" + name + "`, `" + value + "`", MeasuredSketch.of(template, value, folder.resolve(name)));
        }
    }

    private static void report(String what, MeasuredSketch sketch) {
        Report.row(
                what,
                String.format(
                        Locale.ROOT,
                        "%,d B | %d B | %d B | %d | %.2f ms | %.1f ms",
                        sketch.net().flash(),
                        sketch.net().ram(),
                        Math.max(sketch.whole().stackBytes(), sketch.step().stackBytes()),
                        sketch.step().busBytes(),
                        sketch.step().cycles() / 16e3,
                        sketch.whole().cycles() / 16e3));
    }
}
