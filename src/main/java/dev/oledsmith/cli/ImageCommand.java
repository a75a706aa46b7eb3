package dev.oledsmith.cli;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.export.image.ImageFormat;
import dev.oledsmith.image.ByteArrays;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.ImageDecoder;
import dev.oledsmith.image.Reading;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "image",
        modelTransformer = ImageCommand.SettingOptions.class,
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

    @Option(names = "--in-size", paramLabel = "WxH", description = "The size of an array that does not state it.")
    private String inSize = "";

    @Option(
            names = "--in-layout",
            paramLabel = "LAYOUT",
            description = "The layout of an array that does not state it.")
    private @Nullable String inLayout;

    /** A converted picture, with the name that it would like. */
    private record Named(String name, Clip clip) {}

    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    /** Adds an option for each conversion setting. */
    static final class SettingOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (Setting setting : Setting.values()) {
                boolean flag = setting.form().isEmpty();
                command.addOption(OptionSpec.builder("--" + Words.id(setting))
                        .type(flag ? boolean.class : String.class)
                        .paramLabel(setting == Setting.DITHER ? "METHOD" : flag ? "" : setting.form())
                        .description(setting.help()
                                + (setting == Setting.DITHER
                                        ? " One of: " + String.join(", ", setting.choices()) + "."
                                        : ""))
                        .build());
            }
            return command;
        }
    }

    @Override
    public void run() {
        Conversion conversion = asUsage(this::conversion);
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
        List<Named> pictures = jobs.parallelStream()
                .flatMap(files -> convert(files, conversion, jobs.size()).stream())
                .toList();
        // A file that holds them all would lose the failed ones' earlier arrays.
        if (!pictures.isEmpty() && (toFolder || failed.get() == 0 || !Files.exists(out))) {
            write(pictures, format, style, out, toFolder);
        }
        if (failed.get() > 0) {
            throw new UserException(
                    failed + " of " + Words.counted(jobs.size(), "input") + " could not be converted", "See above.");
        }
    }

    private void write(List<Named> pictures, ImageFormat format, ImageFormat.Style style, Path out, boolean toFolder) {
        List<String> names =
                ImageFormat.names(pictures.stream().map(Named::name).toList());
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
                        .put(
                                names.get(i) + "_mask",
                                new Clip(clip.frames().stream()
                                        .map(frame -> frame.withPixels(requireNonNull(frame.mask())))
                                        .toList()));
            }
        }
        Set<Path> sources =
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).collect(Collectors.toSet());
        files.keySet().stream()
                .filter(file -> sources.contains(file.toAbsolutePath().normalize()))
                .findFirst()
                .ifPresent(file -> {
                    throw new UserException(
                            file.toString(), "this is an input, and would be overwritten", "Write to another folder.");
                });
        files.entrySet().parallelStream()
                .forEach(file -> AtomicFiles.writeUnsynced(
                        file.getKey(), format.write(file.getValue(), InputFiles.stem(file.getKey()), style)));
    }

    private List<Named> convert(List<Path> files, Conversion conversion, int total) {
        Path first = files.get(0);
        Consumer<String> notes = note -> message("note: " + first + ": " + note);
        try {
            if (inSize.isEmpty() && inLayout == null && !ByteArrays.isArrayFile(first)) {
                List<GreyImage> frames = files.stream()
                        .flatMap(file -> ImageDecoder.frames(file, conversion).stream())
                        .toList();
                return List.of(new Named(
                        Objects.requireNonNullElse(name, InputFiles.stem(first)), conversion.apply(frames, notes)));
            }
            return files.stream()
                    .flatMap(file -> ByteArrays.read(file).stream())
                    .map(array -> new Named(
                            Objects.requireNonNullElse(name, array.name()), conversion.apply(frames(array), notes)))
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

    private Conversion conversion() {
        Conversion conversion = Conversion.DEFAULT;
        for (Setting setting : Setting.values()) {
            conversion = conversion.with(setting, Objects.toString(optionValue("--" + Words.id(setting)), ""));
        }
        return conversion;
    }
}
