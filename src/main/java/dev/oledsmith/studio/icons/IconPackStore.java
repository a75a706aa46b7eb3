package dev.oledsmith.studio.icons;

import dev.oledsmith.image.icons.IconPack;
import dev.oledsmith.image.icons.SvgArchive;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The user's icon packs. Each is copied into the settings folder, so that what it was made from may go. */
final class IconPackStore {
    private static final List<String> SUFFIXES = List.of(".json", ".zip");
    private static final int LONGEST_NAME = 60;

    private final Path folder;

    /** A pack that has been read, and the file that keeping it would write. */
    @SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
    record NewPack(IconPack pack, byte[] content) {
        NewPack withName(String name) {
            return new NewPack(pack.withName(name), content);
        }

        private String fileName() {
            return pack.name() + (SvgArchive.isZip(content) ? ".zip" : ".json");
        }
    }

    IconPackStore(Path settingsFolder) {
        this.folder = settingsFolder.resolve("icon-packs");
    }

    /** Reads an Iconify JSON file or package, or a folder or ZIP file of SVGs. */
    static NewPack read(Path source) {
        Path inPackage = source.resolve("icons.json");
        if (Files.isRegularFile(inPackage) && Files.isRegularFile(source.resolve("info.json"))) {
            return read(inPackage);
        }
        boolean isFolder = Files.isDirectory(source);
        byte[] content = isFolder ? SvgArchive.pack(source) : InputFiles.bytes(source, IconPack.MOST_MEBIBYTES);
        IconPack pack = IconPack.read(content, source);
        return new NewPack(pack, content).withName(fit(isFolder ? nameOf(source) : pack.name()));
    }

    /** Lists the packs' names, without reading them. */
    List<String> names() {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(file -> !file.startsWith(".") && SUFFIXES.stream().anyMatch(file::endsWith))
                .map(file -> file.substring(0, file.lastIndexOf('.')))
                .distinct()
                .sorted()
                .toList();
    }

    IconPack load(String name) {
        Path file = files(name).filter(Files::exists).findFirst().orElse(folder.resolve(name));
        return IconPack.read(InputFiles.bytes(file, IconPack.MOST_MEBIBYTES), file)
                .withName(name);
    }

    /** Tells whether keeping a pack would replace a different one. */
    boolean wouldReplace(NewPack added) {
        return names().contains(added.pack().name())
                && !AtomicFiles.holds(folder.resolve(added.fileName()), added.content());
    }

    void keep(NewPack added) {
        Path file = folder.resolve(added.fileName());
        AtomicFiles.update(file, added.content());
        files(added.pack().name()).filter(other -> !other.equals(file)).forEach(IconPackStore::delete);
    }

    void remove(String name) {
        files(name).forEach(IconPackStore::delete);
    }

    private Stream<Path> files(String name) {
        return SUFFIXES.stream().map(suffix -> folder.resolve(name + suffix));
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw UserException.ofFile(file, "remove", e);
        }
    }

    /** Most sets keep their files in a folder called svg, and the one above it has their name. */
    private static String nameOf(Path source) {
        Path folder = source.toAbsolutePath().normalize();
        String name = String.valueOf(folder.getFileName());
        Path parent = folder.getParent();
        return name.matches("(?i)svgs?") && parent != null ? nameOf(parent) : name;
    }

    /** Makes a name that is a file's on any system, and the same one where letter case does not count. */
    private static String fit(String wanted) {
        String name = Words.lower(wanted).replaceAll("[^\\p{L}\\p{N}]+", "-");
        name = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        return name.isEmpty() ? "icons" : name;
    }
}
