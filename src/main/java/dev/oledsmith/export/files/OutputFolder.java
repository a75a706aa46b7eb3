package dev.oledsmith.export.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Folders;
import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.io.ScratchFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One export's work in a folder. It never touches a file that somebody else made, nor anything outside the folder. */
public final class OutputFolder {
    private final Path folder;
    private final List<OutputFile> files;
    private final ExportOwner owner;
    private final ExportHistory history;
    private final List<GeneratedFileList.ListedFile> listed;
    private final Map<String, List<GeneratedFileList.ListedFile>> listedByPath;
    private final Set<String> paths;

    /** The files whose content on the disk is not the design's, and is not the user's to keep. */
    private final Set<OutputFile> due;

    /** A file that only the user can agree to replace. {@code reason} is in lower case, with no full stop. */
    public record Obstacle(Path file, String reason, String cure) {}

    /** Looks at the folder as it is now. */
    public OutputFolder(Path folder, List<OutputFile> files, ExportOwner owner) {
        this.folder = folder;
        this.files = files;
        this.owner = owner;
        history = new ExportHistory(folder, owner);
        listed = GeneratedFileList.read(folder).entries();
        listedByPath = listed.stream().collect(Collectors.groupingBy(entry -> key(entry.path())));
        paths = files.stream().map(file -> key(file.path())).collect(Collectors.toSet());
        due = files.stream().filter(this::isDue).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Writes files that belong to no project, and returns their paths. */
    public static List<Path> write(Path folder, List<OutputFile> files, boolean force) {
        var output = new OutputFolder(folder, files, ExportOwner.NONE);
        output.write(force);
        return output.paths();
    }

    /** Returns the paths of all the files, whether or not they have to change. */
    public List<Path> paths() {
        return files.stream().map(this::pathOf).toList();
    }

    /** Returns the files in the way, or fails if the export is one that nobody can agree to. */
    public List<Obstacle> obstacles() {
        Folders.requireDirect(folder, folder.resolve(GeneratedFileList.NAME));
        for (OutputFile file : due) {
            Folders.requireDirect(folder, pathOf(file));
            ReadFiles.requireUnread(pathOf(file));
        }
        return due.stream()
                .filter(file -> !file.role().becomesTheUsers())
                .flatMap(file -> obstacleTo(file).stream())
                .toList();
    }

    /** Returns the files that an export would write or delete. A user is free to delete an example. */
    public List<Path> staleFiles() {
        return Stream.concat(
                        due.stream()
                                .filter(file -> file.role() != OutputFile.FileRole.EXAMPLE
                                        || (Files.exists(pathOf(file))
                                                && otherProject(file).isEmpty()))
                                .map(this::pathOf),
                        outdated().stream().filter(this::isUnedited).map(this::pathOf))
                .toList();
    }

    /** Brings the folder up to date. Returns notes on what it deleted or left, as sentences that start in lower case. */
    public List<String> write(boolean force) {
        List<Obstacle> obstacles = obstacles();
        if (!force && !obstacles.isEmpty()) {
            Obstacle first = obstacles.get(0);
            throw new UserException(
                    first.file().toString(),
                    first.reason() + ", so nothing was exported",
                    first.cure() + ", or add --force to replace it.");
        }
        List<String> notes = new ArrayList<>();
        Map<OutputFile, String> othersExamples = new LinkedHashMap<>();
        due.stream()
                .filter(file -> !force && file.role() == OutputFile.FileRole.EXAMPLE)
                .forEach(file -> otherProject(file).ifPresent(project -> othersExamples.put(file, project)));
        othersExamples.forEach((file, project) ->
                notes.add(file.path() + " stays, as it is the example of another project, " + project + "."));
        List<GeneratedFileList.ListedFile> outdated = outdated();
        List<GeneratedFileList.ListedFile> entries = entriesAfter(othersExamples.keySet(), force);

        // The list goes first and keeps the outdated files until they are gone, so a killed export loses track of none.
        Map<Path, byte[]> contents = new LinkedHashMap<>(list(Stream.concat(entries.stream(), outdated.stream())));
        due.stream()
                .filter(file -> !othersExamples.containsKey(file))
                .forEach(file -> contents.put(pathOf(file), file.content()));
        AtomicFiles.writeAll(contents);
        history.addThisExport(force);
        paths().stream()
                .map(path -> requireNonNull(path.toAbsolutePath().getParent()))
                .distinct()
                .filter(parent -> Folders.holdsDirectly(folder, parent))
                .forEach(ScratchFiles::sweep);
        if (!outdated.isEmpty()) {
            outdated.forEach(entry -> notes.add(delete(entry)));
            AtomicFiles.writeAll(list(entries.stream()));
        }
        return notes;
    }

    private Optional<Obstacle> obstacleTo(OutputFile file) {
        Path path = pathOf(file);
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        if (entriesOf(file).isEmpty() && !GeneratedNotice.isGenerated(path)) {
            return Optional.of(new Obstacle(path, "Oledsmith did not write this file", "Choose another folder"));
        }
        return otherProject(file)
                .map(project -> new Obstacle(
                        path,
                        "this file is from another project, " + project,
                        "Give this project a name or an \"id\" of its own, choose another folder"));
    }

    /** Returns the quoted name of the project that a file on the disk came from, if that is not this one. */
    private Optional<String> otherProject(OutputFile file) {
        if (owner.project().isEmpty() || file.isRuntime() || !Files.isRegularFile(pathOf(file))) {
            return Optional.empty();
        }
        List<GeneratedFileList.ListedFile> owned = entriesOf(file).stream()
                .filter(entry -> !entry.project().isEmpty())
                .toList();
        if (!owned.isEmpty()) {
            return owned.stream()
                    .filter(entry -> !history.isOurs(entry))
                    .map(GeneratedFileList.ListedFile::project)
                    .findFirst()
                    .map(project -> project.equals(owner.project())
                            ? "also called " + Words.quoted(project)
                            : Words.quoted(project));
        }
        Optional<String> ours = GeneratedNotice.projectOf(new String(file.content(), UTF_8));
        return GeneratedNotice.projectOf(GeneratedNotice.read(pathOf(file)))
                .filter(theirs -> ours.isPresent() && !ours.get().equals(theirs))
                .map(Words::quoted);
    }

    /** Returns the files that this job wrote before, and that are still there though no job wants them now. */
    private List<GeneratedFileList.ListedFile> outdated() {
        return listed.stream()
                .filter(entry -> isOfThisJob(entry) && !entry.isExample() && !paths.contains(key(entry.path())))
                .filter(entry ->
                        listedByPath.getOrDefault(key(entry.path()), List.of()).size() == 1)
                .filter(this::isOnDisk)
                .toList();
    }

    private List<GeneratedFileList.ListedFile> entriesAfter(Set<OutputFile> leftAlone, boolean force) {
        List<OutputFile> ours = files.stream()
                .filter(file -> !leftAlone.contains(file) && needsEntry(file))
                .toList();
        Set<GeneratedFileList.ListedFile> replaced = new HashSet<>();
        for (OutputFile file : ours) {
            // A file that two projects make alike is of both, until one of them is forced.
            entriesOf(file).stream()
                    .filter(entry -> force
                            || due.contains(file)
                            || entry.project().isEmpty()
                            || (!entry.project().equals(owner.project()) && history.isOurs(entry)))
                    .forEach(replaced::add);
        }
        return Stream.concat(
                        listed.stream()
                                .filter(entry -> !replaced.contains(entry))
                                .filter(entry -> !isOfThisJob(entry)
                                        || (entry.isExample() && !paths.contains(key(entry.path())))),
                        ours.stream().map(file -> GeneratedFileList.ListedFile.of(file, owner)))
                .toList();
    }

    private boolean needsEntry(OutputFile file) {
        if (owner.project().isEmpty()) {
            return !file.role().becomesTheUsers() && !GeneratedNotice.hasNotice(file.content());
        }
        return switch (file.role()) {
            case SOURCE, BINARY -> !file.isRuntime();
            case EXAMPLE -> due.contains(file) || GeneratedNotice.isUneditedExample(pathOf(file));
            case SETTINGS -> false;
        };
    }

    private Map<Path, byte[]> list(Stream<GeneratedFileList.ListedFile> entries) {
        var list = new GeneratedFileList(entries.toList());
        Path file = folder.resolve(GeneratedFileList.NAME);
        boolean current = Files.isRegularFile(file)
                ? GeneratedNotice.holdsText(file, list.content())
                : list.entries().isEmpty();
        return current ? Map.of() : Map.of(file, list.content());
    }

    private String delete(GeneratedFileList.ListedFile entry) {
        if (!isUnedited(entry)) {
            return "the export no longer has " + entry.path() + ", which stays since it was edited or is in use.";
        }
        try {
            Files.delete(pathOf(entry));
        } catch (IOException e) {
            throw UserException.ofFile(pathOf(entry), "delete", e);
        }
        return "deleted " + entry.path() + ", which the export no longer has.";
    }

    private boolean isOfThisJob(GeneratedFileList.ListedFile entry) {
        return !entry.project().isEmpty()
                && entry.project().equals(owner.project())
                && entry.job().equals(owner.job())
                && history.isOurs(entry);
    }

    /** The list may be anyone's, so it can name anything. */
    private boolean isOnDisk(GeneratedFileList.ListedFile entry) {
        try {
            return Folders.holdsDirectly(folder, pathOf(entry)) && Files.isRegularFile(pathOf(entry));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private boolean isUnedited(GeneratedFileList.ListedFile entry) {
        return GeneratedNotice.hasChecksum(pathOf(entry), entry.checksum()) && !ReadFiles.includes(pathOf(entry));
    }

    private boolean isDue(OutputFile file) {
        Path path = pathOf(file);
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

    private List<GeneratedFileList.ListedFile> entriesOf(OutputFile file) {
        return listedByPath.getOrDefault(key(file.path()), List.of());
    }

    private Path pathOf(OutputFile file) {
        return folder.resolve(file.path());
    }

    private Path pathOf(GeneratedFileList.ListedFile entry) {
        return folder.resolve(entry.path());
    }

    /** Ignores case, as the file systems of Windows and macOS do. */
    private static String key(String path) {
        return Words.lower(GeneratedFileList.cell(path));
    }
}
