package dev.oledsmith.studio.document;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.render.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Writes the project's file in the background, one save at a time, and asks before it overwrites another's work. */
final class ProjectSaver {
    static final String SAVE = "Save";
    private static final String OVERWRITE = "Overwrite";
    private static final String SAVE_AS = "Save As…";

    private boolean saving;
    private Runnable afterSaving = () -> {};
    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final SavedState saved;
    private final Runnable onSaved;

    ProjectSaver(Editor editor, Services services, Jobs jobs, SavedState saved, Runnable onSaved) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
        this.saved = saved;
        this.onSaved = onSaved;
    }

    boolean isSaving() {
        return saving;
    }

    /** Sets what follows the save that is under way, if that works. */
    void afterSaving(Runnable next) {
        afterSaving = next;
    }

    /** Saves, asking for a file if there is none, and then runs {@code next} if that worked. */
    void save(Runnable next) {
        editor.settle();
        FileStamp stamp = saved.stamp();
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

    void saveAs(Runnable next) {
        editor.settle();
        String name = editor.design().name().replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", "_");
        services.files()
                .save(name + ProjectFile.SUFFIX)
                .flatMap(this::withSuffix)
                .ifPresent(file -> write(file, next));
    }

    /** The dialog asked about replacing the name as typed, not the name with its suffix. */
    private Optional<Path> withSuffix(Path chosen) {
        if (FilePicker.FileType.PROJECTS.matches(chosen)) {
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
        Optional<Path> own = saved.file();
        saving = true;
        jobs.runToEnd(
                "Saving " + file.getFileName(),
                () -> {
                    own.ifPresent(ReadFiles::allowUpdate);
                    ReadFiles.requireUnread(file);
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
                    services.notices()
                            .accept(Notice.of(failure, new Notice.NoticeButton(SAVE_AS, () -> saveAs(() -> {}))));
                });
    }

    private void savedAs(Design written, ProjectFile.Saved result, FileStamp stamp) {
        saving = false;
        saved.set(result.design(), stamp);
        if (editor.design().equals(written) && !written.equals(result.design())) {
            // From now on, use the copies of fonts and images that were put beside the file.
            editor.navigate(state -> state.design().equals(written) ? state.withDesign(result.design()) : state);
        }
        onSaved.run();
        services.settings().addRecentFile(stamp.file());
        services.notices()
                .accept(result.backup()
                        .map(backup -> Notice.warning(
                                "Saving drops comments, so the earlier file is kept as " + backup.getFileName() + "."))
                        .orElse(Notice.info("Saved " + stamp.file().getFileName() + ".")));
    }
}
