package dev.oledsmith.studio.model;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Ties an editor to its file: saving, closing, autosave, and changes made by other programs. UI thread only. */
public final class Document {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't Save";
    private static final String OVERWRITE = "Overwrite";
    private static final String SAVE_AS = "Save As…";

    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");

    /** The design that the file holds, or null if it holds none of this work. */
    private @Nullable Design saved;
    /** The file as it was when last read or written here. */
    private @Nullable FileStamp known;
    /** The last change on the disk that the user was told of. */
    private @Nullable FileStamp noticed;

    private Autosave autosave;
    private boolean saving;
    private Runnable afterSaving = () -> {};

    public Document(Opened opened, Editor editor, Services services, Jobs jobs) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
        this.autosave = new Autosave(services, opened.recoveryId());
        this.saved = opened.recoveryId().isPresent() ? null : editor.design();
        this.known = opened.stamp().orElse(null);
        editor.onDesignChanged(this::updateTitle);
    }

    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    public Optional<Path> file() {
        return Optional.ofNullable(known).map(FileStamp::file);
    }

    public boolean isUnsaved() {
        return !editor.design().equals(saved);
    }

    /** Saves, asking for a file if there is none, and then runs {@code next} if that worked. */
    public void save(Runnable next) {
        editor.settle();
        FileStamp stamp = known;
        if (saving) {
            afterSaving = () -> save(next);
        } else if (stamp == null) {
            saveAs(next);
        } else if (stamp.isCurrent() || !Files.exists(stamp.file())) {
            write(stamp.file(), next);
        } else {
            services.prompts()
                    .choose(
                            "Another program has changed " + stamp.file().getFileName(),
                            "Overwriting it loses those changes.",
                            SAVE_AS,
                            OVERWRITE)
                    .ifPresent(answer -> {
                        if (answer.equals(OVERWRITE)) {
                            write(stamp.file(), next);
                        } else {
                            saveAs(next);
                        }
                    });
        }
    }

    public void saveAs(Runnable next) {
        editor.settle();
        String name = editor.design().name().replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", "_");
        services.files()
                .save(name + ProjectFile.SUFFIX)
                .flatMap(this::withSuffix)
                .ifPresent(file -> write(file, next));
    }

    /** Runs {@code close} once the work is saved or given up; not at all if the user cancels or saving fails. */
    public void close(Runnable close) {
        editor.settle();
        Runnable finish = () -> {
            autosave.end();
            close.run();
        };
        if (saving) {
            afterSaving = () -> close(close);
        } else if (!isUnsaved()) {
            finish.run();
        } else {
            services.prompts()
                    .choose(
                            "Save the changes to " + editor.design().name() + "?",
                            "They are lost if you do not.",
                            SAVE,
                            DISCARD)
                    .ifPresent(answer -> {
                        if (answer.equals(SAVE)) {
                            save(() -> close(close));
                        } else {
                            finish.run();
                        }
                    });
        }
    }

    /** Closes this project, if the user agrees, and takes another in its place. */
    public void replaceWith(Opened opened) {
        close(() -> {
            autosave = new Autosave(services, opened.recoveryId());
            saved = opened.recoveryId().isPresent() ? null : opened.renderer().design();
            known = opened.stamp().orElse(null);
            editor.load(opened.renderer());
            updateTitle();
            services.notices().accept(Notice.info("Opened " + editor.design().name() + "."));
        });
    }

    /** Autosaves, and looks for changes to the file and its assets. Call it every second or two. */
    public void tick() {
        autosave.keep(isUnsaved() ? editor.design() : null, file());
        FileStamp stamp = known;
        Renderer renderer = editor.renderer();
        autosave.inBackground(() -> {
            if (stamp != null && !stamp.isCurrent()) {
                FileStamp now = FileStamp.of(stamp.file());
                services.ui().execute(() -> changedOnDisk(stamp, now));
            }
            if (renderer.assets().isStale()) {
                AssetCache reloaded = new AssetCache().preload(renderer.design());
                services.ui().execute(() -> editor.setAssets(reloaded));
            }
        });
    }

    /** The dialog asked about replacing the name as typed, not the name with its suffix. */
    private Optional<Path> withSuffix(Path chosen) {
        if (FilePicker.Filter.PROJECTS.matches(chosen)) {
            return Optional.of(chosen);
        }
        Path file = chosen.resolveSibling(ProjectFile.nameOf(chosen) + ProjectFile.SUFFIX);
        return Files.exists(file)
                ? services.prompts()
                        .choose(file.getFileName() + " exists", "Overwriting it loses what it holds.", OVERWRITE)
                        .map(answer -> file)
                : Optional.of(file);
    }

    private void write(Path chosen, Runnable next) {
        if (saving) {
            afterSaving = () -> write(chosen, next);
            return;
        }
        Path file = chosen.toAbsolutePath().normalize();
        Renderer written = editor.renderer();
        saving = true;
        jobs.runToEnd(
                "Saving " + file.getFileName(),
                () -> {
                    ProjectFile.Saved result = ProjectFile.save(written.design(), file);
                    written.assets().preload(result.design());
                    return Map.entry(result, FileStamp.of(file));
                },
                result -> {
                    savedAs(written.design(), result.getKey(), result.getValue());
                    next.run();
                    Runnable waiting = afterSaving;
                    afterSaving = () -> {};
                    waiting.run();
                },
                failure -> {
                    saving = false;
                    afterSaving = () -> {};
                    services.notices().accept(Notice.of(failure, new Notice.Offer(SAVE_AS, () -> saveAs(() -> {}))));
                });
    }

    private void savedAs(Design written, ProjectFile.Saved result, FileStamp stamp) {
        saving = false;
        saved = result.design();
        known = stamp;
        if (editor.design().equals(written) && !written.equals(saved)) {
            // From now on, use the copies of fonts and images that were put beside the file.
            editor.navigate(state -> state.design().equals(written) ? state.withDesign(result.design()) : state);
        }
        updateTitle();
        autosave.keep(isUnsaved() ? editor.design() : null, file());
        services.settings().addRecentFile(stamp.file());
        services.notices()
                .accept(result.backup()
                        .map(backup -> Notice.warning(
                                "Saving drops comments, so the earlier file is kept as " + backup.getFileName() + "."))
                        .orElse(Notice.info("Saved " + stamp.file().getFileName() + ".")));
    }

    private void changedOnDisk(FileStamp expected, FileStamp now) {
        if (saving || !expected.equals(known) || now.equals(noticed)) {
            return;
        }
        noticed = now;
        Path name = now.file().getFileName();
        if (!Files.exists(now.file())) {
            saved = null;
            updateTitle();
            services.notices()
                    .accept(Notice.warning(
                            name + " was moved or deleted. Your work is still here.",
                            new Notice.Offer(SAVE, () -> save(() -> {}))));
        } else if (isUnsaved() || !editor.shown().equals(editor.state())) {
            services.notices()
                    .accept(Notice.warning(
                            "Another program has changed " + name + ".",
                            new Notice.Offer("Reload", () -> reload(now.file())),
                            new Notice.Offer("Keep Mine", () -> {})));
        } else {
            reload(now.file());
        }
    }

    /** Reloading is an undo step, so it loses nothing. */
    private void reload(Path file) {
        jobs.run("Reloading " + file.getFileName(), () -> Opened.fromFile(file), opened -> {
            saved = opened.renderer().design();
            known = opened.stamp().orElse(null);
            editor.setAssets(opened.renderer().assets());
            editor.apply(
                    "Reload",
                    state -> ScreenEdits.replaceDesign(state, opened.renderer().design()));
            updateTitle();
            services.notices()
                    .accept(Notice.info("Reloaded " + file.getFileName() + ", which another program changed."));
        });
    }

    private void updateTitle() {
        title.set((isUnsaved() ? "*" : "") + editor.design().name() + " - Oledsmith");
    }
}
