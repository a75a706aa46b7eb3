package dev.oledsmith.cli.option;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.Screen;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that pick one frame out of a project. */
public final class ScreenOptions {
    @Parameters(paramLabel = "FILE", description = "The project.")
    private Path file;

    @Option(names = "--screen", paramLabel = "NAME", description = "The screen; by default the first.")
    private @Nullable String screen;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Show a value other than its sample.")
    private Map<String, String> values = new LinkedHashMap<>();

    public record ChosenScreen(Renderer renderer, Screen screen) {
        public PanelSetup setup() {
            return renderer.design().panel();
        }

        /** The clock starts again after 31 bits, as firmware's does. */
        public ChosenScreen at(long milliseconds) {
            return new ChosenScreen(renderer.at(milliseconds & Integer.MAX_VALUE), screen);
        }

        public Bitmap frame() {
            return renderer.render(screen);
        }
    }

    public Path file() {
        return file;
    }

    public ChosenScreen render(AssetCache assets, Consumer<String> warnings) {
        Renderer renderer = CheckedProject.open(file, assets, warnings);
        String place = file.toString();
        try {
            Screen chosen = renderer.design().screen(screen);
            for (var value : values.entrySet()) {
                place = file + ": --set " + value.getKey();
                renderer = renderer.withValue(value.getKey(), value.getValue());
            }
            return new ChosenScreen(renderer, chosen);
        } catch (UserException e) {
            throw e.at(place);
        }
    }
}
