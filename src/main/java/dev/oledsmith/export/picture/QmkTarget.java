package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/** Page arrays for QMK's OLED or ST7565 driver, with the settings and the callbacks that a keymap needs. */
public final class QmkTarget implements Target {
    private static final String LIBRARY = "QMK";

    /** @param api what the driver's functions start with */
    private record QmkHeader(
            boolean lcd,
            String api,
            int bufferWidth,
            int bufferHeight,
            List<PackedPictures.PackedPicture> screens,
            List<PackedPictures.PackedPicture> images,
            String firstScreen,
            int qmkRotation,
            List<Alias> aliases) {}

    /** QMK assumes a 128x32 SSD1306. */
    private record QmkConfig(
            boolean tall,
            boolean sh110x,
            String chip,
            boolean sh1107,
            int comOffset,
            String comPins,
            int contrast,
            int driverOffset) {}

    private record QmkLcd(int contrast, List<String> settings, String firstScreen) {}

    @Override
    public String id() {
        return "qmk";
    }

    @Override
    public String description() {
        return "Pictures for QMK's OLED or ST7565 driver";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var pictures = new PictureSet(renderer);
        PanelSetup panel = pictures.panel();
        Profile profile = panel.profile();
        pictures.requireController(LIBRARY, profile.controller() != Controller.SSD1305);
        // The LCD driver has no quarter turns, so its screens are turned here.
        boolean lcd = profile.controller().isLcd();
        PackedPictures packed = pictures.packed(Layout.PAGE, lcd, List.of());
        Box buffer = lcd ? new Box(0, 0, profile.width(), profile.height()) : panel.canvas();
        var header = new QmkHeader(
                lcd,
                lcd ? "st7565" : "oled",
                buffer.width(),
                buffer.height(),
                packed.screens(),
                packed.images(),
                packed.firstScreen(),
                qmkRotation(panel),
                packed.aliases());
        List<OutputFile> files = new ArrayList<>();
        files.add(OutputFile.source(pictures.prefix() + ".h", pictures.fill("qmk/pictures.h", header)));
        boolean fits = profile.controller().ram().transposed()
                ? profile.height() == 128 && (profile.width() == 64 || profile.width() == 128)
                : profile.width() == 128 && (profile.height() == 32 || profile.height() == 64);
        if (fits) {
            files.addAll(lcd ? lcdSetUp(pictures, packed) : oledSetUp(pictures, packed));
        } else {
            pictures.lacksPanel(LIBRARY);
        }
        return pictures.output(files);
    }

    /** QMK counts its turns anticlockwise, from the picture under A1 and C8. */
    private static int qmkRotation(PanelSetup panel) {
        return (isUprightWhenFlipped(panel) ? panel.turnedOver() : panel)
                .rotation()
                .inverse()
                .degrees();
    }

    private static boolean isUprightWhenFlipped(PanelSetup panel) {
        return panel.bonding().init().directions().equals("A0 and C0");
    }

    private static List<OutputFile> oledSetUp(PictureSet pictures, PackedPictures packed) {
        PanelSetup panel = pictures.panel();
        Profile profile = panel.profile();
        Controller chip = profile.controller();
        boolean sh1107 = chip == Controller.SH1107;
        boolean chipFlips = qmkRotation(panel) >= 180 != isUprightWhenFlipped(panel);
        int[] lines = panel.bonding().comLines();
        var config = new QmkConfig(
                profile.height() > 32,
                sh1107 || chip == Controller.SH1106,
                chip.name(),
                sh1107,
                // The glass's lowest COM line.
                lines[panel.bonding().init().value(ChipSetting.SCAN_REVERSED) != 0 ? lines.length - 1 : 0],
                JsonWriter.hexByte(panel.wiring().comPins()),
                panel.init().contrast(),
                sh1107
                        ? 0
                        : chipFlips
                                ? panel.wiring().flippedColumnOffset()
                                : panel.wiring().columnOffset());
        InitSequence init = panel.init();
        pictures.ignores(
                LIBRARY,
                panel.overrides().init() != null
                        || init.value(ChipSetting.SEGMENTS_REVERSED) != init.value(ChipSetting.SCAN_REVERSED),
                "mirroring or init sequence");
        pictures.ignores(LIBRARY, !sh1107 && config.comOffset() != 0, "COM offset");
        pictures.ignoresSupply(LIBRARY);
        return List.of(
                OutputFile.source(pictures.prefix() + "_config.h", pictures.fill("qmk/config.h", config)),
                OutputFile.example(pictures.prefix() + "_example.c", pictures.fill("qmk/example.c", packed)));
    }

    /** The driver's own init suits one keyboard's glass, so the example sends the panel's after it. */
    private static List<OutputFile> lcdSetUp(PictureSet pictures, PackedPictures packed) {
        InitSequence init = pictures.panel().init();
        var model = new QmkLcd(
                init.contrast(), SourceText.hexLines(Command.encode(init.fromAnyState())), packed.firstScreen());
        return List.of(
                OutputFile.source(pictures.prefix() + "_config.h", pictures.fill("qmk/lcd_config.h", model)),
                OutputFile.example(pictures.prefix() + "_example.c", pictures.fill("qmk/lcd_example.c", model)));
    }
}
