package dev.oledsmith.export.library;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.render.Renderer;
import java.util.List;
import java.util.Map;

/** Functions in C for U8g2, which suit both its buffer modes, with a sketch and a plain C program. */
public final class U8g2Target implements Target {
    /** What follows the controller and the size in the name of U8g2's constructor. */
    private static final Map<String, String> VARIANTS = Map.ofEntries(
            Map.entry("ssd1306_128x64", "_noname"),
            Map.entry("ssd1306_128x32", "_univision"),
            Map.entry("ssd1306_96x16", "_er"),
            Map.entry("ssd1306_72x40", "_er"),
            Map.entry("ssd1306_64x48", "_er"),
            Map.entry("ssd1306_64x32", "_1f"),
            Map.entry("ssd1309_128x64", "_noname0"),
            Map.entry("sh1106_128x64", "_noname"),
            Map.entry("sh1106_128x32", "_visionox"),
            Map.entry("sh1106_72x40", "_wise"),
            Map.entry("sh1106_64x32", ""));

    private record U8g2Model(
            LibrarySources sources,
            String className,
            String classBus,
            String setup,
            int turns,
            List<String> settings) {}

    @Override
    public String id() {
        return "u8g2";
    }

    @Override
    public String description() {
        return "A function for each screen, for U8g2 in Arduino or plain C";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        PanelSetup panel = renderer.design().panel();
        Profile profile = panel.profile();
        String chip = chip(profile);
        String size = profile.width() + "x" + profile.height();
        String variant = variant(profile);
        boolean i2c = panel.bus() == BusKind.I2C;
        var sources = new LibrarySources(renderer, new U8g2Calls());
        var model = new U8g2Model(
                sources,
                Words.upper("u8g2_" + chip + "_" + size + variant),
                i2c ? "HW_I2C" : "4W_HW_SPI",
                "u8g2_Setup_" + chip + (i2c ? "_i2c_" : "_") + size + variant,
                panel.rotation().ordinal(),
                PanelSettings.lines(panel));
        String prefix = sources.prefix();
        return sources.output(
                OutputFile.source(prefix + ".c", sources.fill("screens", model)),
                OutputFile.source(prefix + ".h", sources.fill("header", model)),
                OutputFile.example(options.exampleSketch(prefix), sources.fill("example.ino", model)),
                OutputFile.example("examples/" + prefix + "_main.c", sources.fill("example.c", model)));
    }

    /** Fails where the export would. */
    public static LibraryUse use(Renderer renderer) {
        variant(renderer.design().panel().profile());
        return new LibrarySources(renderer, new U8g2Calls()).use();
    }

    private static String variant(Profile profile) {
        String size = profile.width() + "x" + profile.height();
        String variant = VARIANTS.get(chip(profile) + "_" + size);
        if (variant == null) {
            throw new UserException(
                    profile.id(),
                    "no U8g2 constructor is known for a " + size + " " + profile.controller(),
                    "Use the target c-driver or arduino, which drive every panel.");
        }
        return variant;
    }

    static boolean knows(Profile profile) {
        return VARIANTS.containsKey(chip(profile) + "_" + profile.width() + "x" + profile.height());
    }

    /** The SSD1315 takes the SSD1306's commands, and U8g2 lists its panels under that name. */
    private static String chip(Profile profile) {
        return Words.id(profile.controller() == Controller.SSD1315 ? Controller.SSD1306 : profile.controller());
    }
}
