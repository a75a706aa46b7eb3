package dev.oledsmith.export.driver;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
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
    public Output generate(Renderer renderer, ExportOptions options) {
        return new CDriver(renderer).output(ADAPTERS);
    }
}
