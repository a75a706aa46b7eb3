package dev.oledsmith.cli;

import dev.oledsmith.export.image.NamedClip;
import dev.oledsmith.image.ByteArrays;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageDecoder;
import dev.oledsmith.image.Reading;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the image command's inputs, and the reading. */
final class PictureInput {
    @Option(names = "--in-size", paramLabel = "WxH", description = "The size of an array that does not state it.")
    private String inSize = "";

    @Option(
            names = "--in-layout",
            paramLabel = "LAYOUT",
            description = "The layout of an array that does not state it.")
    private @Nullable String inLayout;

    /** Several picture files are the frames of one animation. */
    List<NamedClip> read(List<Path> files, Conversion conversion, Consumer<String> notes) {
        Path first = files.get(0);
        if (inSize.isEmpty() && inLayout == null && !ByteArrays.isArrayFile(first)) {
            List<GreyImage> frames = files.stream()
                    .flatMap(file -> ImageDecoder.frames(file, conversion).stream())
                    .toList();
            return List.of(new NamedClip(InputFiles.stem(first), conversion.apply(frames, notes)));
        }
        return files.stream()
                .flatMap(file -> ByteArrays.read(file).stream())
                .map(array -> new NamedClip(array.name(), conversion.apply(frames(array), notes)))
                .toList();
    }

    /** Nothing is guessed: where the source does not say, the likely readings are offered. */
    private List<GreyImage> frames(ByteArrays.Found array) {
        int[] sides = Conversion.DEFAULT.with(Setting.SIZE, inSize).numbers(Setting.SIZE);
        Box size = sides.length > 0 ? new Box(0, 0, sides[0], sides[1]) : array.size();
        Layout packing = inLayout == null ? array.layout() : Words.constant(Layout.class, "layout", inLayout);
        if (size == null || packing == null) {
            List<Reading> likely = Reading.likely(new ByteArrays.Found(array.name(), array.data(), size, packing), 3);
            throw new UserException(
                    "the " + (size == null ? "size" : "layout") + " of " + array.name() + " is not stated",
                    "Give --in-size and --in-layout." + (likely.isEmpty() ? "" : " The likeliest are " + likely + "."));
        }
        return array.frames(size, packing);
    }
}
