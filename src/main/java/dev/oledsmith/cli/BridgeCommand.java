package dev.oledsmith.cli;

import dev.oledsmith.export.BridgeSketch;
import dev.oledsmith.export.OutputFolder;
import dev.oledsmith.panel.BusKind;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bridge",
        description = "Writes the Arduino sketch for the live link. One upload serves every panel.",
        footer = "%nExample: oledsmith bridge -o oledsmith_bridge")
final class BridgeCommand extends Subcommand {
    @Option(names = "--bus", paramLabel = "i2c|spi", description = "Build for one bus only; by default it has both.")
    private @Nullable BusKind bus;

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
        OutputFolder.write(folder, BridgeSketch.generate(folder, buses), force).forEach(this::result);
        message(
                "note: the wiring is in bridge_pins.h. Bare panels take 3.3 V logic; a 5 V board needs level shifting.");
    }
}
