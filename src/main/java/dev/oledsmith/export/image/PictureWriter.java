package dev.oledsmith.export.image;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Clip;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes converted pictures and their masks, into one file or into a folder with a file for each.
 *
 * @param out the file, or the folder
 */
public record PictureWriter(ImageFormat format, ImageFormat.Style style, Path out, boolean toFolder) {
    /** Writes nothing if one of the {@code inputs} would be overwritten. */
    public void write(List<NamedClip> pictures, List<Path> inputs) {
        Map<Path, Map<String, Clip>> files = files(pictures);
        Set<Path> sources =
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).collect(Collectors.toSet());
        for (Path file : files.keySet()) {
            if (sources.contains(file.toAbsolutePath().normalize())) {
                throw new UserException(
                        file.toString(), "this is an input, and would be overwritten", "Write to another folder.");
            }
        }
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
