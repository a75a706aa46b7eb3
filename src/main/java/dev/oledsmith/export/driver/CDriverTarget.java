package dev.oledsmith.export.driver;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.render.Renderer;
import java.util.List;

/** A driver in C that needs nothing but a bus, with ready buses for the common platforms beside it. */
public final class CDriverTarget implements Target {
    private static final List<String> ADAPTERS =
            List.of("arduino", "arduino_wire", "arduino_spi", "linux", "pico", "stm32", "esp_idf");

    @Override
    public String id() {
        return "c-driver";
    }

    @Override
    public String description() {
        return "A C driver with live values; it needs only a bus";
    }

    @Override
    public boolean takesExample() {
        return true;
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var driver = new CDriver(renderer);
        List<OutputFile> project =
                options.example() == null ? List.of() : BoardProjects.around(driver, options.example());
        return driver.output(ADAPTERS, project.toArray(OutputFile[]::new));
    }
}
