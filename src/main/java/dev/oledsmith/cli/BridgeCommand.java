package dev.oledsmith.cli;

import dev.oledsmith.export.bridge.BridgeKeys;
import dev.oledsmith.export.bridge.BridgeSketch;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.files.OutputFolder;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bridge",
        description = "Writes the firmware for the live link, with its wiring. One upload serves every panel.",
        footer = "%nExample: oledsmith bridge -o oledsmith_bridge")
final class BridgeCommand extends Subcommand {
    @Option(names = "--bus", paramLabel = "i2c|spi", description = "Build for one bus only; by default it has both.")
    private @Nullable BusKind bus;

    @Option(names = "--micropython", description = "Write main.py for MicroPython instead of the Arduino sketch.")
    private boolean microPython;

    @Option(names = "--panel", paramLabel = "ID", description = "Give the wiring for this panel only.")
    private @Nullable String panelId;

    @Option(
            names = "--keys",
            paramLabel = "PIN",
            split = ",",
            description =
                    "Pins of buttons for play mode, in the order of the project's keys: by default up, down, select, back. `none` skips one.")
    private List<String> keyPins = new ArrayList<>();

    @Option(
            names = "--encoder",
            paramLabel = "PIN",
            split = ",",
            description = "The two pins of a rotary encoder for play mode: A, then B.")
    private List<String> encoderPins = new ArrayList<>();

    @Option(
            names = "--encoder-steps",
            paramLabel = "2|4",
            description = "The changes of A and B from one detent to the next; by default 4.")
    private int encoderSteps = BridgeKeys.USUAL_ENCODER_STEPS;

    @Option(names = "--force", description = "Replace source files that Oledsmith did not write.")
    private boolean force;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The sketch folder.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        Set<BusKind> buses = bus == null ? EnumSet.allOf(BusKind.class) : EnumSet.of(bus);
        PanelSetup panel = panelId == null ? null : PanelSetup.of(Panels.find(panelId));
        if (panel != null && bus != null) {
            panel = panel.withBus(bus);
        }
        BridgeKeys keys = asUsage(() -> new BridgeKeys(keyPins, encoderPins, encoderSteps));
        List<OutputFile> files = microPython
                ? BridgeSketch.microPython(buses, panel, keys)
                : BridgeSketch.arduino(folder, buses, panel, keys);
        OutputFolder.write(folder, files, force).forEach(this::result);
        message("note: the wiring is in WIRING.txt. " + BridgeSketch.LOGIC_WARNING);
    }
}
