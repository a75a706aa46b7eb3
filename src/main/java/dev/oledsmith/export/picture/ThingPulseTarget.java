package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** XBM pictures and fonts for ThingPulse's SSD1306 library, with a sketch. */
public final class ThingPulseTarget implements Target {
    private static final String LIBRARY = "ThingPulse";
    private static final Set<Controller> CONTROLLERS =
            Set.of(Controller.SSD1306, Controller.SSD1315, Controller.SSD1309, Controller.SH1106);
    private static final Set<String> GEOMETRIES = Set.of("128_64", "128_32", "64_48", "64_32");

    private record ThingPulseSketch(String driver, String geometry, String firstScreen) {}

    @Override
    public String id() {
        return "thingpulse";
    }

    @Override
    public String description() {
        return "Pictures and fonts for ThingPulse's ESP8266 and ESP32 library";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var pictures = new PictureSet(renderer);
        pictures.requireController(
                LIBRARY, CONTROLLERS.contains(pictures.panel().profile().controller()));
        Map<String, OutputFile> fonts = pictures.fontFiles("thingpulse");
        PackedPictures model = pictures.packed(Layout.ROW_LSB, true, fonts.keySet());
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(pictures.prefix() + ".h", pictures.fill("thingpulse/pictures.h", model)));
        files.addAll(fonts.values());

        PanelSetup panel = pictures.panel();
        Profile profile = panel.profile();
        String geometry = profile.width() + "_" + profile.height();
        boolean sh1106 = profile.controller() == Controller.SH1106;
        // Its I2C class centres a narrow panel in the RAM, and its SPI class does not.
        int offset = sh1106 ? 2 : panel.bus() == BusKind.I2C ? profile.spareColumns() / 2 : 0;
        if (GEOMETRIES.contains(geometry) && offset == panel.wiring().columnOffset()) {
            String driver = (sh1106 ? "SH1106" : "SSD1306") + (panel.bus() == BusKind.I2C ? "Wire" : "Spi");
            var sketch = new ThingPulseSketch(driver, geometry, model.firstScreen());
            files.add(OutputFile.example(
                    options.exampleSketch(pictures.prefix()), pictures.fill("thingpulse/example.ino", sketch)));
            pictures.ignores(
                    LIBRARY,
                    !panel.init().equals(profile.drive(panel.supply()).init())
                            || !panel.init().directions().equals("A1 and C8"),
                    "contrast, COM pins, mirroring or init sequence");
            pictures.ignoresSupply(LIBRARY);
        } else {
            pictures.lacksPanel(LIBRARY);
        }
        return pictures.output(files);
    }
}
