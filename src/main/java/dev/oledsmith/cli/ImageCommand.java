package dev.oledsmith.cli;

import dev.oledsmith.cli.option.ConversionOptions;
import dev.oledsmith.cli.option.PictureInput;
import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.export.image.NamedClip;
import dev.oledsmith.export.image.PictureWriter;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.Remark;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Layout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "image",
        modelTransformer = ConversionOptions.class,
        description =
                "Converts pictures, animations and byte arrays. A bad file is reported, and the rest are converted.",
        footer = "%nExample: oledsmith image logo.png --size 64x32 --dither atkinson --layout row-msb -o logo.h")
final class ImageCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Pictures, or source or .bin files with arrays.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT|DIR",
            required = true,
            description = "A file, or a folder for a file each.")
    private String output = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "bin, c, java, python, xbm, pbm, png, gif, packed-c or packed-java; by default from OUT's extension.")
    private @Nullable String formatId;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "page (default), row-msb, row-lsb, column or stream.")
    private String layout = "page";

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The name in generated source; by default the input's.")
    private @Nullable String name;

    @Option(names = "--bytes-per-line", paramLabel = "N", description = "In generated source; by default 16.")
    private int bytesPerLine = ImageFormat.Style.USUAL.bytesPerLine();

    @Option(names = "--no-progmem", description = "Leave C arrays in RAM on AVR.")
    private boolean inRam;

    @Option(names = "--sequence", description = "Take the inputs as the frames of one animation.")
    private boolean sequence;

    @Mixin
    private PictureInput input;

    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    @Override
    public void run() {
        Conversion conversion = asUsage(() -> ConversionOptions.given(this::optionValue));
        ImageFormat.Style style = asUsage(
                () -> new ImageFormat.Style(Words.constant(Layout.class, "layout", layout), bytesPerLine, !inRam));
        Path out = Path.of(output);
        boolean toFolder = Files.isDirectory(out)
                || output.endsWith("/")
                || output.endsWith(File.separator)
                || (ImageFormat.ofFile(out).isEmpty() && (inputs.size() > 1 && !sequence));
        ImageFormat format = asUsage(() -> formatId != null
                ? Words.constant(ImageFormat.class, "format", formatId)
                : ImageFormat.ofFile(out)
                        .filter(found -> !toFolder)
                        .orElseThrow(() -> new UserException(output + " names no format", "Add --format.")));
        if (!toFolder && !format.isSource() && inputs.size() > 1 && !sequence) {
            throw misuse(new UserException(
                    "one " + Words.id(format) + " file cannot hold several pictures",
                    "Name a folder, or add --sequence."));
        }
        List<List<Path>> jobs =
                sequence ? List.of(inputs) : inputs.stream().map(List::of).toList();
        List<NamedClip> pictures = jobs.parallelStream()
                .flatMap(files -> convert(files, conversion, jobs.size()).stream())
                .toList();
        // A file that holds them all would lose the failed ones' earlier arrays.
        if (!pictures.isEmpty() && (toFolder || failed.get() == 0 || !Files.exists(out))) {
            new PictureWriter(format, style, out, toFolder).write(pictures);
        }
        if (failed.get() > 0) {
            throw new UserException(
                    failed + " of " + Words.counted(jobs.size(), "input") + " could not be converted", "See above.");
        }
    }

    private List<NamedClip> convert(List<Path> files, Conversion conversion, int total) {
        Path first = files.get(0);
        Consumer<Remark> remarks =
                remark -> message((remark.isWarning() ? "warning: " : "note: ") + first + ": " + remark.text());
        try {
            return input.read(files, conversion, remarks).stream()
                    .map(picture -> name == null ? picture : new NamedClip(name, picture.clip()))
                    .toList();
        } catch (UserException e) {
            failed.incrementAndGet();
            message("error: "
                    + (String.valueOf(e.getMessage()).contains(first.toString()) ? e : e.at(first.toString()))
                            .getMessage());
            return List.of();
        } finally {
            progress(done.incrementAndGet(), total);
        }
    }
}
