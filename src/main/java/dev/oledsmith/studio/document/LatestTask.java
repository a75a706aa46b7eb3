package dev.oledsmith.studio.document;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Computes something off the UI thread, for the newest request only. Results arrive on the UI thread. */
public final class LatestTask<T> {
    private final Executor ui;
    private final Consumer<T> listener;
    private final ThreadPoolExecutor worker = Jobs.newWorker("latest");
    private final AtomicLong newest = new AtomicLong();

    public LatestTask(Executor ui, Consumer<T> listener) {
        this.ui = ui;
        this.listener = listener;
    }

    /** A result that was overtaken while it was being computed is still delivered, so a long drag shows progress. */
    public void submit(Supplier<T> computation) {
        long request = newest.incrementAndGet();
        worker.execute(() -> {
            if (request == newest.get()) {
                T result = computation.get();
                ui.execute(() -> listener.accept(result));
            }
        });
    }
}
