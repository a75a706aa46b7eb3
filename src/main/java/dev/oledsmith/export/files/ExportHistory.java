package dev.oledsmith.export.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Folders;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which project file last exported to which folder, on this machine. A name alone cannot tell a renamed project from
 * another one, nor a project from its copy. Without this history, names decide.
 */
final class ExportHistory {
    private static final int MOST_EXPORTS = 200;
    private static final int MOST_MEBIBYTES = 4;
    private static final int CELLS = 4;

    private final Path store = UserFolder.cache().resolve("exports.tsv");
    private final List<PastExport> exports = new ArrayList<>();
    private final PastExport now;

    private record PastExport(String folder, String file, String project, String job) {}

    ExportHistory(Path folder, ExportOwner owner) {
        now = new PastExport(
                cell(folder), owner.file().map(ExportHistory::cell).orElse(""), owner.project(), owner.job());
        try {
            InputFiles.asciiText(InputFiles.earlierOutput(store, MOST_MEBIBYTES))
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(cells -> cells.length == CELLS)
                    .forEach(cells -> exports.add(new PastExport(cells[0], cells[1], cells[2], cells[3])));
        } catch (UserException e) {
            // Nothing has been exported yet.
        }
    }

    /** Tells whether a file in the folder's list came from the project that exports now. */
    boolean isOurs(GeneratedFileList.ListedFile entry) {
        return isSameProject(entry.project(), entry.job());
    }

    private boolean isSameProject(String project, String job) {
        Optional<String> lastFile = exports.stream()
                .filter(past -> past.folder().equals(now.folder())
                        && past.project().equals(project)
                        && past.job().equals(job))
                .map(PastExport::file)
                .findFirst();
        if (lastFile.isEmpty() || now.file().isEmpty()) {
            return project.equals(now.project());
        }
        return lastFile.get().equals(now.file())
                || (project.equals(now.project()) && !new File(lastFile.get()).exists());
    }

    /** A project takes the place of another of its name only by force, or its next export would delete that one's files. */
    void addThisExport(boolean force) {
        if (now.file().isEmpty() || !(force || isSameProject(now.project(), now.job()))) {
            return;
        }
        String text = Stream.concat(Stream.of(now), exports.stream())
                .distinct()
                .limit(MOST_EXPORTS)
                .map(past -> past.folder() + "\t" + past.file() + "\t" + past.project() + "\t" + past.job() + "\n")
                .collect(Collectors.joining());
        try {
            AtomicFiles.writeUnsynced(store, text.getBytes(UTF_8));
        } catch (UserException e) {
            // Builds often run with no home folder.
        }
    }

    private static String cell(Path path) {
        return GeneratedFileList.cell(Folders.realPath(path).toString());
    }
}
