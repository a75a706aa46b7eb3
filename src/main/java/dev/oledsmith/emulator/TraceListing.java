package dev.oledsmith.emulator;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.CommandEffect;
import dev.oledsmith.pixel.Box;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Lists a trace's commands by name, with the data between them, and flags what is wrong for the panel. */
public final class TraceListing {
    private final Emulator panel;
    private final TraceChecks faults;
    private final Consumer<String> out;
    private final Map<String, Integer> firstLines = new LinkedHashMap<>();
    private final Set<String> faultsOfRun = new LinkedHashSet<>();

    private int line;
    private int runLine;
    private int runLength;
    private Box runArea = Box.EMPTY;

    private TraceListing(Emulator panel, Consumer<String> out) {
        this.panel = panel;
        this.faults = new TraceChecks(panel);
        this.out = out;
    }

    /** Plays the trace, and hands over the listing a line at a time. Each fault is summed up once at its end. */
    public static void write(Trace trace, Emulator panel, Consumer<String> out) {
        var explanation = new TraceListing(panel, out);
        panel.observe(explanation.new CommandLister());
        explanation.row(
                "Line", "Bytes", "Meaning on the " + panel.setup().profile().controller());
        trace.play(panel::pass, explanation::play);
        explanation.endRun();
        explanation.sumUp();
    }

    private boolean play(BusTransfer transfer) {
        line = transfer.line();
        boolean reached = transfer.play(panel);
        String address = JsonWriter.hexByte((transfer.bytes()[0] & 0xFF) >> 1);
        if (!reached) {
            endRun();
            row(line, "", ((transfer.bytes()[0] & 1) != 0 ? "a read from " : "for another device, at ") + address);
        } else if (transfer.refused()) {
            endRun();
            flag(line, "nothing acknowledged address " + address + "; check the wiring, the reset pin and SA0");
        } else if (transfer.kind() == BusTransfer.TransferType.I2C
                && transfer.bytes().length > 1
                && (transfer.bytes()[1] & 0x3F) != 0) {
            endRun();
            flag(line, "a transfer lacks its control byte; after the address, send 00 for commands or 40 for data");
        }
        return reached;
    }

    private void endRun() {
        if (runLength > 0) {
            row(
                    runLine,
                    "data",
                    Words.counted(runLength, "byte") + " to " + span("page", runArea.y(), runArea.height()) + ", "
                            + span("column", runArea.x(), runArea.width()));
        }
        faultsOfRun.forEach(fault -> flag(runLine, fault));
        faultsOfRun.clear();
        runLength = 0;
        runArea = Box.EMPTY;
    }

    private static String span(String noun, int first, int count) {
        return count == 1 ? noun + " " + first : noun + "s " + first + "-" + (first + count - 1);
    }

    private void flag(int atLine, String fault) {
        row("", "", "! " + fault);
        firstLines.putIfAbsent(fault, atLine);
    }

    private void row(Object place, Object bytes, String meaning) {
        out.accept(String.format(Locale.ROOT, "%6s  %-9s %s", place, bytes, meaning));
    }

    private void sumUp() {
        List<String> all = new ArrayList<>();
        firstLines.forEach((fault, first) -> all.add("line " + first + ": " + fault));
        faults.atEnd().forEach(fault -> all.add("at the end: " + fault));
        String id = panel.setup().profile().id();
        out.accept("");
        out.accept(
                all.isEmpty() ? "No faults for " + id + "." : Words.counted(all.size(), "fault") + " for " + id + ":");
        all.forEach(fault -> out.accept("  " + fault + "."));
    }

    private final class CommandLister implements Emulator.Observer {
        @Override
        public void command(Command command) {
            endRun();
            row(
                    line,
                    command,
                    panel.setup()
                            .profile()
                            .controller()
                            .family()
                            .effect(command)
                            .map(CommandEffect::words)
                            .orElse("unknown, so skipped"));
            faults.of(command).ifPresent(fault -> flag(line, fault));
        }

        @Override
        public void data(int column, int page, byte value) {
            runLine = runLength++ == 0 ? line : runLine;
            runArea = runArea.union(new Box(column, page, 1, 1));
            faults.ofData(column, page, value).ifPresent(faultsOfRun::add);
        }
    }
}
