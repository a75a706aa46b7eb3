package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a command from replacing a file that it read. {@link InputFiles} reports each read here and {@link AtomicFiles}
 * asks before each write, so a command has nothing to remember.
 */
public final class ReadFiles {
    private static final ThreadLocal<ReadFiles> OF_THREAD = new ThreadLocal<>();

    /** The command that parallel streams are taken to work for. */
    private static volatile @Nullable ReadFiles latest;

    private final Map<Object, Path> byIdentity = new ConcurrentHashMap<>();

    private ReadFiles() {}

    /** Runs a command under the rule. */
    public static int guarding(IntSupplier command) {
        var files = new ReadFiles();
        OF_THREAD.set(files);
        latest = files;
        try {
            return command.getAsInt();
        } finally {
            OF_THREAD.remove();
            latest = null;
        }
    }

    /** Runs one of the designer's jobs under the rule. Its inputs were read earlier, when the project was opened. */
    public static <T> T sparing(List<Path> inputs, Supplier<T> job) {
        OF_THREAD.set(new ReadFiles());
        try {
            inputs.forEach(ReadFiles::add);
            return job.get();
        } finally {
            OF_THREAD.remove();
        }
    }

    /** Tells whether the running command read this file, by this path or any other. */
    public static boolean includes(Path file) {
        return readAs(file).isPresent();
    }

    public static void requireUnread(Path file) {
        readAs(file).ifPresent(input -> {
            throw new UserException(
                    file.toString(),
                    "this is an input" + (input.getFileName().equals(file.getFileName()) ? "" : " (" + input + ")")
                            + ", and would be overwritten",
                    "Write to another file or folder; nothing was changed.");
        });
    }

    /** Lets the running command replace a file that it read, because changing that file is its job. */
    public static void allowUpdate(Path file) {
        current().ifPresent(files -> identity(file).ifPresent(files.byIdentity::remove));
    }

    static void add(Path file) {
        current().ifPresent(files -> identity(file).ifPresent(identity -> files.byIdentity.put(identity, file)));
    }

    private static Optional<Path> readAs(Path file) {
        // A deleted file's number may have gone to a new one, so the input must still have it.
        return current()
                .flatMap(files -> identity(file)
                        .map(files.byIdentity::get)
                        .filter(input -> identity(input).equals(identity(file))));
    }

    private static Optional<ReadFiles> current() {
        return Optional.ofNullable(
                Thread.currentThread() instanceof ForkJoinWorkerThread && OF_THREAD.get() == null
                        ? latest
                        : OF_THREAD.get());
    }

    /** Returns what is the same for every spelling of a file's path: its inode, or on Windows its real path. */
    private static Optional<Object> identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key != null ? key : file.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
