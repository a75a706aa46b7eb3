package dev.oledsmith.benchmark;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import dev.oledsmith.studio.window.EditorWindow;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import javafx.application.Platform;

/** Times actions in a real window, up to the frame that shows them. */
final class Frames {
    static final int WARM_UP_STEPS = 300;

    private static final int STEPS = 1000;

    private Frames() {}

    /** Starts JavaFX. Its thread would outlive a benchmark that fails, so a failure ends the process. */
    static void start() {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            System.exit(1);
        });
        Platform.startup(() -> Platform.setImplicitExit(false));
    }

    /** An editor builds its panes after its first frame. */
    static void awaitPanes(EditorWindow window) throws Exception {
        while (!onFx(window::isComplete)) {
            Thread.sleep(100);
        }
    }

    static List<Double> steps(IntConsumer step) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int i = 1; i <= WARM_UP_STEPS + STEPS; i++) {
            int number = i;
            times.add(painted(() -> step.accept(number)));
            Thread.sleep(12);
        }
        return times.subList(WARM_UP_STEPS, times.size());
    }

    /** Returns the milliseconds from the action until its frame is laid out, rendered and handed to the window. */
    static double painted(Runnable action) throws Exception {
        var done = new CompletableFuture<Double>();
        Method pulse = Toolkit.getToolkit().getClass().getDeclaredMethod("pulse", boolean.class);
        pulse.setAccessible(true);
        onFx(() -> {
            long start = System.nanoTime();
            action.run();
            Platform.requestNextPulse();
            pulse.invoke(Toolkit.getToolkit(), true);
            return Toolkit.getToolkit()
                    .addRenderJob(new RenderJob(
                            () -> Platform.runLater(() -> done.complete((System.nanoTime() - start) / 1e6))));
        });
        return done.get();
    }

    static <T> T onFx(Callable<T> work) throws Exception {
        var task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}
