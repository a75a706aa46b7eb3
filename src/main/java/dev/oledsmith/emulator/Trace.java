package dev.oledsmith.emulator;

import dev.oledsmith.io.InputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Captured bus traffic: lines of hex, or what sigrok or Saleae Logic exports. The content tells which. */
public final class Trace {
    private static final int MOST_MEBIBYTES = 32;
    private static final int LINES_THAT_TELL_THE_FORMAT = 200;

    private final List<BusTransfer> transfers;

    /** Reads a trace whose sample numbers, if it has any, stand for no known times. */
    public Trace(String text, String file) {
        this(text, file, Double.NaN);
    }

    private Trace(List<BusTransfer> transfers) {
        this.transfers = transfers;
    }

    private Trace(String text, String file, double sampleRate) {
        List<String> start = text.lines().limit(LINES_THAT_TELL_THE_FORMAT).toList();
        if (start.stream().anyMatch(SaleaeExport::starts)) {
            transfers = SaleaeExport.read(text, file);
        } else if (start.stream().anyMatch(SigrokExport::starts)) {
            transfers = SigrokExport.read(text, file, sampleRate);
        } else {
            transfers = HexTrace.read(text, file);
        }
    }

    /** The sample rate, in hertz, gives times to sigrok's sample numbers; it is NaN if unknown. */
    public static Trace read(Path file, double sampleRate) {
        return new Trace(InputFiles.asciiText(InputFiles.bytes(file, MOST_MEBIBYTES)), file.toString(), sampleRate);
    }

    /** Returns the start of this trace. */
    public Trace first(int mostTransfers) {
        return new Trace(List.copyOf(transfers.subList(0, Math.min(mostTransfers, transfers.size()))));
    }

    /** Returns the 7-bit addresses that I2C transfers write to. */
    public SortedSet<Integer> addresses() {
        return transfers.stream()
                .filter(transfer -> transfer.kind() == BusTransfer.TransferType.I2C)
                .map(BusTransfer::bytes)
                .filter(bytes -> bytes.length > 1 && (bytes[0] & 1) == 0)
                .map(bytes -> (bytes[0] & 0xFF) >> 1)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Plays the traffic, with its pauses, and returns how many transfers reached the panel. */
    public int play(Emulator panel) {
        return play(panel::pass, transfer -> transfer.play(panel));
    }

    /** Hands over each pause, in milliseconds, and each transfer; counts those that the player says arrived. */
    int play(DoubleConsumer pause, Predicate<BusTransfer> player) {
        int reached = 0;
        double now = Double.NaN;
        for (BusTransfer transfer : transfers) {
            if (transfer.seconds() > now) {
                pause.accept(1000 * (transfer.seconds() - now));
            }
            now = transfer.seconds();
            if (transfer.bytes().length > 0 && player.test(transfer)) {
                reached++;
            }
        }
        return reached;
    }

    /** Tells whether the trace says when its transfers happened. */
    boolean isTimed() {
        return !transfers.isEmpty()
                && transfers.get(transfers.size() - 1).seconds()
                        > transfers.get(0).seconds();
    }
}
