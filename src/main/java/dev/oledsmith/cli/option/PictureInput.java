package dev.oledsmith.cli.option;

import dev.oledsmith.export.image.NamedClip;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.Setting;
import dev.oledsmith.image.array.ArrayLayout;
import dev.oledsmith.image.array.ArrayOptions;
import dev.oledsmith.image.array.FoundPicture;
import dev.oledsmith.image.array.Reading;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.image.file.SourcePictures;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the image command's inputs, and the reading. */
public final class PictureInput {
    @Option(
            names = "--in-size",
            paramLabel = "WxH",
            description = "The size of an array, in place of what is found or guessed.")
    private String inSize = "";

    @Option(
            names = "--in-layout",
            paramLabel = "LAYOUT",
            description = "Its layout: one of --layout's, or page-msb, column-msb, page-masked, grey or rgb565.")
    private @Nullable String inLayout;

    @Option(
            names = "--array",
            paramLabel = "NAME",
            split = ",",
            description = "Read only these arrays of a source file.")
    private List<String> arrays = new ArrayList<>();

    /** Several picture files are the frames of one animation. */
    public List<NamedClip> read(List<Path> files, Conversion conversion, Consumer<Remark> remarks) {
        Path first = files.get(0);
        if (inSize.isEmpty() && inLayout == null && !SourcePictures.isArrayFile(first)) {
            List<GreyImage> frames = files.stream()
                    .flatMap(file -> ImageDecoder.framesQuickly(file, conversion, remarks).stream())
                    .toList();
            return List.of(new NamedClip(InputFiles.stem(first), conversion.apply(frames, remarks)));
        }
        List<NamedClip> clips = new ArrayList<>();
        for (Path file : files) {
            SourcePictures found = SourcePictures.read(file, options());
            for (FoundPicture picture : found.pictures()) {
                requireSizeOfRaw(file, picture);
                picture.remarks().forEach(remarks);
                Consumer<Remark> named =
                        remark -> remarks.accept(new Remark(remark.isWarning(), picture.name() + ": " + remark.text()));
                clips.add(new NamedClip(
                        picture.name(),
                        conversion.apply(picture.reading().frames().get(), named)));
            }
            found.failures().forEach(remarks);
            if (!found.passedOver().isEmpty()) {
                remarks.accept(
                        Remark.note("passed over " + found.passedOver() + "; --array NAME reads one all the same."));
            }
        }
        return clips;
    }

    /** Nothing in raw bytes says that they are a picture at all, so their size is asked for. */
    private void requireSizeOfRaw(Path file, FoundPicture picture) {
        if (inSize.isEmpty() && SourcePictures.isRaw(file) && picture.guess().isPresent()) {
            List<String> likely = picture.guess().get().likeliest().stream()
                    .limit(3)
                    .map(Reading::label)
                    .toList();
            throw new UserException(
                    "the size of " + picture.name() + " is not stated",
                    "Give --in-size and --in-layout. The likeliest are " + likely + ".");
        }
    }

    private ArrayOptions options() {
        int[] sides = Conversion.DEFAULT.with(Setting.SIZE, inSize).numbers(Setting.SIZE);
        return new ArrayOptions(
                sides.length > 0 ? new Box(0, 0, sides[0], sides[1]) : null,
                inLayout == null ? null : Words.constant(ArrayLayout.class, "layout", inLayout),
                arrays);
    }
}
