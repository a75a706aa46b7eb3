package dev.oledsmith.cli;

import dev.oledsmith.cli.option.OptionCompletions;
import dev.oledsmith.cli.option.PictureFormat;
import dev.oledsmith.cli.option.PictureStyle;
import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.emulator.Recording;
import dev.oledsmith.emulator.Trace;
import dev.oledsmith.emulator.TraceListing;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.pixel.Clip;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Draws what a panel shows after some bus traffic, and explains the traffic.",
        footer = "%nExample: oledsmith replay capture.i2c --panel ssd1306-128x64 --explain -o glass.png")
final class ReplayCommand extends Subcommand {
    @Parameters(
            paramLabel = "TRACE",
            description =
                    "An I2C or SPI export of sigrok or Saleae Logic; or a transfer a line in hex: `78 00 AE`, `cmd AE`, `data FF`.")
    private Path file;

    @Option(
            names = "--panel",
            paramLabel = "ID",
            completionCandidates = OptionCompletions.PanelIds.class,
            required = true,
            description = "A panel id, or a profile file.")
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

    @Option(names = "--explain", description = "List each command by name, and flag what is wrong for this panel.")
    private boolean explain;

    @Option(names = "--after-init", description = "The capture began late: start from the panel's own init.")
    private boolean afterInit;

    @Option(names = "--sample-rate", paramLabel = "HZ", description = "Gives times to sigrok's sample numbers.")
    private @Nullable Long sampleRate;

    @Option(names = "--look", paramLabel = "pixels|glass", description = PictureStyle.HELP)
    private PictureStyle look = PictureStyle.PIXELS;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .png, .pbm or .bin file of the last picture, or a .gif of them all.")
    private @Nullable Path output;

    static final class AddressConverter implements picocli.CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String typed) {
            return Integer.decode(typed);
        }
    }

    @Override
    public void run() {
        Path picture = output;
        if (picture == null && !explain) {
            throw misuse(new UserException("there is nothing to do", "Give -o OUT, --explain, or both."));
        }
        if (sampleRate != null && sampleRate < 1) {
            throw misuse(new UserException("the sample rate is not above 0", "Give it in hertz, such as 4000000."));
        }
        PictureFormat format = picture == null ? PictureFormat.PNG : asUsage(() -> look.formatOf(picture));
        PanelSetup usual = PanelSetup.of(Panels.find(panel));
        Trace trace = Trace.read(file, sampleRate == null ? Double.NaN : sampleRate);
        PanelSetup setup = setupFor(trace, usual);
        Emulator played = play(trace, setup);
        if (explain) {
            TraceListing.write(trace, fresh(setup), this::result);
        }
        if (picture != null) {
            played.whyDark().ifPresent(reason -> message("note: the panel is dark: " + reason + "."));
            AtomicFiles.write(
                    picture, look.encode(format, setup, played.contrast(), played::glass, () -> record(trace, setup)));
        }
    }

    private PanelSetup setupFor(Trace trace, PanelSetup usual) {
        PanelSetup setup =
                usual.withAddress(address != null ? address : likelyAddress(usual.address(), trace.addresses()));
        if (supply != null) {
            return setup.withSupply(supply);
        }
        if (setup.profile().supplies().containsKey(Supply.EXTERNAL)
                && play(trace, setup).pumpWasSwitchedOff()) {
            message("note: the trace switches the charge pump off, so external VCC is assumed; --supply decides.");
            return setup.withSupply(Supply.EXTERNAL);
        }
        return setup;
    }

    private Clip record(Trace trace, PanelSetup setup) {
        var recording = new Recording(trace, fresh(setup));
        if (recording.isCutShort()) {
            warn("the trace is too long for one GIF, which jumps from frame "
                    + (recording.clip().frames().size() - 1) + " to the end.");
        }
        return recording.clip();
    }

    private Emulator fresh(PanelSetup setup) {
        var emulator = new Emulator(setup);
        if (afterInit) {
            new Driver(setup, emulator).powerUp();
        }
        return emulator;
    }

    /** The SA0 pin chooses between an address and its neighbour. */
    private static int likelyAddress(int usual, Set<Integer> used) {
        return !used.contains(usual) && used.contains(usual ^ 1) ? usual ^ 1 : usual;
    }

    private Emulator play(Trace trace, PanelSetup setup) {
        Emulator emulator = fresh(setup);
        if (trace.play(emulator) == 0) {
            throw new UserException(
                    file.toString(),
                    "no transfer is for the panel at " + JsonWriter.hexByte(setup.address()),
                    "Start I2C lines with the address byte, %02X, and SPI lines with cmd or data; or give --address."
                            .formatted(setup.address() << 1));
        }
        return emulator;
    }
}
