package dev.oledsmith.export.calls;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.ProjectModel;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Functions in C++ for any Adafruit GFX display, with the set-up for its SSD1306 or SH110X library and a sketch. */
public final class AdafruitGfxTarget implements Target {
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
        var program = Program.of(renderer, Toolkit.GFX);
        Map<String, Object> model = program.model();
        model.putAll(Map.of(
                "sh1106",
                sh1106,
                "class",
                sh1106 ? "Adafruit_SH1106G" : "Adafruit_SSD1306",
                "turns",
                panel.rotation().ordinal(),
                "settings",
                PanelSettings.lines(panel)));
        List<OutputFile> files = new ArrayList<>(program.files(model, ".cpp", ".h"));
        files.add(1, OutputFile.source(program.prefix() + ".h", Toolkit.GFX.fill("header", model)));
        files.add(OutputFile.source(program.prefix() + "_panel.h", Toolkit.GFX.fill("panel.h", model)));
        files.add(OutputFile.example(options.exampleSketch(program.prefix()), Toolkit.GFX.fill("example.ino", model)));
        return program.output(files);
    }
}
