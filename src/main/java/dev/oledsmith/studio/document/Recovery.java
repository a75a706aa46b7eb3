package dev.oledsmith.studio.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.Design;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Autosaved copies of unsaved work. A copy whose designer is no longer running is what a crash left behind. */
public final class Recovery {
    private static final String NOTE_SUFFIX = ".origin";

    private static final int LARGEST_MEBIBYTES = 256;

    private final Path folder;
    private final String owner;

    /**
     * Work to offer back.
     *
     * @param origin the file that it was opened from or last saved to, if any
     */
    public record RecoveredWork(String id, String name, Optional<Path> origin, Instant written) {
        /** Returns the local time at which it was written. */
        public String when() {
            return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").format(written.atZone(ZoneId.systemDefault()));
        }
    }

    public Recovery(Path userFolder, ProcessHandle process) {
        this.folder = userFolder.resolve("recovery");
        this.owner = ownerMark(process);
    }

    void write(String id, Design design, Optional<Path> origin) {
        String note = JsonWriter.write(JsonWriter.object(
                "name", design.name(),
                "origin", origin.map(Path::toString).orElse(null),
                "owner", owner,
                "written", Instant.now().toString()));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(copyOf(id), ProjectFile.text(design).getBytes(UTF_8));
        files.put(folder.resolve(id + NOTE_SUFFIX), note.getBytes(UTF_8));
        AtomicFiles.writeAll(files);
    }

    public void discard(String id) {
        AtomicFiles.discard(folder.resolve(id + NOTE_SUFFIX));
        AtomicFiles.discard(copyOf(id));
    }

    /** Tells whether any copy, of any designer, holds a text such as the name of a file. */
    public boolean mentions(String text) {
        return UserFolder.list(folder, ProjectFile.SUFFIX).stream()
                .anyMatch(copy -> new String(InputFiles.bytes(copy, LARGEST_MEBIBYTES), UTF_8).contains(text));
    }

    public Design read(RecoveredWork entry) {
        return ProjectFile.open(copyOf(entry.id())).design();
    }

    /** Returns the copies that no running designer owns, newest first. */
    public List<RecoveredWork> abandoned() {
        return UserFolder.list(folder, NOTE_SUFFIX).stream()
                .flatMap(note -> abandoned(note).stream())
                .sorted(Comparator.comparing(RecoveredWork::written).reversed())
                .toList();
    }

    private Optional<RecoveredWork> abandoned(Path noteFile) {
        try {
            Json note = JsonReader.parse(InputFiles.bytes(noteFile, 1), noteFile.toString());
            String mark = note.get("owner").asText();
            boolean running = ProcessHandle.of(Long.parseLong(mark.substring(0, mark.indexOf(' '))))
                    .filter(process -> ownerMark(process).equals(mark))
                    // A process that was killed but not yet reaped is still listed, with no command.
                    .flatMap(process -> process.info().command())
                    .isPresent();
            var entry = new RecoveredWork(
                    noteFile.getFileName().toString().replace(NOTE_SUFFIX, ""),
                    note.get("name").asText(),
                    note.find("origin").map(Json::asText).map(Path::of),
                    Instant.parse(note.get("written").asText()));
            return running ? Optional.empty() : Optional.of(entry);
        } catch (UserException | DateTimeException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // A damaged note must not hide the others. Its copy stays in the folder, as an ordinary project file.
            return Optional.empty();
        }
    }

    private Path copyOf(String id) {
        return folder.resolve(id + ProjectFile.SUFFIX);
    }

    /** Process ids are used again, so the start time is part of the mark. */
    private static String ownerMark(ProcessHandle process) {
        return process.pid() + " "
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
