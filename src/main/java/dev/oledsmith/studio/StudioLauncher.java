package dev.oledsmith.studio;

import dev.oledsmith.io.UnpackFolder;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.studio.document.BackgroundWrites;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.NativeFilePicker;
import dev.oledsmith.studio.window.EditorWindow;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts the designer and waits for it to end, or says why it cannot start. */
public final class StudioLauncher {
    /** Held here because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final String NO_DISPLAY_CURE =
            "Run it in a desktop session, or over `ssh -X`. Commands such as `render` and `export` need no display.";

    private static final int TRAINING_MILLISECONDS = 1000;

    private static final int TRAINING_POLLS = 300;

    private StudioLauncher() {}

    /** JavaFX makes this class itself. The main class must not be one, as JavaFX is on the class path. */
    public static final class App extends Application {
        private static Consumer<Studio> opening = studio -> {};

        @Override
        public void start(Stage unused) {
            var studio = new Studio(UserFolder.path(), NativeFilePicker::new);
            Thread.setDefaultUncaughtExceptionHandler(reportingTo(studio::reportUncaught, Platform::runLater));
            opening.accept(studio);
            // It holds the first project.
            opening = later -> {};
        }

        @Override
        public void stop() {
            BackgroundWrites.finish();
        }
    }

    /** Logs each failure and shows it. A failure to show one is only logged, as showing that would fail in turn. */
    static Thread.UncaughtExceptionHandler reportingTo(Consumer<Throwable> user, Executor uiThread) {
        Logger log = Logger.getLogger("oledsmith");
        return (thread, failure) -> {
            log.log(Level.SEVERE, "Uncaught in " + thread.getName(), failure);
            uiThread.execute(() -> {
                try {
                    user.accept(failure);
                } catch (RuntimeException | LinkageError e) {
                    log.log(Level.SEVERE, "Cannot show it", e);
                }
            });
        };
    }

    public static void launch(@Nullable Path file) {
        if (System.getProperty("os.name").equals("Linux")
                && Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
            throw new UserException("the designer needs a display, and DISPLAY is not set", NO_DISPLAY_CURE);
        }
        run(file == null ? Studio::showStart : opening(file));
    }

    /**
     * Opens the start window and a project with no display, and ends once they are drawn. It needs Monocle. It ends at
     * the first failure too, as on a server that lacks the designer's system libraries.
     */
    public static void train(Path file) {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "headless.geometry",
                        "1920x1200-32",
                        "prism.order",
                        "sw")
                .forEach(System::setProperty);
        Consumer<Studio> endingAtAFailure = studio ->
                Thread.setDefaultUncaughtExceptionHandler(reportingTo(failure -> Platform.exit(), Runnable::run));
        run(endingAtAFailure.andThen(opening(file)).andThen(studio -> endTraining(studio, TRAINING_POLLS)));
    }

    /** The start window comes second, since an editor that opens hides it. */
    private static void endTraining(Studio studio, int pollsLeft) {
        if (pollsLeft > 0 && studio.windows().stream().noneMatch(EditorWindow::isComplete)) {
            new DelayedAction(TRAINING_MILLISECONDS / 10, () -> endTraining(studio, pollsLeft - 1)).restart();
        } else {
            studio.showStart();
            new DelayedAction(2 * TRAINING_MILLISECONDS, Platform::exit).restart();
        }
    }

    /** Starts reading a project now, beside JavaFX's own start. */
    private static Consumer<Studio> opening(Path file) {
        CompletableFuture<LoadedProject> reading =
                CompletableFuture.supplyAsync(() -> LoadedProject.fromFile(file), StudioLauncher::inBackground);
        return studio -> studio.start(file, reading);
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "Starting");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(Consumer<Studio> opening) {
        App.opening = opening;
        // JavaFX warns at every start that it is on the class path.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        if (System.getProperty("javafx.cachedir") == null) {
            System.setProperty("javafx.cachedir", UnpackFolder.of("javafx").toString());
        }
        try {
            Application.launch(App.class);
        } catch (RuntimeException | LinkageError e) {
            throw explained(e);
        }
    }

    static UserException explained(Throwable failure) {
        String messages = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(Throwable::toString)
                .collect(Collectors.joining("\n"));
        if (messages.contains("Unable to open DISPLAY")) {
            return new UserException("the designer cannot open the display that DISPLAY names", NO_DISPLAY_CURE);
        }
        if (Pattern.compile("GTK|UnsatisfiedLinkError|no fonts|No toolkit found")
                .matcher(messages)
                .find()) {
            return new UserException(
                    "the designer needs GTK 3 and a font, and cannot load them",
                    "Debian, Ubuntu: sudo apt install libgtk-3-0 libxtst6 fonts-dejavu-core. "
                            + "Fedora: sudo dnf install gtk3 libXtst dejavu-sans-fonts.");
        }
        return UserException.ofFault(Objects.requireNonNullElse(failure.getCause(), failure));
    }
}
