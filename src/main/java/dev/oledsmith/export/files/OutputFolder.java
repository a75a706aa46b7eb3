package dev.oledsmith.export.files;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UserException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts generated files on the disk: all or none, and never over a file that somebody else made. */
public final class OutputFolder {
    private OutputFolder() {}

    /** Returns the files in the way that no export wrote. */
    public static List<Path> foreignFiles(Path folder, List<OutputFile> files) {
        var generated = GeneratedFileList.read(folder);
        return changes(folder, files).stream()
                .filter(file -> !file.role().becomesTheUsers() && !generated.lists(file))
                .map(file -> folder.resolve(file.path()))
                .filter(path -> Files.isRegularFile(path) && !GeneratedNotice.isGenerated(path))
                .toList();
    }

    /** Returns the files that differ from the design or are missing. A user is free to delete an example. */
    public static List<Path> staleFiles(Path folder, List<OutputFile> files) {
        return changes(folder, files).stream()
                .filter(file -> file.role() != OutputFile.FileRole.EXAMPLE || Files.exists(folder.resolve(file.path())))
                .map(file -> folder.resolve(file.path()))
                .toList();
    }

    /** Returns the paths of all the files, whether or not they had to change. */
    public static List<Path> write(Path folder, List<OutputFile> files, boolean force) {
        List<Path> foreign = force ? List.of() : foreignFiles(folder, files);
        if (!foreign.isEmpty()) {
            throw new UserException(
                    foreign.get(0).toString(),
                    "Oledsmith did not write this file, so nothing was exported",
                    "Choose another folder, or add --force to replace it.");
        }
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        GeneratedFileList.read(folder)
                .extended(files)
                .ifPresent(text -> contents.put(folder.resolve(GeneratedFileList.NAME), text));
        changes(folder, files).forEach(file -> contents.put(folder.resolve(file.path()), file.content()));
        AtomicFiles.writeAll(contents);
        return files.stream().map(file -> folder.resolve(file.path())).toList();
    }

    private static List<OutputFile> changes(Path folder, List<OutputFile> files) {
        return files.stream()
                .filter(file -> isDue(folder.resolve(file.path()), file))
                .toList();
    }

    private static boolean isDue(Path path, OutputFile file) {
        if (!Files.isRegularFile(path)) {
            return true;
        }
        return switch (file.role()) {
            case BINARY -> !AtomicFiles.holds(path, file.content());
            case SOURCE -> !GeneratedNotice.holdsText(path, file.content());
            case EXAMPLE -> !GeneratedNotice.holdsText(path, file.content()) && GeneratedNotice.isUneditedExample(path);
            case SETTINGS -> false;
        };
    }
}
