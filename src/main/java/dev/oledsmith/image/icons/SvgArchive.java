package dev.oledsmith.image.icons;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A folder of SVG files, packed into one ZIP file. */
public final class SvgArchive {
    private static final int MOST_FILES = 50_000;
    private static final int MOST_ENTRIES = 4 * MOST_FILES;
    private static final int DEEPEST_FOLDER = 6;
    private static final int MOST_BYTES = IconPack.MOST_MEBIBYTES << 20;
    private static final String SUFFIX = ".svg";

    private SvgArchive() {}

    /** Packs the SVG files of a folder and its sub-folders. The same files give the same bytes. */
    public static byte[] pack(Path folder) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, Path> file : filesIn(folder).entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(InputFiles.bytes(file.getValue(), IconPack.MOST_MEBIBYTES));
            }
        } catch (IOException e) {
            throw UserException.ofFile(folder, "read", e);
        } catch (UncheckedIOException e) {
            throw UserException.ofFile(folder, "read", requireNonNull(e.getCause()));
        }
        return bytes.toByteArray();
    }

    public static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K';
    }

    /** Each icon has its file's name, and the folders that it is in are its keywords. */
    static List<SvgIcon> icons(byte[] bytes, Path file) {
        List<SvgIcon> icons = new ArrayList<>();
        // A name that is not marked as UTF-8 is in the code page of DOS.
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes), Charset.forName("IBM437"))) {
            int room = MOST_BYTES;
            int entries = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || ++entries > MOST_ENTRIES || icons.size() > MOST_FILES) {
                    throw tooLarge(file);
                }
                String path = entry.getName().replace('\\', '/');
                if (isIcon(path)) {
                    int slash = path.lastIndexOf('/');
                    SvgIcon.of(
                                    path.substring(slash + 1, path.length() - SUFFIX.length()),
                                    path.substring(0, slash + 1)
                                            .replace('/', ' ')
                                            .strip(),
                                    InputFiles.asciiText(content))
                            .ifPresent(icons::add);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UserException(file.toString(), "the ZIP file is cut short or damaged", "Get a whole copy.");
        }
        return icons;
    }

    private static Map<String, Path> filesIn(Path folder) throws IOException {
        Path real = folder.toRealPath();
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(real, DEEPEST_FOLDER)) {
            long size = 0;
            int entries = 0;
            for (Iterator<Path> found = walk.iterator(); found.hasNext(); ) {
                Path file = found.next();
                String path = real.relativize(file).toString().replace('\\', '/');
                if (isIcon(path) && Files.isRegularFile(file)) {
                    files.put(path, file);
                    size += Files.size(file);
                }
                if (size > MOST_BYTES || ++entries > MOST_ENTRIES || files.size() > MOST_FILES) {
                    throw tooLarge(folder);
                }
            }
        }
        return files;
    }

    /** macOS leaves a hidden file of the same name beside each one. */
    private static boolean isIcon(String path) {
        return Words.lower(path).endsWith(SUFFIX) && !path.startsWith(".", path.lastIndexOf('/') + 1);
    }

    private static UserException tooLarge(Path place) {
        return new UserException(
                place.toString(),
                "it is past the limit of " + Words.counted(MOST_FILES, "icon") + ", "
                        + Words.counted(MOST_ENTRIES, "file") + " or " + IconPack.MOST_MEBIBYTES + " MiB",
                "Choose a folder that has only the icons, in one style.");
    }
}
