package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where native libraries are unpacked: the user's own cache, or else a private folder that lasts for this run. Left to
 * themselves the libraries use the shared temporary folder, where other users can replace them, or the current one.
 */
public final class UnpackFolder {
    private static @Nullable Path chosen;

    private UnpackFolder() {}

    /** Returns a folder for one library, or fails with the reason why there is none. */
    public static synchronized Path of(String library) {
        if (chosen == null) {
            chosen = choose(UserFolder.cache().resolve("native"), Path.of(System.getProperty("java.io.tmpdir")));
        }
        Path folder = chosen.resolve(library);
        try {
            return Files.createDirectories(folder).toAbsolutePath();
        } catch (IOException e) {
            throw UserException.ofFile(folder, "write", e);
        }
    }

    /** Explains a native library that did not load; {@code what} is its name for users. */
    public static UserException notLoaded(String what, LinkageError failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        var explained = new UserException(
                what + " cannot be loaded on this " + System.getProperty("os.name") + " for "
                        + System.getProperty("os.arch") + " ("
                        + String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " ") + ")",
                "It is unpacked below " + UserFolder.cache()
                        + "; check that the disk has room, and that programs may run from there.");
        explained.initCause(failure);
        return explained;
    }

    private static Path choose(Path cache, Path temporary) {
        try {
            return requireUsable(Files.createDirectories(cache));
        } catch (IOException inCache) {
            try {
                Path folder = Files.createTempDirectory(temporary, "oledsmith");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder), "delete-unpacked"));
                return requireUsable(folder);
            } catch (IOException inTemporary) {
                throw new UserException(
                        "native libraries can be unpacked neither to " + cache + " (" + UserException.reason(inCache)
                                + ") nor to " + temporary + " (" + UserException.reason(inTemporary) + ")",
                        "Set OLEDSMITH_HOME to a folder that you can write to and run programs from.");
            }
        }
    }

    private static Path requireUsable(Path folder) throws IOException {
        try (var scratch = new ScratchFiles()) {
            Path probe = Files.write(scratch.in(folder), new byte[1]);
            if (probe.toFile().setExecutable(true) && !Files.isExecutable(probe)) {
                throw new IOException("programs may not run from there");
            }
        }
        return folder;
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(AtomicFiles::discard);
        } catch (IOException e) {
            // The system clears its temporary folder in the end.
        }
    }
}
