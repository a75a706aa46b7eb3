package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.pixel.Rotation;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/** Page arrays for QMK's OLED driver, with the settings and the callbacks that a keymap needs. */
public final class QmkTarget implements Target {
    private static final String LIBRARY = "QMK";

    private record QmkHeader(
            List<PackedPictures.PackedPicture> screens,
            List<PackedPictures.PackedPicture> images,
            String firstScreen,
            int qmkRotation,
            List<Alias> aliases) {}

    private record QmkConfig(boolean tall, boolean sh1106, String comPins, int contrast, int driverOffset) {}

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
        var pictures = new PictureSet(renderer);
        PanelSetup panel = pictures.panel();
        Profile profile = panel.profile();
        PackedPictures packed = pictures.packed(Layout.PAGE, false, List.of());
        // QMK counts its turns anticlockwise.
        var header = new QmkHeader(
                packed.screens(),
                packed.images(),
                packed.firstScreen(),
                panel.rotation().inverse().degrees(),
                packed.aliases());
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(pictures.prefix() + ".h", pictures.fill("qmk/pictures.h", header)));
        if (profile.width() == 128 && (profile.height() == 32 || profile.height() == 64)) {
            var config = new QmkConfig(
                    profile.height() == 64,
                    profile.controller() == Controller.SH1106,
                    JsonWriter.hexByte(panel.wiring().comPins()),
                    panel.init().contrast(),
                    panel.rotation() == Rotation.QUARTER || panel.rotation() == Rotation.HALF
                            ? panel.wiring().flippedColumnOffset()
                            : panel.wiring().columnOffset());
            files.add(OutputFile.source(pictures.prefix() + "_config.h", pictures.fill("qmk/config.h", config)));
            files.add(OutputFile.example(pictures.prefix() + "_example.c", pictures.fill("qmk/example.c", packed)));
            pictures.ignores(
                    LIBRARY,
                    panel.overrides().init() != null || panel.overrides().mirrored(),
                    "mirroring or init sequence");
            pictures.ignoresSupply(LIBRARY);
        } else {
            pictures.lacksPanel(LIBRARY);
        }
        return pictures.output(files);
    }
}
