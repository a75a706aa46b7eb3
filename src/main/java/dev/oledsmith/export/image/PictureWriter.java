package dev.oledsmith.export.image;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Folders;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.ReadFiles;
import dev.oledsmith.io.ScratchFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Clip;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes converted pictures and their masks, into one file or into a folder with a file for each.
 *
 * @param out the file, or the folder
 */
public record PictureWriter(ImageFormat format, ImageFormat.Style style, Path out, boolean toFolder) {
    /** Writes nothing if one of the files is an input, or is a link that the user did not name. */
    public void write(List<NamedClip> pictures) {
        Map<Path, Map<String, Clip>> files = files(pictures);
        Path folder = toFolder ? out : requireNonNull(out.toAbsolutePath().getParent());
        for (Path file : files.keySet()) {
            ReadFiles.requireUnread(file);
            if (!file.equals(out)) {
                Folders.requireDirect(folder, file);
            }
        }
        ScratchFiles.sweep(folder);
        files.entrySet().parallelStream()
                .forEach(file -> AtomicFiles.writeUnsynced(
                        file.getKey(), format.write(file.getValue(), InputFiles.stem(file.getKey()), style)));
    }

    /** Returns each file's pictures, by their identifiers. */
    private Map<Path, Map<String, Clip>> files(List<NamedClip> pictures) {
        List<String> names =
                ImageFormat.names(pictures.stream().map(NamedClip::name).toList());
        Map<Path, Map<String, Clip>> files = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Clip clip = pictures.get(i).clip();
            Path file = toFolder ? out.resolve(format.fileName(names.get(i))) : out;
            if (files.containsKey(file) && !format.isSource()) {
                throw new UserException(
                        "the input has several arrays", "Name a folder for them: -o DIR/ with --format.");
            }
            files.computeIfAbsent(file, unused -> new LinkedHashMap<>()).put(names.get(i), clip);
            if (clip.frames().get(0).mask() != null) {
                Path maskFile = format.isSource()
                        ? file
                        : file.resolveSibling(format.fileName(InputFiles.stem(file) + "_mask"));
                files.computeIfAbsent(maskFile, unused -> new LinkedHashMap<>())
                        .put(names.get(i) + "_mask", maskOf(clip));
            }
        }
        return files;
    }

    private static Clip maskOf(Clip clip) {
        return new Clip(clip.frames().stream()
                .map(frame -> frame.withPixels(requireNonNull(frame.mask())))
                .toList());
    }
}
