package dev.oledsmith.export.files;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Whose files an export writes. Both texts go into the folder's list, which is committed, so neither has anything of
 * this machine in it.
 *
 * @param project its name, and its id if it has one
 * @param job the target, with the options that give it other files
 * @param file the project's file, if it has been saved
 */
public record ExportOwner(String project, String job, Optional<Path> file) {
    /** For files that are no export of a project, such as the bridge's. */
    public static final ExportOwner NONE = new ExportOwner("", "", Optional.empty());

    public ExportOwner {
        project = GeneratedFileList.cell(project);
        job = GeneratedFileList.cell(job);
    }
}
