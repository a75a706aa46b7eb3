package dev.oledsmith.export.driver;

import dev.oledsmith.design.Design;
import dev.oledsmith.export.source.Identifiers;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.SimulatedUno;
import dev.oledsmith.testing.SketchRun;
import dev.oledsmith.value.Scalar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The generated sketch on a simulated Uno, with its loop replaced by one that steps a value and writes marks.
 *
 * @param net the flash and RAM beyond a sketch that only starts Wire
 * @param whole showing the first screen
 * @param step setting the value one higher, and updating
 */
public record MeasuredSketch(SimulatedUno.Size net, SketchRun.TimingMark whole, SketchRun.TimingMark step) {
    /** The number comes from a volatile variable, so that the compiler cannot specialise the driver for it. */
    public static MeasuredSketch of(Design design, String valueName, Path folder) throws IOException {
        Path sketch = folder.resolve("measured");
        Drivers.export(design, "arduino", sketch);
        Path main = sketch.resolve("measured.ino");
        String prefix = Identifiers.prefix(design.name());
        var value = (Scalar) design.library().values().get(valueName);
        String generated = Files.readString(main);
        String loop = generated
                .substring(generated.indexOf("void loop() {") + "void loop() {".length())
                .replaceFirst("(?s)//.*_set_[^\n]*", prefix + "_set_" + valueName + "(&ui, reading);");
        String setup = generated
                .substring(0, generated.indexOf("void loop() {"))
                .replaceFirst("(?m)^  (" + prefix + "_show.*)$", "  GPIOR0 = 1; $1 GPIOR0 = 2;");
        Files.writeString(
                main,
                setup + "volatile uint16_t reading = " + (value.sample() + 1) + ";\nvoid loop() {\n  GPIOR0 = 3;"
                        + loop.replaceFirst("}\\s*$", "  GPIOR0 = 4;\n}\n"));
        Path firmware = SimulatedUno.compile(sketch, "uno");
        SketchRun run = SketchRun.until(4, firmware, design.panel());
        return new MeasuredSketch(beyondWire(firmware, folder), run.mark(2), run.mark(4));
    }

    public static SimulatedUno.Size beyondWire(Path firmware, Path folder) throws IOException {
        Path bare = folder.resolve("bare/bare.ino");
        Designs.write(bare, "#include <Wire.h>\nvoid setup() { Wire.begin(); }\nvoid loop() {}\n");
        SimulatedUno.Size base = SimulatedUno.size(SimulatedUno.compile(bare.getParent(), "uno"));
        SimulatedUno.Size size = SimulatedUno.size(firmware);
        return new SimulatedUno.Size(size.flash() - base.flash(), size.ram() - base.ram());
    }
}
