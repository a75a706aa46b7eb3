package dev.oledsmith.cli;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Supply;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Draws what a panel shows after some bus traffic.",
        footer = "%nExample: oledsmith replay capture.i2c --panel ssd1306-128x64 -o glass.png")
final class ReplayCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE", description = "A transfer a line, in hex: `78 00 AE`, or `cmd AE` and `data FF`.")
    private Path file;

    @Option(names = "--panel", paramLabel = "ID", required = true, description = "A panel id, or a profile file.")
    private String panel = "";

    @Option(
            names = "--supply",
            paramLabel = "pump|external",
            description = "By default the pump, unless the trace itself switches it off.")
    private @Nullable Supply supply;

    @Option(
            names = "--address",
            paramLabel = "0x3C",
            converter = AddressConverter.class,
            description = "The panel's I2C address; by default 0x3C, or 0x3D if only that is used.")
    private @Nullable Integer address;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .png, .pbm, .bin or .gif file.")
    private Path output = Path.of("");

    static final class AddressConverter implements picocli.CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String typed) {
            return Integer.decode(typed);
        }
    }

    @Override
    public void run() {
        PictureFormat format = asUsage(() -> PictureFormat.of(output));
        PanelSetup setup = PanelSetup.of(Panels.find(panel));
        Trace trace = Trace.read(file);
        setup = setup.withAddress(address != null ? address : likelyAddress(setup.address(), trace.addresses()));
        setup = supply == null ? setup : setup.withSupply(supply);
        Emulator emulator = play(trace, setup);
        if (supply == null
                && emulator.pumpWasSwitchedOff()
                && setup.profile().supplies().containsKey(Supply.EXTERNAL)) {
            message("note: the trace switches the charge pump off, so external VCC is assumed; --supply decides.");
            emulator = play(trace, setup.withSupply(Supply.EXTERNAL));
        }
        emulator.whyDark().ifPresent(reason -> message("note: the panel is dark: " + reason + "."));
        AtomicFiles.write(output, format.encode(setup, emulator.glass()));
    }

    /** The SA0 pin chooses between an address and its neighbour. */
    private static int likelyAddress(int usual, Set<Integer> used) {
        return !used.contains(usual) && used.contains(usual ^ 1) ? usual ^ 1 : usual;
    }

    private Emulator play(Trace trace, PanelSetup setup) {
        var emulator = new Emulator(setup);
        if (trace.play(emulator) == 0) {
            throw new UserException(
                    file.toString(),
                    "no transfer is for the panel at " + JsonWriter.hexByte(setup.address()),
                    "Start I2C lines with the address byte, %02X, and SPI lines with cmd or data."
                            .formatted(setup.address() << 1));
        }
        return emulator;
    }
}
