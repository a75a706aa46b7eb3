package dev.oledsmith.export.library;

import dev.oledsmith.export.c.RuntimeBuild;
import dev.oledsmith.export.driver.ArduinoTarget;
import dev.oledsmith.export.driver.CDriver;
import dev.oledsmith.export.files.OutputFile;
import dev.oledsmith.export.source.Alias;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The C driver beside a library's functions, for the keys, the menus and the settings. It draws into the library's buffer,
 * and its own bus only tells when there is something new to draw.
 *
 * @param device what its files and symbols start with
 */
record LibraryDevice(LibrarySources sources, CDriver driver, String device) {
    /** Returns none for a design that its screens' functions do in full. */
    static Optional<LibraryDevice> of(LibrarySources sources, Renderer renderer) {
        if (!sources.hasDevice()) {
            return Optional.empty();
        }
        // Only an option's constant, such as OVEN_DEVICE_WIDTH, could start as the driver's names do.
        List<String> taken = Stream.concat(
                        sources.enums().stream().flatMap(list -> list.symbols().stream()),
                        sources.aliases().stream().map(Alias::alias))
                .toList();
        String prefix = Words.unique(
                sources.prefix() + "_device",
                "",
                wanted -> taken.stream().anyMatch(name -> name.startsWith(Words.upper(wanted) + "_")));
        return Optional.of(new LibraryDevice(sources, new CDriver(renderer, prefix), prefix));
    }

    /** Returns the driver's files, and the adapter for the library. */
    List<OutputFile> files() {
        OutputFile adapter =
                OutputFile.source(device + "_" + sources.library.folder() + ".h", sources.fill("device.h", this));
        List<OutputFile> files =
                new ArrayList<>(ArduinoTarget.withClass(driver, adapter).files());
        files.add(RuntimeBuild.file("adapters", "watch"));
        return files;
    }

    /** Spells where the pixel (x, y) of the upright panel lies on the turned canvas. */
    String onCanvas() {
        String fromRight = "(int16_t)(" + Words.upper(device) + "_WIDTH - 1 - x)";
        String fromBottom = "(int16_t)(" + Words.upper(device) + "_HEIGHT - 1 - y)";
        return switch (sources.program.panel().rotation().degrees()) {
            case 90 -> "(int16_t)y, " + fromRight;
            case 180 -> fromRight + ", " + fromBottom;
            case 270 -> fromBottom + ", (int16_t)x";
            default -> "(int16_t)x, (int16_t)y";
        };
    }
}
