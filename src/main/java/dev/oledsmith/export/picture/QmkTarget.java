package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Page arrays for QMK's OLED driver, with the settings and the callbacks that a keymap needs. */
public final class QmkTarget implements Target {
    private static final String LIBRARY = "QMK";

    @Override
    public String id() {
        return "qmk";
    }

    @Override
    public String description() {
        return "Pictures for QMK's OLED driver";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var album = new PictureSet(renderer);
        PanelSetup panel = album.panel();
        Profile profile = panel.profile();
        Map<String, Object> model = album.model(Layout.PAGE, false);
        // QMK counts its turns anticlockwise.
        model.put("qmkRotation", panel.rotation().inverse().degrees());
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(album.prefix() + ".h", SourceText.fill("qmk/pictures.h", model)));
        if (profile.width() == 128 && (profile.height() == 32 || profile.height() == 64)) {
            model.put("tall", profile.height() == 64);
            model.put("sh1106", profile.controller() == Controller.SH1106);
            model.put("comPins", JsonWriter.hexByte(panel.wiring().comPins()));
            model.put("contrast", panel.init().contrast());
            model.put(
                    "driverOffset",
                    panel.rotation() == Rotation.QUARTER || panel.rotation() == Rotation.HALF
                            ? panel.wiring().flippedColumnOffset()
                            : panel.wiring().columnOffset());
            files.add(OutputFile.source(album.prefix() + "_config.h", SourceText.fill("qmk/config.h", model)));
            files.add(OutputFile.example(album.prefix() + "_example.c", SourceText.fill("qmk/example.c", model)));
            album.ignores(
                    LIBRARY,
                    panel.overrides().init() != null || panel.overrides().mirrored(),
                    "mirroring or init sequence");
            album.ignoresSupply(LIBRARY);
        } else {
            album.lacksPanel(LIBRARY);
        }
        return album.output(files);
    }
}
