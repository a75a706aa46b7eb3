package dev.oledsmith.studio.document;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Writes the designer's own files, the settings and the recovery copies, in order and off the UI thread. */
public final class BackgroundWrites {
    private static final int LONGEST_WAIT_SECONDS = 5;
    private static final ThreadPoolExecutor WORKER = Jobs.newWorker("writes");

    private BackgroundWrites() {}

    static void add(Runnable write) {
        WORKER.execute(write);
    }

    /** Waits, for a few seconds at most, until what has been asked for is written. Call it before the program exits. */
    public static void finish() {
        CompletableFuture.runAsync(() -> {}, WORKER)
                .completeOnTimeout(null, LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
