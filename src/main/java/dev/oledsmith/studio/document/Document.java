package dev.oledsmith.studio.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;

/** Ties an editor to its file, from opening to closing. UI thread only. */
public final class Document {
    private static final String DISCARD = "Don't Save";

    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final SavedState saved;
    private final ProjectSaver saver;
    private final DiskWatcher watcher;
    private Autosave autosave;

    public Document(LoadedProject opened, Editor editor, Services services, Jobs jobs) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
        this.autosave = new Autosave(services, opened.recoveryId());
        this.saved = new SavedState(editor, opened);
        this.saver = new ProjectSaver(editor, services, jobs, saved, this::keepRecoveryCopy);
        this.watcher = new DiskWatcher(editor, services, jobs, saved, saver);
        jobs.spare(() -> Stream.concat(saved.file().stream(), editor.design().files().stream())
                .toList());
    }

    public ReadOnlyStringProperty title() {
        return saved.title();
    }

    public Optional<Path> file() {
        return saved.file();
    }

    public boolean isUnsaved() {
        return saved.isUnsaved();
    }

    /** Saves, asking for a file if there is none, and then runs {@code next} if that worked. */
    public void save(Runnable next) {
        saver.save(next);
    }

    public void saveAs(Runnable next) {
        saver.saveAs(next);
    }

    /**
     * Runs {@code close} once the work is saved or given up; not at all if the user cancels or saving fails. Jobs that
     * are under way are cancelled then, so that their results cannot land in the next project.
     */
    public void close(Runnable close) {
        editor.settle();
        Runnable finish = () -> {
            autosave.end();
            jobs.cancel();
            close.run();
        };
        if (saver.isSaving()) {
            saver.afterSaving(() -> close(close));
        } else if (!isUnsaved()) {
            finish.run();
        } else {
            services.prompts()
                    .choose(
                            "Save the changes to " + editor.design().name() + "?",
                            "They are lost if you do not.",
                            ProjectSaver.SAVE,
                            DISCARD)
                    .ifPresent(answer -> {
                        if (answer.equals(ProjectSaver.SAVE)) {
                            save(() -> close(close));
                        } else {
                            finish.run();
                        }
                    });
        }
    }

    /** Closes this project, if the user agrees, and takes another in its place. */
    public void replaceWith(LoadedProject opened) {
        close(() -> {
            autosave = new Autosave(services, opened.recoveryId());
            saved.reset(opened);
            editor.load(opened.renderer());

            services.notices().accept(Notice.info("Opened " + editor.design().name() + "."));
        });
    }

    /** Autosaves, and looks for changes to the file and its assets. Call it every second or two. */
    public void tick() {
        keepRecoveryCopy();
        watcher.check();
    }

    private void keepRecoveryCopy() {
        autosave.keep(isUnsaved() ? editor.design() : null, file());
    }
}
