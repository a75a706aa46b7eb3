package dev.oledsmith.export.library;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.library.calls.GfxCalls;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.Addressing;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Functions in C++ for any Adafruit GFX display, with the set-up for its SSD1306, SSD1305 or SH110X library and a sketch. */
public final class AdafruitGfxTarget implements Target {

    /**
     * One of Adafruit's classes. None has a setting for the column or the row of RAM at which the glass starts.
     *
     * @param library the name of its library and header
     */
    private record GfxDriver(String library, String className, int firstColumn, int firstRow) {
        static Optional<GfxDriver> of(Profile profile) {
            return Optional.ofNullable(
                    switch (profile.controller()) {
                        case SSD1306, SSD1315, SSD1309 ->
                            new GfxDriver("SSD1306", "SSD1306", profile.width() == 64 ? 32 : 0, 0);
                        case SSD1305 ->
                            profile.height() == 32
                                    ? new GfxDriver("SSD1305", "SSD1305", 4, 32)
                                    : new GfxDriver("SSD1305", "SSD1305", 0, 0);
                        case SH1106 -> new GfxDriver("SH110X", "SH1106G", 2, 0);
                        case SH1107 -> new GfxDriver("SH110X", "SH1107", 0, 0);
                        default -> null;
                    });
        }

        /** The SSD1306 library is older than the base class that the others share, and sends frames through a window. */
        boolean isGrayOled() {
            return !library.equals("SSD1306");
        }
    }

    private record GfxModel(
            LibrarySources sources,
            Optional<LibraryDevice> companion,
            String library,
            boolean grayOled,
            String className,
            int turns,
            List<String> settings) {}

    @Override
    public String id() {
        return "adafruit-gfx";
    }

    @Override
    public String description() {
        return "A function for each screen, for Adafruit GFX with SSD1306, SSD1305 or SH110X";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        PanelSetup panel = renderer.design().panel();
        GfxDriver driver = driver(panel);
        InitSequence init = panel.init();
        if (driver.firstRow() != 0) {
            int lines = panel.profile().controller().ram().commons();
            init = init.with(ChipSetting.START_LINE, (init.value(ChipSetting.START_LINE) + driver.firstRow()) % lines);
        }
        var sources = new LibrarySources(renderer, new GfxCalls());
        var model = new GfxModel(
                sources,
                LibraryDevice.of(sources, renderer),
                driver.library(),
                driver.isGrayOled(),
                "Adafruit_" + driver.className(),
                panel.rotation().ordinal(),
                PanelSettings.lines(init, driver.isGrayOled() ? Addressing.PAGE : Addressing.HORIZONTAL));
        String prefix = sources.prefix();
        List<OutputFile> files = new ArrayList<>(List.of(
                OutputFile.source(prefix + ".cpp", sources.fill("screens", model)),
                OutputFile.source(prefix + ".h", sources.fill("header", model)),
                OutputFile.source(prefix + "_panel.h", sources.fill("panel.h", model)),
                OutputFile.example(
                        options.exampleSketch(prefix),
                        sources.fill(sources.program.flow().isUsed() ? "device.ino" : "example.ino", model))));
        model.companion().ifPresent(device -> files.addAll(device.files()));
        return sources.output(files);
    }

    /** Fails where the export would. */
    public static LibraryUse use(Renderer renderer) {
        driver(renderer.design().panel());
        return new LibrarySources(renderer, new GfxCalls()).use();
    }

    private static GfxDriver driver(PanelSetup panel) {
        Profile profile = panel.profile();
        String cure = U8g2Target.knows(profile)
                ? "Use the target u8g2 or arduino, which have this panel."
                : "Use the target arduino, which drives every panel.";
        GfxDriver driver = GfxDriver.of(profile)
                .orElseThrow(() -> new UserException(
                        profile.id(), "Adafruit has no GFX library for the " + profile.controller(), cure));
        if (driver.firstColumn() != panel.wiring().columnOffset()
                || panel.wiring().pageOffset() != 0) {
            throw new UserException(
                    profile.id(),
                    "Adafruit's " + driver.library() + " library cannot drive " + ProjectModel.describe(panel),
                    cure);
        }
        return driver;
    }
}
