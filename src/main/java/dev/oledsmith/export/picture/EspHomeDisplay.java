package dev.oledsmith.export.picture;

import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Placement;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Controller;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How ESPHome drives a panel.
 *
 * @param platform its display platform, less the bus
 * @param flipX whether it sends A1
 * @param flipY whether it sends C8
 */
record EspHomeDisplay(
        String platform,
        String model,
        int offsetX,
        int offsetY,
        boolean flipX,
        boolean flipY,
        long contrast,
        List<NamedPicture> screens) {
    /** The column at which ESPHome starts each of its models. Only the SSD ones take a further offset. */
    private static final Map<String, Integer> OFFSETS = Map.ofEntries(
            Map.entry("SSD1306 128x64", 0),
            Map.entry("SSD1306 128x32", 0),
            Map.entry("SSD1306 96x16", 0),
            Map.entry("SSD1306 64x48", 32),
            Map.entry("SSD1306 64x32", 32),
            Map.entry("SSD1306 72x40", 28),
            Map.entry("SSD1305 128x64", 0),
            Map.entry("SSD1305 128x32", 0),
            Map.entry("SH1106 128x64", 2),
            Map.entry("SH1106 128x32", 2),
            Map.entry("SH1107 64x128", 0),
            Map.entry("SH1107 128x128", 0),
            Map.entry("ST7567 128x64", 0));

    static boolean knows(Controller chip) {
        return !chip.isLcd() || chip == Controller.ST7567;
    }

    /** Returns nothing for glass that none of its models suits. */
    static Optional<EspHomeDisplay> of(PanelSetup panel, List<NamedPicture> screens) {
        Profile profile = panel.profile();
        Controller chip = profile.controller();
        Controller named = chip == Controller.SSD1315 || chip == Controller.SSD1309 ? Controller.SSD1306 : chip;
        String model = named + " " + profile.width() + "x" + profile.height();
        Integer start = OFFSETS.get(model);
        if (start == null) {
            return Optional.empty();
        }
        Placement glass = panel.bonding();
        boolean flipX = glass.init().value(ChipSetting.SEGMENTS_REVERSED) != 0;
        boolean flipY = glass.init().value(ChipSetting.SCAN_REVERSED) != 0;
        // It scans as many lines as the glass is high, which on an SH1107 is all of them.
        int first = glass.comLines()[0];
        int offsetY = Math.floorMod(
                flipY ? first - (profile.height() - 1) : -first, chip.ram().commons());
        int offsetX = chip.ram().transposed()
                ? 0
                : glass.columnOffset() - start - (chip.isLcd() && flipX ? profile.spareColumns() : 0);
        boolean fits = chip.isLcd()
                ? offsetX == 0 && offsetY == 0
                : offsetX == 0 || (offsetX > 0 && chip != Controller.SH1106);
        return Optional.of(new EspHomeDisplay(
                        chip.isLcd() ? "st7567" : "ssd1306",
                        // It names the FeatherWing's glass as it lies.
                        model.replace("64x128", "128x64"),
                        offsetX,
                        offsetY,
                        flipX,
                        flipY,
                        Math.round(panel.init().contrast() / 2.55),
                        screens))
                .filter(display -> fits);
    }

    boolean lcd() {
        return platform.equals("st7567");
    }

    /** The LCD platform's mirror_y is the other way round. */
    boolean mirrorY() {
        return !flipY;
    }
}
