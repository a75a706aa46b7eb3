package dev.oledsmith.export.picture;

import dev.oledsmith.export.api.ExportOptions;
import dev.oledsmith.export.api.Output;
import dev.oledsmith.export.api.Target;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An ESPHome package that declares PNG pictures and BDF fonts, and a device that shows them. */
public final class EspHomeTarget implements Target {
    private static final String LIBRARY = "ESPHome";

    private record EspHomePackage(
            List<NamedPicture> screens, List<NamedPicture> images, List<EspHomeFont> fonts, List<Alias> aliases) {}

    private record EspHomeFont(String symbol, String glyphs) {}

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
        var pictures = new PictureSet(renderer);
        pictures.requireController(
                LIBRARY, EspHomeDisplay.knows(pictures.panel().profile().controller()));
        List<OutputFile> files = new ArrayList<>(pictures.fontFiles("bdf").values());
        // An id of ESPHome's can have no alias, so the released one stays, and a substitution gives the other.
        List<NamedPicture> screens = pictures.screens(false).stream()
                .map(NamedPicture::releasedFirst)
                .toList();
        List<NamedPicture> images =
                pictures.stills().stream().map(NamedPicture::releasedFirst).toList();
        List<Alias> aliases = new ArrayList<>();
        screens.forEach(screen -> aliases.addAll(screen.identifier().aliases(pictures.prefix() + "_screen_%s")));
        images.forEach(image -> aliases.addAll(image.identifier().aliases(pictures.prefix() + "_image_%s")));
        aliases.addAll(Alias.of(pictures.fontIds().values(), pictures.prefix() + "_font_%s"));
        var assets = new EspHomePackage(
                screens,
                images,
                pictures.fonts().values().stream().map(EspHomeTarget::font).toList(),
                aliases);
        assets.screens().forEach(screen -> files.add(png(pictures.prefix() + "_screen_", screen)));
        assets.images().forEach(image -> files.add(png(pictures.prefix() + "_image_", image)));
        files.add(0, OutputFile.source(pictures.prefix() + ".yaml", pictures.fill("esphome/package.yaml", assets)));

        PanelSetup panel = pictures.panel();
        Controller chip = panel.profile().controller();
        EspHomeDisplay display = EspHomeDisplay.of(panel, assets.screens()).orElse(null);
        if (display != null) {
            files.add(
                    1,
                    OutputFile.example(
                            pictures.prefix() + "_example.yaml", pictures.fill("esphome/example.yaml", display)));
            pictures.ignores(
                    LIBRARY,
                    panel.overrides().init() != null || panel.overrides().comPins() != null,
                    "COM pins or init sequence");
            pictures.ignores(LIBRARY, chip.isLcd(), "bias, regulator ratio or contrast");
            pictures.ignores(
                    LIBRARY, chip == Controller.SH1106 && panel.supply() == Supply.EXTERNAL, "external supply");
        } else {
            pictures.lacksPanel(LIBRARY);
        }
        return pictures.output(files);
    }

    private static OutputFile png(String stem, NamedPicture named) {
        return OutputFile.binary(stem + named.id() + ".png", ImageEncoder.encode(named.picture(), "png"));
    }

    /** Each glyph is a string of its own, so that a dollar sign starts no substitution. */
    private static EspHomeFont font(FontJob job) {
        String glyphs = job.font()
                .codePoints()
                .mapToObj(code -> code >= ' ' && code <= '~' && code != '"' && code != '\\'
                        ? Character.toString(code)
                        : String.format("\\U%08X", code))
                .collect(Collectors.joining("\", \"", "\"", "\""));
        return new EspHomeFont(job.name(), glyphs);
    }
}
