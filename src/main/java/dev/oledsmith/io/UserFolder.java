package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a user's settings, panel profiles and recovered work are kept. */
public final class UserFolder {
    private UserFolder() {}

    /** Returns {@code $OLEDSMITH_HOME}, or else the platform's place for settings. It may not exist yet. */
    public static Path path() {
        Path home = Path.of(System.getProperty("user.home"));
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        return variable("OLEDSMITH_HOME")
                .orElseGet(() -> variable("XDG_CONFIG_HOME")
                        .or(() -> variable("APPDATA"))
                        .orElse(variable("HOME").orElse(home).resolve(mac ? "Library/Application Support" : ".config"))
                        .resolve("oledsmith"));
    }

    /** Returns the user's folder for what can be made again. It may not exist yet. */
    public static Path cache() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        return variable("OLEDSMITH_HOME")
                .map(folder -> folder.resolve("cache"))
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .orElse(home.resolve(mac ? "Library/Caches" : ".cache"))
                        .resolve("oledsmith"));
    }

    /** Lists the files in a folder that end in the suffix, sorted; none if there is no such folder. */
    public static List<Path> list(Path folder, String suffix) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Words.lower(file.toString()).endsWith(suffix))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw UserException.ofFile(folder, "read", e);
        }
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
