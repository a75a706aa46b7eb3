package dev.oledsmith.studio.document;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.FileStamp;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** What a project's file holds, and so whether the editor has unsaved work. */
final class SavedState {
    private final Editor editor;
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");

    /** The design that the file holds, or null if it holds none of this work. */
    private @Nullable Design design;

    private @Nullable FileStamp stamp;

    SavedState(Editor editor, LoadedProject project) {
        this.editor = editor;
        reset(project);
        editor.onDesignChanged(this::updateTitle);
    }

    ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** Returns the file as it was when last read or written here. */
    @Nullable
    FileStamp stamp() {
        return stamp;
    }

    Optional<Path> file() {
        return Optional.ofNullable(stamp).map(FileStamp::file);
    }

    boolean isUnsaved() {
        return !editor.design().equals(design);
    }

    void reset(LoadedProject project) {
        set(
                project.recoveryId().isPresent() ? null : project.renderer().design(),
                project.stamp().orElse(null));
    }

    void set(@Nullable Design held, @Nullable FileStamp file) {
        design = held;
        stamp = file;
        updateTitle();
    }

    private void updateTitle() {
        title.set((isUnsaved() ? "*" : "") + editor.design().name() + " - Oledsmith");
    }
}
