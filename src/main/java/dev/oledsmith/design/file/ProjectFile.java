package dev.oledsmith.design.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.design.Design;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Opens and saves {@code NAME.oled.json}. */
public final class ProjectFile {
    public static final String SUFFIX = ".oled.json";

    static final int FORMAT = 1;

    private static final int MOST_MEBIBYTES = 32;

    /**
     * A design as read.
     *
     * @param placeOf gives the file, line and column of one of its elements or assets
     */
    public record Opened(Design design, Function<Object, Optional<String>> placeOf) {}

    /**
     * A design as saved: files from outside its folder are now copies inside it.
     *
     * @param backup where the earlier file was kept, because it had comments and the new one has none
     */
    public record Saved(Design design, Optional<Path> backup) {}

    private ProjectFile() {}

    public static Opened open(Path file) {
        Json json = JsonReader.parse(InputFiles.bytes(file, MOST_MEBIBYTES), file.toString());
        var reader = new DesignReader(folderOf(file));
        return new Opened(reader.read(json, nameOf(file)), reader::placeOf);
    }

    /** Reads a design that has no file of its own, such as a template or the clipboard's. */
    public static Design parse(String text, String place) {
        return new DesignReader(Path.of("")).read(JsonReader.parse(text, place), place);
    }

    /** Returns the JSON form with absolute paths, which {@link #parse} reads back anywhere on this machine. */
    public static String text(Design design) {
        return new DesignWriter(null).write(design);
    }

    /** Saves atomically, after the files that it refers to. */
    public static Saved save(Design design, Path file) {
        var gatherer = new AssetGatherer(folderOf(file));
        Design gathered = gatherer.gather(design);
        byte[] content = new DesignWriter(folderOf(file)).write(gathered).getBytes(UTF_8);
        requireReadable(content, file);
        Map<Path, byte[]> files = new LinkedHashMap<>(gatherer.copies());
        Optional<Path> backup = commentedContent(file).map(earlier -> {
            String name =
                    Words.unique(file.getFileName() + ".bak", "", taken -> Files.exists(file.resolveSibling(taken)));
            files.put(file.resolveSibling(name), earlier);
            return file.resolveSibling(name);
        });
        files.put(file, content);
        ReadFiles.allowUpdate(file);
        AtomicFiles.writeAll(files);
        return new Saved(gathered, backup);
    }

    /** Returns the project name that a file name suggests. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.oled)?(\\.json)?$", "");
        return name.isBlank() ? "untitled" : name;
    }

    /** Follows a link to the file, since its paths are relative to where it really is. */
    private static Path folderOf(Path file) {
        try {
            Path real = Files.isSymbolicLink(file) && Files.isRegularFile(file) ? file.toRealPath() : file;
            return Objects.requireNonNullElse(real.toAbsolutePath().normalize().getParent(), real);
        } catch (IOException e) {
            throw UserException.ofFile(file, "read", e);
        }
    }

    /** A file past the reader's limits must not replace one that opens. Small ones cannot be past them. */
    private static void requireReadable(byte[] content, Path file) {
        if (content.length > MOST_MEBIBYTES << 20) {
            throw new UserException(
                    file.toString(),
                    "the project would be larger than the limit of " + MOST_MEBIBYTES + " MiB",
                    "Remove some images or screens.");
        }
        if (content.length > 4 << 20) {
            JsonReader.parse(content, file.toString());
        }
    }

    private static Optional<byte[]> commentedContent(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        return Optional.of(InputFiles.bytes(file, MOST_MEBIBYTES))
                .filter(bytes -> JsonReader.hasComments(InputFiles.asciiText(bytes)));
    }
}
