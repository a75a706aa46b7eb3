package dev.oledsmith.cli;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.cli.option.PictureFormat;
import dev.oledsmith.cli.option.PictureStyle;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.render.Playback;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.KeyScript;
import dev.oledsmith.runtime.Player;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.NumberValue;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.Value;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        description = "Uses the device from a script of keys, and prints its screen, values and events as JSON.",
        footer = "%nExample: oledsmith play oven.oled.json --keys select,select,up,select,wait:30000 -o run.gif")
final class PlayCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The project.")
    private Path file;

    @Option(
            names = "--keys",
            paramLabel = "SCRIPT",
            description = "Words between spaces or commas: KEY, long:KEY, hold:KEY:MS, wait:MS, turn:DETENTS and"
                    + " set:NAME=VALUE.")
    private List<String> scripts = new ArrayList<>();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a value before the keys.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--look", paramLabel = "pixels|glass", description = PictureStyle.HELP)
    private PictureStyle look = PictureStyle.PIXELS;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .png, .pbm or .bin file for the last frame, or a .gif for the whole run.")
    private @Nullable Path output;

    @Override
    public void run() {
        Optional<PictureFormat> format = Optional.ofNullable(output).map(path -> asUsage(() -> look.formatOf(path)));
        Renderer renderer = CheckedProject.open(file, this::warn);
        Playback playback = placed("", () -> new Playback(renderer));
        Player player = playback.player();
        values.forEach((name, typed) -> placed(": --set " + name, () -> player.preset(name, typed)));
        Clip run = placed(": --keys", () -> {
            KeyScript script = KeyScript.parse(String.join(" ", scripts), player.program());
            if (format.equals(Optional.of(PictureFormat.GIF))) {
                return playback.record(script);
            }
            playback.play(script);
            return Clip.of(playback.frame());
        });
        if (output != null) {
            PanelSetup setup = renderer.design().panel();
            AtomicFiles.write(
                    output,
                    look.encode(format.orElseThrow(), setup, setup.init().contrast(), run::first, () -> run));
        }
        result(JsonWriter.write(JsonWriter.object(
                        "screen", player.screen(), "values", readings(player), "events", playback.events()))
                .strip());
    }

    private <T> T placed(String option, Supplier<T> step) {
        try {
            return step.get();
        } catch (UserException e) {
            throw e.at(file + option);
        }
    }

    private static Map<String, @Nullable Object> readings(Player player) {
        Map<String, @Nullable Object> readings = new LinkedHashMap<>();
        for (String name : player.program().values().keySet()) {
            readings.put(name, player.state().unknown().contains(name) ? null : json(player.reading(name)));
        }
        return readings;
    }

    private static Object json(Value value) {
        if (value instanceof NumberValue number) {
            return BigDecimal.valueOf(number.sample(), number.range().decimals());
        } else if (value instanceof SeriesValue series) {
            return series.samples().stream()
                    .map(sample -> BigDecimal.valueOf(sample, series.range().decimals()))
                    .toList();
        } else if (value instanceof ListValue list) {
            return JsonWriter.object("items", list.samples(), "chosen", list.sample());
        }
        return value instanceof FlagValue flag ? flag.on() : value.sampleText();
    }
}
