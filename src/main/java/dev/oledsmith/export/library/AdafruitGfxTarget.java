package dev.oledsmith.export.library;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.render.Renderer;
import java.util.List;

/** Functions in C++ for any Adafruit GFX display, with the set-up for its SSD1306 or SH110X library and a sketch. */
public final class AdafruitGfxTarget implements Target {
    private record GfxModel(
            LibrarySources sources, boolean sh1106, String className, int turns, List<String> settings) {}

    @Override
    public String id() {
        return "adafruit-gfx";
    }

    @Override
    public String description() {
        return "A function for each screen, for Adafruit GFX with SSD1306 or SH110X";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        PanelSetup panel = renderer.design().panel();
        boolean sh1106 = panel.profile().controller() == Controller.SH1106;
        var sources = sources(renderer);
        var model = new GfxModel(
                sources,
                sh1106,
                sh1106 ? "Adafruit_SH1106G" : "Adafruit_SSD1306",
                panel.rotation().ordinal(),
                PanelSettings.lines(panel));
        String prefix = sources.prefix();
        return sources.output(
                OutputFile.source(prefix + ".cpp", sources.fill("screens", model)),
                OutputFile.source(prefix + ".h", sources.fill("header", model)),
                OutputFile.source(prefix + "_panel.h", sources.fill("panel.h", model)),
                OutputFile.example(options.exampleSketch(prefix), sources.fill("example.ino", model)));
    }

    /** Fails where the export would. */
    public static LibraryUse use(Renderer renderer) {
        return sources(renderer).use();
    }

    private static LibrarySources sources(Renderer renderer) {
        PanelSetup panel = renderer.design().panel();
        boolean sh1106 = panel.profile().controller() == Controller.SH1106;
        // The libraries have no setting for the column at which the glass starts.
        int offset = sh1106 ? 2 : panel.profile().width() == 64 ? 32 : 0;
        if (offset != panel.wiring().columnOffset()) {
            throw new UserException(
                    panel.profile().id(),
                    "Adafruit's " + (sh1106 ? "SH110X" : "SSD1306") + " library cannot drive "
                            + ProjectModel.describe(panel),
                    U8g2Target.knows(panel.profile())
                            ? "Use the target u8g2 or arduino, which have this panel."
                            : "Use the target arduino, which drives every panel.");
        }
        return new LibrarySources(renderer, new GfxCalls());
    }
}
