package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.panel.Controller;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An ESPHome package that declares PNG pictures and BDF fonts, and a device that shows them. */
public final class EspHomeTarget implements Target {
    private static final String LIBRARY = "ESPHome";

    /** The column at which ESPHome starts each of its models. Only the SSD1306 ones take a further offset. */
    private static final Map<String, Integer> OFFSETS = Map.of(
            "SSD1306 128x64",
            0,
            "SSD1306 128x32",
            0,
            "SSD1306 96x16",
            0,
            "SSD1306 64x48",
            32,
            "SSD1306 64x32",
            32,
            "SSD1306 72x40",
            28,
            "SH1106 128x64",
            2,
            "SH1106 128x32",
            2);

    @Override
    public String id() {
        return "esphome";
    }

    @Override
    public String description() {
        return "An ESPHome package with its image and font files";
    }

    @Override
    public Output generate(Renderer renderer, ExportOptions options) {
        var album = new PictureSet(renderer);
        List<OutputFile> files = new ArrayList<>(album.fontFiles("bdf").values());
        Map<String, Object> model = album.model();
        model.put("screens", pictures(album.prefix() + "_screen_", album.screens(false), files));
        model.put("images", pictures(album.prefix() + "_image_", album.stills(), files));
        List<Object> fonts =
                album.fonts().values().stream().map(EspHomeTarget::font).toList();
        model.putAll(Map.of("fonts", fonts, "hasFonts", !fonts.isEmpty()));
        files.add(0, OutputFile.source(album.prefix() + ".yaml", SourceText.fill("esphome/package.yaml", model)));

        PanelSetup panel = album.panel();
        Profile profile = panel.profile();
        boolean sh1106 = profile.controller() == Controller.SH1106;
        String kind = (sh1106 ? "SH1106 " : "SSD1306 ") + profile.width() + "x" + profile.height();
        int further = panel.wiring().columnOffset() - OFFSETS.getOrDefault(kind, Integer.MAX_VALUE);
        if (further == 0 || (further > 0 && !sh1106)) {
            model.putAll(Map.of(
                    "model",
                    kind,
                    "offsetX",
                    further,
                    "flipX",
                    !panel.overrides().mirrored(),
                    "contrast",
                    Math.round(panel.init().contrast() / 2.55)));
            files.add(
                    1,
                    OutputFile.example(
                            album.prefix() + "_example.yaml", SourceText.fill("esphome/example.yaml", model)));
            album.ignores(
                    LIBRARY,
                    panel.overrides().init() != null || panel.overrides().comPins() != null,
                    "COM pins or init sequence");
            album.ignores(LIBRARY, sh1106 && panel.supply() == Supply.EXTERNAL, "external supply");
        } else {
            album.lacksPanel(LIBRARY);
        }
        return album.output(files);
    }

    private static List<Map<String, Object>> pictures(
            String stem, List<PictureSet.Entry> entries, List<OutputFile> files) {
        entries.forEach(entry ->
                files.add(OutputFile.binary(stem + entry.id() + ".png", ImageEncoder.encode(entry.picture(), "png"))));
        return entries.stream().map(PictureSet.Entry::model).toList();
    }

    /** Each glyph is a string of its own, so that a dollar sign starts no substitution. */
    private static Object font(FontJob job) {
        String glyphs = job.font()
                .codePoints()
                .mapToObj(code -> code >= ' ' && code <= '~' && code != '"' && code != '\\'
                        ? Character.toString(code)
                        : String.format("\\U%08X", code))
                .collect(Collectors.joining("\", \"", "\"", "\""));
        return Map.of("symbol", job.name(), "glyphs", glyphs);
    }
}
