package dev.oledsmith.image.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.array.ArrayReadings;
import dev.oledsmith.image.array.ArraySearch;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.array.Sketch;
import dev.oledsmith.image.lvgl.LvglImage;
import dev.oledsmith.image.sprite.XpmDecoder;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The pictures in a sketch, a header, a module or a file of raw bytes.
 *
 * @param passedOver names the arrays that are no pictures, each with the reason; empty if there are none
 * @param failures a warning for each picture that is damaged, and so left out
 */
public record SourcePictures(List<FoundPicture> pictures, String passedOver, List<Remark> failures) {
    /** The extensions of the files that hold arrays: source, and raw bytes. */
    public static final List<String> EXTENSIONS =
            List.of("c", "h", "cpp", "hpp", "cc", "ino", "pde", "inc", "py", "java", "txt", "bin");

    private static final int MOST_MEBIBYTES = 32;
    private static final int MOST_NAMED = 6;

    /** LVGL 8's files have their pixels once for each depth of colour, or for only one of them. */
    private static final List<Integer> COLOUR_DEPTHS = List.of(32, 16, 8);

    public static boolean isArrayFile(Path file) {
        return EXTENSIONS.stream()
                .anyMatch(extension -> Words.lower(file.toString()).endsWith("." + extension));
    }

    /** Tells whether a file is taken as bytes and not as source. */
    public static boolean isRaw(Path file) {
        return Words.lower(file.toString()).endsWith(".bin");
    }

    /** Finds at least one picture, or says why there is none. A sketch with none of its own has those of its headers. */
    public static SourcePictures read(Path file, ArrayOptions options) {
        byte[] content = InputFiles.bytes(file, MOST_MEBIBYTES);
        try {
            String start = InputFiles.asciiText(Arrays.copyOf(content, Math.min(content.length, 512)));
            if (content.length > 0
                    && (isRaw(file) || (!isArrayFile(file) && start.chars().anyMatch(c -> c < '\t')))) {
                return raw(InputFiles.stem(file), content, options);
            }
            String name = String.valueOf(file.getFileName());
            SourceFile source = parse(content, name);
            var search = new SourceSearch(options);
            search.add(source, Sketch.around(file, source), Words.lower(name).endsWith(".xbm"));
            for (Path header : search.pictures.isEmpty() ? Sketch.headersOf(file, source) : List.<Path>of()) {
                SourceFile included = parse(InputFiles.bytes(header, MOST_MEBIBYTES), header.toString());
                search.add(
                        included,
                        Sketch.around(header, included).with(name, source),
                        header.toString().endsWith(".xbm"));
            }
            return search.pictures.isEmpty()
                            && search.passedOver.isEmpty()
                            && search.damaged.isEmpty()
                            && !isArrayFile(file)
                            && content.length > 0
                    ? raw(InputFiles.stem(file), content, options)
                    : search.result();
        } catch (UserException e) {
            throw String.valueOf(e.getMessage()).startsWith(file.toString()) ? e : e.at(file.toString());
        }
    }

    /** Reads pasted source. Whoever pastes an array means it as a picture, so if none seems one, all are taken. */
    public static SourcePictures parse(String text) {
        SourceFile source = parse(text.getBytes(UTF_8), "");
        var search = new SourceSearch(ArrayOptions.NONE);
        search.add(source, new Sketch(source), false);
        if (search.pictures.isEmpty() && !search.passedOver.isEmpty()) {
            search = new SourceSearch(new ArrayOptions(null, null, List.copyOf(search.passedOver.keySet())));
            search.add(source, new Sketch(source), false);
        }
        return search.result();
    }

    private static SourceFile parse(byte[] content, String name) {
        for (int depth : COLOUR_DEPTHS) {
            SourceFile source = SourceFile.parse(content, name, Map.of("LV_COLOR_DEPTH", depth));
            boolean whole = source.variables().stream()
                    .filter(LvglImage::isDescriptor)
                    .flatMap(descriptor -> LvglImage.pixelsOf(descriptor, source).stream())
                    .allMatch(pixels -> pixels.value().size() > 0);
            if (whole) {
                return source;
            }
        }
        return SourceFile.parse(content, name);
    }

    private static SourcePictures raw(String name, byte[] content, ArrayOptions options) {
        List<Remark> remarks = new ArrayList<>();
        Optional<GreyImage> lvgl =
                options.size() == null ? LvglImage.readBinary(content, remarks::add) : Optional.empty();
        FoundPicture picture = lvgl.map(image -> FoundPicture.certain(name, 0, List.of(image), remarks))
                .orElseGet(() -> ArrayReadings.ofRaw(name, content, options));
        return new SourcePictures(List.of(picture), "", List.of());
    }

    /** Gives each variable to the reader that knows it. */
    private static final class SourceSearch {
        private final ArrayOptions options;
        private final List<FoundPicture> pictures = new ArrayList<>();
        private final Map<String, String> passedOver = new LinkedHashMap<>();
        private final List<UserException> damaged = new ArrayList<>();

        SourceSearch(ArrayOptions options) {
            this.options = options;
        }

        void add(SourceFile source, Sketch sketch, boolean xbm) {
            Set<SourceVariable> taken = new HashSet<>();
            List<FoundPicture> found = new ArrayList<>();
            for (SourceVariable variable : source.variables()) {
                Optional<SourceVariable> pixels =
                        LvglImage.isDescriptor(variable) ? LvglImage.pixelsOf(variable, source) : Optional.empty();
                pixels.ifPresent(taken::add);
                if (options.wants(variable.name())) {
                    List<Remark> remarks = new ArrayList<>();
                    try {
                        pixels.map(array -> LvglImage.read(variable, array.bytes(), remarks::add))
                                .or(() -> XpmDecoder.read(variable))
                                .ifPresent(image -> {
                                    taken.add(variable);
                                    found.add(FoundPicture.certain(
                                            variable.name(), variable.line(), List.of(image), remarks));
                                });
                    } catch (UserException e) {
                        damaged.add(e.at("line " + variable.line() + ", " + variable.name()));
                    }
                }
            }
            var arrays = new ArraySearch(sketch, taken::contains, xbm, options);
            found.addAll(arrays.pictures());
            found.sort(Comparator.comparingInt(FoundPicture::line));
            pictures.addAll(found);
            passedOver.putAll(arrays.passedOver());
        }

        SourcePictures result() {
            String list = passedOver.entrySet().stream()
                            .limit(MOST_NAMED)
                            .map(array -> array.getKey() + " (" + array.getValue() + ")")
                            .collect(Collectors.joining(", "))
                    + (passedOver.size() > MOST_NAMED ? " and " + (passedOver.size() - MOST_NAMED) + " more" : "");
            if (!pictures.isEmpty()) {
                return new SourcePictures(
                        pictures,
                        list,
                        damaged.stream()
                                .map(failure -> Remark.warning(String.valueOf(failure.getMessage())))
                                .toList());
            } else if (!damaged.isEmpty()) {
                throw damaged.get(0);
            } else if (!passedOver.isEmpty()) {
                throw new UserException(
                        "no array in it is a picture: " + list,
                        "Name one with --array, or give --in-size. For a font, use the font command.");
            }
            throw options.names().isEmpty()
                    ? new UserException(
                            "there is no array of bytes in it", "Write them like {0x00, 0xFF}, each from 0 to 255.")
                    : new UserException(
                            "it has no array of bytes called " + String.join(" or ", options.names()),
                            "Check the name.");
        }
    }
}
