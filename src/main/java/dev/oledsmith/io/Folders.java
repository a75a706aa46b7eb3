package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where a path in a folder really leads. Links travel in Git, so those in an output folder may be anyone's. */
public final class Folders {
    private Folders() {}

    /** Returns an absolute path with no links in it, also for a file that is not there yet. */
    public static Path realPath(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : realPath(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** Tells whether a file lies in a folder, with no link on the way. The folder itself may be one. */
    public static boolean holdsDirectly(Path folder, Path file) {
        return detour(folder, file).isEmpty();
    }

    public static void requireDirect(Path folder, Path file) {
        detour(folder, file).ifPresent(link -> {
            throw new UserException(
                    link.toString(),
                    "this is a link, or leads out of the output folder, so nothing was written",
                    "Remove it, or choose another folder.");
        });
    }

    private static Optional<Path> detour(Path folder, Path file) {
        Path start = folder.toAbsolutePath();
        if (!file.toAbsolutePath().startsWith(start)) {
            return Optional.of(file);
        }
        Path inside = realPath(folder);
        Path step = folder;
        for (int i = start.getNameCount(); i < file.toAbsolutePath().getNameCount(); i++) {
            step = step.resolve(file.toAbsolutePath().getName(i));
            // A Windows junction is no symbolic link, and shows only in the real path.
            if (Files.isSymbolicLink(step) || !realPath(step).startsWith(inside)) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }
}
