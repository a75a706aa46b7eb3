package dev.oledsmith.studio.document;

import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.io.UserException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs slow work off the UI thread. The status bar shows what is running, and offers to cancel it. */
public final class Jobs {
    private final Executor ui;
    private final Consumer<Notice> notices;
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private Supplier<List<Path>> inputs = List::of;

    /** Work under way. A save cannot be cancelled, because its outcome must be known. */
    public record Job(String title, boolean cancellable, Thread thread) {}

    public Jobs(Executor ui, Consumer<Notice> notices) {
        this.ui = ui;
        this.notices = notices;
    }

    /** Returns one thread's worth of ordered background work. The thread ends by itself when idle. */
    static ThreadPoolExecutor newWorker(String name) {
        return new ThreadPoolExecutor(
                0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> daemon(name, task));
    }

    public ObservableList<Job> running() {
        return running;
    }

    /** Names the files that no job may replace. They are asked for as each job starts. */
    void spare(Supplier<List<Path>> files) {
        inputs = files;
    }

    /** Runs work that may be cancelled. A failure becomes a notice. */
    public <T> void run(String title, Supplier<T> work, Consumer<T> done) {
        start(title, true, work, done, failure -> notices.accept(Notice.of(failure)));
    }

    public <T> void runToEnd(String title, Supplier<T> work, Consumer<T> done, Consumer<UserException> failed) {
        start(title, false, work, done, failed);
    }

    /** Interrupts what can be cancelled, and drops its result if one still comes. */
    public void cancel() {
        running.stream().filter(Job::cancellable).forEach(job -> job.thread().interrupt());
        running.removeIf(Job::cancellable);
    }

    private <T> void start(
            String title, boolean cancellable, Supplier<T> work, Consumer<T> done, Consumer<UserException> failed) {
        List<Path> spared = inputs.get();
        Thread thread = daemon(title, () -> {
            Runnable outcome = outcomeOf(() -> ReadFiles.sparing(spared, work), done, failed);
            Thread self = Thread.currentThread();
            ui.execute(() -> {
                if (running.removeIf(job -> job.thread() == self)) {
                    outcome.run();
                }
            });
        });
        running.add(new Job(title, cancellable, thread));
        thread.start();
    }

    private static <T> Runnable outcomeOf(Supplier<T> work, Consumer<T> done, Consumer<UserException> failed) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (UserException e) {
            return () -> failed.accept(e);
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return () -> failed.accept(UserException.ofFault(e));
        }
    }

    private static Thread daemon(String name, Runnable task) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
