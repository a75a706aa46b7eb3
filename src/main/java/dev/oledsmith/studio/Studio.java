package dev.oledsmith.studio;

import dev.oledsmith.io.UserException;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.PastedPictures;
import dev.oledsmith.studio.document.Prompts;
import dev.oledsmith.studio.document.Recovery;
import dev.oledsmith.studio.document.Settings;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.window.EditorWindow;
import dev.oledsmith.studio.window.StartWindow;
import dev.oledsmith.studio.window.WindowManager;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The running designer: a start window, and a window for each open project. UI thread only. */
public final class Studio implements WindowManager {
    private static final String RESTORE = "Restore";
    private static final int LONGEST_UNSEEN_SECONDS = 2;

    private final Settings settings;
    private final Recovery recovery;
    private final BiFunction<Window, Settings, FilePicker> filePickers;
    private final List<EditorWindow> windows = new ArrayList<>();

    private @Nullable StartWindow start;

    public Studio(Path userFolder, BiFunction<Window, Settings, FilePicker> filePickers) {
        this.settings = new Settings(userFolder);
        this.recovery = new Recovery(userFolder, ProcessHandle.current());
        this.filePickers = filePickers;
        Theme.follow(settings);
    }

    /**
     * Goes straight to the editor with a project that was read while JavaFX started. One that is slow, broken or has
     * unsaved work from a crash is opened behind the start window, which shows progress or a failure.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Every failure leads to the start window, which reports it.
    void start(Path file, CompletableFuture<LoadedProject> reading) {
        reading.thenApply(project ->
                        Optional.of(project).filter(read -> unsavedWorkOn(file).isEmpty()))
                .exceptionally(failure -> Optional.empty())
                .completeOnTimeout(Optional.empty(), LONGEST_UNSEEN_SECONDS, TimeUnit.SECONDS)
                .thenAccept(project -> Platform.runLater(() -> {
                    if (project.isPresent()) {
                        show(project.get());
                        settings.addRecentFile(file);
                    } else {
                        showStart();
                        Objects.requireNonNull(start).open(file);
                    }
                }));
    }

    public List<EditorWindow> windows() {
        return List.copyOf(windows);
    }

    /** Tells the user of a failure that nothing else caught. The work stays open. */
    void reportUncaught(Throwable failure) {
        Notice notice = Notice.of(failure instanceof UserException known ? known : UserException.ofFault(failure));
        windows.stream()
                .max(Comparator.comparing(window -> window.stage().isFocused()))
                .ifPresent(window -> window.report(notice));
        if (start != null) {
            start.report(notice);
        }
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Recovery recovery() {
        return recovery;
    }

    @Override
    public FilePicker filePicker(Window owner) {
        return filePickers.apply(owner, settings);
    }

    @Override
    public void showStart() {
        if (start == null) {
            start = new StartWindow(this);
            start.stage().setOnHidden(event -> start = null);
        }
        start.stage().show();
        start.stage().toFront();
    }

    @Override
    public void open(Path chosen, Jobs jobs, Prompts prompts, Consumer<LoadedProject> receiver) {
        Optional<Path> file = Optional.of(chosen.toAbsolutePath().normalize());
        for (EditorWindow window : windows) {
            if (window.workspace().document().file().equals(file)) {
                window.stage().toFront();
                hideStart();
                return;
            }
        }
        jobs.run(
                "Opening " + chosen.getFileName(),
                () -> unsavedWorkOn(chosen),
                unsaved -> load(chosen, unsaved, jobs, prompts, receiver));
    }

    private void load(
            Path chosen,
            Optional<Recovery.RecoveredWork> unsaved,
            Jobs jobs,
            Prompts prompts,
            Consumer<LoadedProject> receiver) {
        Supplier<LoadedProject> load = () -> LoadedProject.fromFile(chosen);
        if (unsaved.isPresent()) {
            Optional<String> answer = prompts.choose(
                    "Restore the unsaved work on " + unsaved.get().name() + "?",
                    "The designer did not close properly. It kept a copy at "
                            + unsaved.get().when() + ".",
                    RESTORE,
                    "Discard It");
            if (answer.isEmpty()) {
                return;
            } else if (answer.get().equals(RESTORE)) {
                load = () -> LoadedProject.recovered(recovery, unsaved.get());
            } else {
                recovery.discard(unsaved.get().id());
            }
        }
        jobs.run("Opening " + chosen.getFileName(), load, project -> {
            settings.addRecentFile(chosen);
            receiver.accept(project);
        });
    }

    @Override
    public void show(LoadedProject project) {
        var window = new EditorWindow(project, this);
        windows.add(window);
        window.stage().setOnHidden(event -> {
            windows.remove(window);
            if (windows.isEmpty()) {
                PastedPictures.sweepLater(settings.folder(), recovery);
            }
        });
        window.show();

        hideStart();
    }

    @Override
    public void quit() {
        if (windows.isEmpty()) {
            hideStart();
        } else {
            windows.get(0).close(this::quit);
        }
    }

    private Optional<Recovery.RecoveredWork> unsavedWorkOn(Path file) {
        Optional<Path> origin = Optional.of(file.toAbsolutePath().normalize());
        return recovery.abandoned().stream()
                .filter(entry -> entry.origin().equals(origin))
                .findFirst();
    }

    private void hideStart() {
        if (start != null) {
            start.stage().hide();
        }
    }
}
