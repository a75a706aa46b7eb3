package dev.oledsmith.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes files so that a crash or a full disk leaves each one either old or new, never in between. None replaces an input of the running command. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, byte[] content) {
        writeAll(Map.of(file, content));
    }

    /**
     * Writes every file beside its destination first, and renames only when all are on the disk. Missing folders are
     * made, symbolic links are followed, permissions are kept, and a file that would not change is not touched.
     */
    public static void writeAll(Map<Path, byte[]> files) {
        writeAll(files, true);
    }

    /** Replaces a file that the running command has read in order to change it. */
    public static void update(Path file, byte[] content) {
        ReadFiles.allowUpdate(file);
        write(file, content);
    }

    /** For output that can be made again, where waiting for the disk at each of hundreds of files is not worth it. The caller {@link ScratchFiles#sweep sweeps} the folder. */
    public static void writeUnsynced(Path file, byte[] content) {
        writeAll(Map.of(file, content), false);
    }

    private static void writeAll(Map<Path, byte[]> files, boolean sync) {
        files.keySet().forEach(ReadFiles::requireUnread);
        Map<Path, Path> staged = new LinkedHashMap<>();
        try (var scratchFiles = new ScratchFiles()) {
            files.forEach((file, content) -> {
                if (!holds(file, content)) {
                    stage(file, content, sync, scratchFiles, staged);
                }
            });
            staged.forEach(AtomicFiles::moveIntoPlace);
        }
        if (sync) {
            staged.values().stream()
                    .map(target -> requireNonNull(target.getParent()))
                    .distinct()
                    .forEach(ScratchFiles::sweep);
        }
    }

    /** Tells whether the file exists with exactly this content. */
    public static boolean holds(Path file, byte[] content) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) == content.length
                    && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }

    /** Deletes a scratch file if it can. */
    public static void discard(Path scratch) {
        try {
            Files.deleteIfExists(scratch);
        } catch (IOException e) {
            // A stray scratch file is harmless, and the caller has a result or a worse failure to report.
        }
    }

    private static void stage(
            Path file, byte[] content, boolean sync, ScratchFiles scratchFiles, Map<Path, Path> staged) {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new UserException(file.toString(), "this is a folder or a device", "Name an ordinary file.");
        }
        try {
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path scratch = scratchFiles.in(folder);
            try (var channel = FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                staged.put(scratch, target);
                Channels.newOutputStream(channel).write(content);
                if (sync) {
                    channel.force(true);
                }
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                keepPermissions(target, scratch);
            }
        } catch (IOException e) {
            throw UserException.ofFile(file, "write", e);
        }
    }

    private static void keepPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException e) {
            // Memory sticks and network shares may have no permissions to set; the content matters more.
        }
    }

    private static void moveIntoPlace(Path scratch, Path target) {
        try {
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw UserException.ofFile(target, "write", e);
        }
    }
}
