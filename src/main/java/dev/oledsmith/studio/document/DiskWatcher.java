package dev.oledsmith.studio.document;

import dev.oledsmith.design.edit.ScreenEdits;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Notices when another program changes the project's file, its fonts or its images. */
final class DiskWatcher {
    /** The last change on the disk that the user was told of. */
    private @Nullable FileStamp noticed;

    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final SavedState saved;
    private final ProjectSaver saver;
    private final LatestTask<Runnable> looker;

    DiskWatcher(Editor editor, Services services, Jobs jobs, SavedState saved, ProjectSaver saver) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
        this.saved = saved;
        this.saver = saver;
        this.looker = new LatestTask<>(services.ui(), Runnable::run);
    }

    /** Looks at the disk in the background, and acts on the UI thread. */
    void check() {
        FileStamp stamp = saved.stamp();
        Renderer renderer = editor.savedRenderer();
        int project = editor.projectNumber();
        looker.submit(() -> {
            FileStamp now = stamp == null ? null : FileStamp.of(stamp.file());
            AssetCache reloaded = renderer.assets().isStale() ? new AssetCache().preload(renderer.design()) : null;
            return () -> {
                if (reloaded != null && project == editor.projectNumber()) {
                    editor.setAssets(reloaded);
                }
                if (stamp != null && now != null && !now.equals(stamp)) {
                    changedOnDisk(stamp, now);
                }
            };
        });
    }

    private void changedOnDisk(FileStamp expected, FileStamp now) {
        if (saver.isSaving() || !expected.equals(saved.stamp()) || now.equals(noticed)) {
            return;
        }
        noticed = now;
        Path name = now.file().getFileName();
        if (!Files.exists(now.file())) {
            saved.set(null, expected);
            services.notices()
                    .accept(Notice.warning(
                            name + " was moved or deleted. Your work is still here.",
                            new Notice.NoticeButton(ProjectSaver.SAVE, () -> saver.save(() -> {}))));
        } else if (saved.isUnsaved() || !editor.shown().equals(editor.state())) {
            services.notices()
                    .accept(Notice.warning(
                            "Another program has changed " + name + ".",
                            new Notice.NoticeButton("Reload", () -> reload(now.file())),
                            new Notice.NoticeButton("Keep Mine", () -> {})));
        } else {
            reload(now.file());
        }
    }

    /** Reloading is an undo step, so it loses nothing. */
    private void reload(Path file) {
        jobs.run("Reloading " + file.getFileName(), () -> LoadedProject.fromFile(file), opened -> {
            saved.reset(opened);
            editor.setAssets(opened.renderer().assets());
            editor.apply(
                    "Reload",
                    state -> ScreenEdits.replaceDesign(state, opened.renderer().design()));

            services.notices()
                    .accept(Notice.info("Reloaded " + file.getFileName() + ", which another program changed."));
        });
    }
}
