package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a write makes beside its destinations. Each names its process, so that those of a dead one are known. */
public final class ScratchFiles implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.oledsmith-(?:(\\d{1,18})-)?\\p{XDigit}+\\.tmp");
    private static final long PROCESS = ProcessHandle.current().pid();
    private static final int EXIT_WAIT_SECONDS = 10;
    private static final Set<String> IN_USE = ConcurrentHashMap.newKeySet();

    /** Every write shares this while it is under way, so that Ctrl+C can wait for them all. */
    private static final ReadWriteLock WRITING = new ReentrantReadWriteLock();

    private final List<Path> made = new ArrayList<>();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(ScratchFiles::awaitWrites, "finish-writes"));
        } catch (IllegalStateException exiting) {
            // The first write comes from another hook, which the JVM waits for anyway.
        }
    }

    /** Starts a write. The same thread must close it. */
    ScratchFiles() {
        WRITING.readLock().lock();
    }

    /** Deletes the scratch files that a killed process left in a folder. */
    public static void sweep(Path folder) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, ScratchFiles::isAbandoned)) {
            found.forEach(AtomicFiles::discard);
        } catch (IOException | DirectoryIteratorException e) {
            // The folder may not be there yet, and a write into it reports anything worse.
        }
    }

    /** Returns a new name in a folder. Whatever is still there under it is deleted on closing. */
    Path in(Path folder) {
        String name = ".oledsmith-" + PROCESS + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        IN_USE.add(name);
        made.add(folder.resolve(name));
        return folder.resolve(name);
    }

    @Override
    public void close() {
        for (Path scratch : made) {
            AtomicFiles.discard(scratch);
            IN_USE.remove(scratch.getFileName().toString());
        }
        WRITING.readLock().unlock();
    }

    private static boolean isAbandoned(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (!name.matches() || IN_USE.contains(name.group())) {
            return false;
        }
        // In a container every run has the same number.
        long process = name.group(1) == null ? PROCESS : Long.parseLong(name.group(1));
        return process == PROCESS || ProcessHandle.of(process).isEmpty();
    }

    private static void awaitWrites() {
        try {
            if (WRITING.writeLock().tryLock(EXIT_WAIT_SECONDS, TimeUnit.SECONDS)) {
                // Other hooks may still want to save.
                WRITING.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
