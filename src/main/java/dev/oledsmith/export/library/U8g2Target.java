package dev.oledsmith.export.library;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.library.calls.U8g2Calls;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Functions in C for U8g2, which suit both its buffer modes, with a sketch and a plain C program. */
public final class U8g2Target implements Target {
    /** What follows the controller in the name of U8g2's constructor. The export's own settings replace its init. */
    private static final Map<String, String> DISPLAYS = Map.ofEntries(
            Map.entry("ssd1306 128x64", "128x64_noname"),
            Map.entry("ssd1306 128x32", "128x32_univision"),
            Map.entry("ssd1306 96x16", "96x16_er"),
            Map.entry("ssd1306 72x40", "72x40_er"),
            Map.entry("ssd1306 64x48", "64x48_er"),
            Map.entry("ssd1306 64x32", "64x32_1f"),
            Map.entry("ssd1309 128x64", "128x64_noname0"),
            Map.entry("ssd1305 128x64", "128x64_adafruit"),
            Map.entry("ssd1305 128x32", "128x32_adafruit"),
            Map.entry("sh1106 128x64", "128x64_noname"),
            Map.entry("sh1106 128x32", "128x32_visionox"),
            Map.entry("sh1106 72x40", "72x40_wise"),
            Map.entry("sh1106 64x32", "64x32"),
            Map.entry("sh1107 128x128", "pimoroni_128x128"),
            Map.entry("sh1107 96x96", "seeed_96x96"),
            Map.entry("sh1107 80x128", "128x80"),
            Map.entry("sh1107 64x128", "64x128"),
            Map.entry("st7565 128x64", "ea_dogm128"),
            Map.entry("st7565 128x32", "nhd_c12832"),
            Map.entry("st7567 128x64", "jlx12864"),
            Map.entry("uc1701 128x64", "mini12864"));

    private final Predicate<Renderer> fullBufferFits;

    private record U8g2Model(
            LibrarySources sources,
            boolean fullBuffer,
            Optional<LibraryDevice> companion,
            String className,
            String classBus,
            String setup,
            int turns,
            List<String> settings) {}

    /** The sketch takes the full buffer where that fits the project's board, and the page loop otherwise. */
    public U8g2Target(Predicate<Renderer> fullBufferFits) {
        this.fullBufferFits = fullBufferFits;
    }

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
        String display = display(profile);
        boolean i2c = panel.bus() == BusKind.I2C;
        var sources = new LibrarySources(renderer, new U8g2Calls());
        var model = new U8g2Model(
                sources,
                fullBufferFits.test(renderer),
                LibraryDevice.of(sources, renderer),
                Words.upper("u8g2_" + chip + "_" + display),
                i2c ? "HW_I2C" : "4W_HW_SPI",
                "u8g2_Setup_" + chip + (i2c ? "_i2c_" : "_") + display,
                panel.rotation().ordinal(),
                // U8g2 positions as in page mode. Its own horizontal mode would obey a window that was left over.
                PanelSettings.lines(panel.init(), Addressing.PAGE));
        String prefix = sources.prefix();
        List<OutputFile> files = new ArrayList<>(List.of(
                OutputFile.source(prefix + ".c", sources.fill("screens", model)),
                OutputFile.source(prefix + ".h", sources.fill("header", model)),
                OutputFile.example(
                        options.exampleSketch(prefix),
                        sources.fill(sources.program.flow().isUsed() ? "device.ino" : "example.ino", model)),
                OutputFile.example("examples/" + prefix + "_main.c", sources.fill("example.c", model))));
        model.companion().ifPresent(device -> files.addAll(device.files()));
        return sources.output(files);
    }

    /** Fails where the export would. */
    public static LibraryUse use(Renderer renderer) {
        display(renderer.design().panel().profile());
        return new LibrarySources(renderer, new U8g2Calls()).use();
    }

    private static String display(Profile profile) {
        return find(profile)
                .orElseThrow(() -> new UserException(
                        profile.id(),
                        "no U8g2 constructor is known for a " + profile.width() + "x" + profile.height() + " "
                                + profile.controller(),
                        "Use the target c-driver or arduino, which drive every panel."));
    }

    static boolean knows(Profile profile) {
        return find(profile).isPresent();
    }

    /** U8g2 has no setting for the page at which the glass starts. */
    private static Optional<String> find(Profile profile) {
        return Optional.ofNullable(DISPLAYS.get(chip(profile) + " " + profile.width() + "x" + profile.height()))
                .filter(display -> profile.wiring().pageOffset() == 0);
    }

    /** The SSD1315 takes the SSD1306's commands, and U8g2 lists its panels under that name. */
    private static String chip(Profile profile) {
        return Words.id(profile.controller() == Controller.SSD1315 ? Controller.SSD1306 : profile.controller());
    }
}
