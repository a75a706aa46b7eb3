package dev.oledsmith.studio.widgets;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Runs an action on the UI thread after a delay. Unlike an animation, it does not keep JavaFX drawing frames meanwhile. */
public final class DelayedAction {
    private static final ScheduledExecutorService CLOCK = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "alarm");
        thread.setDaemon(true);
        return thread;
    });

    private final int milliseconds;
    private final Runnable action;

    private Future<?> pending = CompletableFuture.completedFuture(null);
    private long starts;

    public DelayedAction(int milliseconds, Runnable action) {
        this.milliseconds = milliseconds;
        this.action = action;
    }

    /** Starts the delay afresh. */
    public void restart() {
        stop();
        long start = starts;
        Runnable ring = () -> {
            if (start == starts) {
                action.run();
            }
        };
        pending = CLOCK.schedule(() -> Platform.runLater(ring), milliseconds, TimeUnit.MILLISECONDS);
    }

    public void stop() {
        starts++;
        pending.cancel(false);
    }
}
