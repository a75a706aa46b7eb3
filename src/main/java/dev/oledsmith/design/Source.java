package dev.oledsmith.design;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that a project uses. It is held as an absolute path, so it stays right wherever the project is saved.
 *
 * @param writtenAbsolute whether the project file named it by an absolute path
 */
public record Source(Path file, boolean writtenAbsolute) {
    /** The name of a folder whose files do not last, so that saving copies them wherever they are. */
    public static final String SCRATCH_FOLDER = "oledsmith-pasted";

    public Source {
        file = file.toAbsolutePath().normalize();
    }

    public Source(Path file) {
        this(file, false);
    }

    public boolean isScratch() {
        return IntStream.range(0, file.getNameCount())
                .anyMatch(i -> file.getName(i).toString().equals(SCRATCH_FOLDER));
    }

    /** Returns the path to write in a project file that lies in the folder; with no folder, the absolute path. */
    public String writtenFrom(@Nullable Path folder) {
        boolean relative = folder != null && !writtenAbsolute && Objects.equals(folder.getRoot(), file.getRoot());
        return (folder != null && relative ? folder.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }
}
