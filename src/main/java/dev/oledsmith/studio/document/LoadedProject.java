package dev.oledsmith.studio.document;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.FileStamp;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A project that is ready for a window, with its fonts and images loaded.
 *
 * @param stamp its file as it was when read; nothing for a project that has never been saved
 * @param recoveryId the autosaved copy that it comes from, which makes it unsaved work
 */
public record LoadedProject(Renderer renderer, Optional<FileStamp> stamp, Optional<String> recoveryId) {
    public static LoadedProject fresh(Design design) {
        return new LoadedProject(loaded(design), Optional.empty(), Optional.empty());
    }

    public static LoadedProject fromFile(Path file) {
        FileStamp stamp = FileStamp.of(file.toAbsolutePath().normalize());
        return new LoadedProject(loaded(ProjectFile.open(file).design()), Optional.of(stamp), Optional.empty());
    }

    public static LoadedProject recovered(Recovery recovery, Recovery.RecoveredWork entry) {
        return new LoadedProject(
                loaded(recovery.read(entry)), entry.origin().map(FileStamp::of), Optional.of(entry.id()));
    }

    private static Renderer loaded(Design design) {
        return new Renderer(design, new AssetCache().preload(design));
    }
}
