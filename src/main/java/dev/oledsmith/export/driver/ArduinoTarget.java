package dev.oledsmith.export.driver;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.render.Renderer;
import java.util.List;
import java.util.stream.Stream;

/** The C driver as a sketch folder. The sketch itself follows the design until the user edits it. */
public final class ArduinoTarget implements Target {
    @Override
    public String id() {
        return "arduino";
    }

    @Override
    public String description() {
        return "An Arduino sketch with live values; it needs no library";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var driver = new CDriver(renderer);
        String sketch = driver.fill(driver.flow().isPresent() ? "device.ino" : "sketch.ino");
        return withClass(
                driver,
                OutputFile.example(options.sketchName() + ".ino", sketch),
                BoardProjects.platformIo(renderer.design().device().board()));
    }

    /** Returns some files, and then a driver with its class and what that needs on Arduino. */
    public static Output withClass(CDriver driver, OutputFile... first) {
        String adapter = driver.program().panel().bus() == BusKind.I2C ? "arduino_wire" : "arduino_spi";
        OutputFile header = OutputFile.source(driver.className() + ".h", driver.fill("class.h"));
        return driver.output(
                List.of("arduino", adapter, "arduino_values", "arduino_keys", "arduino_eeprom"),
                Stream.concat(Stream.of(first), Stream.of(header)).toArray(OutputFile[]::new));
    }
}
