package dev.oledsmith.export.bridge;

import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Supply;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The firmware that turns a board into a serial bridge. It knows no panel, so one upload serves them all. */
public final class BridgeSketch {
    public static final String LOGIC_WARNING =
            "Bare panels take 3.3 V logic. With a 5 V board such as the Uno, use a level shifter or a module that has one.";

    public static final String KEYS_NOTE =
            "Each key, and the encoder's common pin, goes to GND; the board pulls the pins up. In play mode they work the project's keys, in their order. If the knob turns the wrong way, swap A and B.";

    private static final String SOURCES = "firmware/bridge/";
    private static final List<String> PARTS = List.of(
            "bridge_board.h",
            "bridge_protocol.h",
            "bridge_protocol.c",
            "bridge_serial.cpp",
            "bridge_i2c.cpp",
            "bridge_keys.cpp");
    private static final int TEXT_COLUMNS = 100;

    private record BusFlags(int i2c, int spi) {}

    private record PinsFile(List<BridgeBoard.BoardPins> boards) {}

    private record WiringGuide(
            String subject, List<String> notes, List<WiringTable> tables, String pinsFile, String install) {}

    private record WiringTable(String title, List<String> rows) {}

    private BridgeSketch() {}

    /** Returns the files for a sketch folder. Arduino needs the main file to have the folder's name. */
    public static List<OutputFile> arduino(
            Path folder, Set<BusKind> buses, @Nullable PanelSetup panel, BridgeKeys keys) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (!name.matches("\\w[\\w.-]{0,62}")) {
            throw new UserException(
                    folder.toString(),
                    "Arduino does not accept " + Words.quoted(name) + " as a sketch's name",
                    "Name the folder with letters, digits, _ and - only, such as oledsmith_bridge.");
        }
        var built = new BusFlags(buses.contains(BusKind.I2C) ? 1 : 0, buses.contains(BusKind.SPI) ? 1 : 0);
        List<BridgeBoard> boards = List.of(BridgeBoard.values());
        List<OutputFile> files =
                new ArrayList<>(List.of(OutputFile.source(name + ".ino", Bundled.text(SOURCES + "bridge.ino"))));
        PARTS.forEach(part -> files.add(OutputFile.source(part, Bundled.text(SOURCES + part))));
        files.add(OutputFile.source("bridge_buses.h", SourceText.fill("bridge/bridge_buses.h", built)));
        files.add(OutputFile.source("bridge_keys.h", SourceText.fill("bridge/bridge_keys.h", keys.spelled("-1"))));
        // The AVR boards share one set of pins.
        files.add(pins(
                "bridge_pins.h",
                boards.stream()
                        .filter(board -> board == BridgeBoard.UNO || !board.hasFiveVoltLogic())
                        .toList()));
        files.add(wiring(boards, buses, panel, keys, "bridge_pins.h", "upload the sketch with the Arduino IDE."));
        return files;
    }

    public static List<OutputFile> microPython(Set<BusKind> buses, @Nullable PanelSetup panel, BridgeKeys keys) {
        keys.requireNumbers();
        List<BridgeBoard> boards = Stream.of(BridgeBoard.values())
                .filter(BridgeBoard::runsMicroPython)
                .toList();
        return List.of(
                OutputFile.source("main.py", Bundled.text("firmware/micropython-bridge/main.py")),
                pins("bridge_pins.py", boards),
                OutputFile.source("bridge_keys.py", SourceText.fill("bridge/bridge_keys.py", keys.spelled("None"))),
                wiring(
                        boards,
                        buses,
                        panel,
                        keys,
                        "bridge_pins.py",
                        "copy the Python files to the board, and reset it."));
    }

    /** Returns what else the panel needs, beyond the wires to the board. */
    public static List<String> notes(PanelSetup panel) {
        List<String> notes = new ArrayList<>();
        if (panel.bus() == BusKind.I2C) {
            notes.add("The project expects the panel at address " + JsonWriter.hexByte(panel.address())
                    + ". A bare panel needs pull-ups from SDA and SCL to 3.3 V; modules have them.");
        }
        notes.add(
                panel.supply() == Supply.PUMP
                        ? "A bare panel also needs VBAT and the capacitors of its charge pump, as its datasheet shows; modules have them."
                        : "The project leaves the charge pump off, so the glass needs its VCC from outside, at the datasheet's voltage.");
        return notes;
    }

    private static OutputFile pins(String name, List<BridgeBoard> boards) {
        return OutputFile.settings(
                name,
                SourceText.fill(
                        "bridge/" + name,
                        new PinsFile(boards.stream().map(BridgeBoard::pins).toList())));
    }

    private static OutputFile wiring(
            List<BridgeBoard> boards,
            Set<BusKind> buses,
            @Nullable PanelSetup panel,
            BridgeKeys keys,
            String pinsFile,
            String install) {
        List<String> notes = new ArrayList<>(List.of(LOGIC_WARNING));
        List<WiringTable> tables = new ArrayList<>();
        if (panel != null) {
            notes.addAll(notes(panel));
        }
        if (!keys.pins().isEmpty()) {
            notes.add(KEYS_NOTE);
            clashes(boards, buses, keys).ifPresent(notes::add);
            tables.add(table("Keys", keys.wires()));
        }
        for (BusKind bus : BusKind.values()) {
            if (panel == null ? buses.contains(bus) : bus == panel.bus()) {
                boards.forEach(board -> tables.add(table(board.title() + ", " + bus, board.wires(bus))));
            }
        }
        notes.replaceAll(note -> note.replaceAll("(.{1," + TEXT_COLUMNS + "})(?: (?!V)|$)", "$1\n")
                .strip());
        var guide = new WiringGuide(panel == null ? "a panel" : panel.profile().id(), notes, tables, pinsFile, install);
        return OutputFile.source("WIRING.txt", SourceText.fill("bridge/WIRING.txt", guide));
    }

    private static WiringTable table(String title, List<BridgeBoard.Wire> wires) {
        return new WiringTable(
                title,
                wires.stream()
                        .map(wire -> String.format("%-22s%s", wire.panelPin(), wire.boardPin()))
                        .toList());
    }

    /** The board is chosen only when the sketch is built, so the note names each one that the pins do not suit. */
    private static Optional<String> clashes(List<BridgeBoard> boards, Set<BusKind> buses, BridgeKeys keys) {
        List<String> clashes = new ArrayList<>();
        for (BridgeBoard board : boards) {
            List<String> taken = keys.pins().stream()
                    .filter(board.takenPins(buses)::contains)
                    .toList();
            if (!taken.isEmpty()) {
                clashes.add(board.title() + ": " + String.join(", ", taken));
            }
        }
        return clashes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "On some boards the panel, the serial line or the flash has these pins, so choose others there. "
                                + String.join(". ", clashes) + ".");
    }
}
