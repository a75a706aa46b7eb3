package dev.oledsmith.cli;

import dev.oledsmith.image.ImageEncoder;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.GlassLook;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description = "Draws one screen to a file.",
        footer = "%nExample: oledsmith render boiler.oled.json --set temperature=124 -o status.png")
final class RenderCommand extends Subcommand {
    private static final int GLASS_PICTURE_SIZE = 1080;

    @Mixin
    private ScreenOptions screen;

    @Option(
            names = "--look",
            paramLabel = "pixels|glass",
            description = "Exact pixels (default), or as the glass looks.")
    private Look look = Look.PIXELS;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .png, .pbm, .bin or .gif file.")
    private Path output = Path.of("");

    enum Look {
        PIXELS,
        GLASS
    }

    @Override
    public void run() {
        PictureFormat format = asUsage(() -> PictureFormat.of(output));
        if (look == Look.GLASS && (format == PictureFormat.PBM || format == PictureFormat.BIN)) {
            throw misuse(new UserException(output.toString(), "the glass look needs colour", "Write a .png or .gif."));
        }
        ScreenOptions.Shown shown = screen.render(new AssetCache(), this::warn);
        PanelSetup setup = shown.setup();
        Function<Bitmap, BufferedImage> picture = look == Look.PIXELS ? ImageEncoder::image : glass(setup);
        AtomicFiles.write(
                output,
                switch (format) {
                    case GIF -> ImageEncoder.gif(shown.renderer().record(shown.sheet()), picture);
                    case PNG -> ImageEncoder.encode(picture.apply(shown.frame()), "png");
                    default -> format.encode(setup, shown.frame());
                });
    }

    private static Function<Bitmap, BufferedImage> glass(PanelSetup setup) {
        var glass = new GlassLook(setup, GLASS_PICTURE_SIZE, GLASS_PICTURE_SIZE);
        int contrast = setup.init().contrast();
        return frame -> glass.image(frame, contrast);
    }
}
