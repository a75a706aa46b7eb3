package dev.oledsmith.export;

import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.BusKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Arduino sketch that turns a board into a serial bridge. It knows no panel, so one upload serves them all. */
public final class BridgeSketch {
    private static final String SOURCES = "firmware/bridge/";

    private BridgeSketch() {}

    /** Returns the files for a sketch folder. Arduino needs the main file to have the folder's name. */
    public static List<OutputFile> generate(Path folder, Set<BusKind> buses) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        if (!name.matches("\\w[\\w.-]{0,62}")) {
            throw new UserException(
                    folder.toString(),
                    "Arduino does not accept " + Words.quoted(name) + " as a sketch's name",
                    "Name the folder with letters, digits, _ and - only, such as oledsmith_bridge.");
        }
        Map<String, Object> model = Map.of(
                "i2c", buses.contains(BusKind.I2C) ? 1 : 0,
                "spi", buses.contains(BusKind.SPI) ? 1 : 0);
        return List.of(
                OutputFile.source(name + ".ino", Bundled.text(SOURCES + "bridge.ino")),
                OutputFile.source("bridge_protocol.h", Bundled.text(SOURCES + "bridge_protocol.h")),
                OutputFile.source("bridge_protocol.c", Bundled.text(SOURCES + "bridge_protocol.c")),
                OutputFile.source("bridge_buses.h", SourceText.fill("bridge/bridge_buses.h", model)),
                new OutputFile("bridge_pins.h", Bundled.bytes(SOURCES + "bridge_pins.h"), OutputFile.Kind.SETTINGS));
    }
}
