package dev.oledsmith.cli;

import dev.oledsmith.cli.option.PictureFormat;
import dev.oledsmith.cli.option.PictureStyle;
import dev.oledsmith.cli.option.ScreenOptions;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.ContactSheet;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description = "Draws one screen to a file.",
        footer = "%nExample: oledsmith render boiler.oled.json --set temperature=124 -o status.png")
final class RenderCommand extends Subcommand {
    @Mixin
    private ScreenOptions screen;

    @Option(
            names = "--time",
            paramLabel = "MS",
            description = "Draw animations and blinking this far from their start.")
    private long time;

    @Option(names = "--look", paramLabel = "pixels|glass", description = PictureStyle.HELP)
    private PictureStyle look = PictureStyle.PIXELS;

    @Option(names = "--contact-sheet", description = "Draw all screens side by side, named, as the glass looks.")
    private boolean contactSheet;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .png, .pbm, .bin or .gif file.")
    private Path output = Path.of("");

    @Override
    public void run() {
        PictureFormat format = asUsage(() -> look.formatOf(output));
        if (contactSheet && (format != PictureFormat.PNG || optionValue("--screen") != null)) {
            throw misuse(new UserException(
                    "a contact sheet is one PNG of all screens", "End the output in .png, and leave --screen out."));
        }
        if (time < 0) {
            throw misuse(new UserException("--time " + time + " is before the start", "Give 0 or more milliseconds."));
        }
        ScreenOptions.ChosenScreen shown =
                screen.render(new AssetCache(), this::warn).at(time);
        PanelSetup setup = shown.setup();
        AtomicFiles.write(
                output,
                contactSheet
                        ? ContactSheet.png(shown.renderer())
                        : look.encode(
                                format,
                                setup,
                                setup.init().contrast(),
                                shown::frame,
                                () -> shown.renderer().record(shown.screen())));
    }
}
