package dev.oledsmith.cli;

import dev.oledsmith.check.CheckedProject;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.export.font.FontFormat;
import dev.oledsmith.export.font.FontFormats;
import dev.oledsmith.export.font.FontJob;
import dev.oledsmith.font.CharacterSet;
import dev.oledsmith.font.Font;
import dev.oledsmith.font.FontOptions;
import dev.oledsmith.font.LayeredFont;
import dev.oledsmith.font.VariationAxis;
import dev.oledsmith.font.file.Fonts;
import dev.oledsmith.font.file.SystemFonts;
import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.FontLoader;
import dev.oledsmith.render.FontUse;
import dev.oledsmith.render.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "font",
        description = "Converts a font, or some of its characters.",
        footer = "%nExample: oledsmith font DejaVuSans.ttf --size 12 --range 32-126,greek --format u8g2 -o sans12.h")
final class FontCommand extends Subcommand {
    private static final int MOST_TEXT_MEBIBYTES = 16;

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = "A font file, or the name of a built-in or installed font.")
    private @Nullable String input;

    @Option(names = "--list", description = "List the built-in and the installed fonts instead.")
    private boolean list;

    @Option(
            names = "--project",
            paramLabel = "FILE",
            description = "Take INPUT from this project, with its edits; by default just the characters in use.")
    private @Nullable Path project;

    @Option(
            names = "--size",
            paramLabel = "PX",
            description = "Pixels per em, or which bitmaps of a font that has several sizes. A pixel font needs none.")
    private int size;

    @Option(names = "--face", paramLabel = "N", description = "Which font of a collection or a source file, from 0.")
    private int face;

    @Option(
            names = "--axis",
            paramLabel = "TAG=VALUE",
            description = "Where to take a variable font, as in wght=700; may be repeated.")
    private List<String> axes = new ArrayList<>();

    @Option(names = "--auto-hint", description = "Use FreeType's auto-hinter, not the font's own hints.")
    private boolean autoHint;

    @Option(
            names = "--threshold",
            paramLabel = "1-255",
            description = "Draw in grey, and light pixels from this level.")
    private int threshold;

    @Option(names = "--embolden", description = "Widen every stroke by a pixel.")
    private boolean embolden;

    @Option(
            names = "--cell",
            paramLabel = "WxH",
            description = "The cell of a PNG glyph sheet, or of a plain table in source.")
    private String cell = "0x0";

    @Option(
            names = "--first",
            paramLabel = "CODE",
            description = "The character in the first cell; for a sheet, by default 32.")
    private @Nullable String first;

    @Option(
            names = "--fallback",
            paramLabel = "FONT",
            description = "Take missing characters from this font; may be repeated.")
    private List<String> fallbacks = new ArrayList<>();

    @Option(
            names = {"--range", "--script"},
            paramLabel = "LIST",
            description = "Characters, as in 32-126,0x400-0x4FF,greek.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--text", paramLabel = "STRING", description = "The characters of this text; may be repeated.")
    private List<String> texts = new ArrayList<>();

    @Option(names = "--text-file", paramLabel = "FILE", description = "The characters of this file.")
    private List<Path> textFiles = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = FormatIds.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String formatId;

    @Option(names = "--name", paramLabel = "NAME", description = "The name in generated source; by default OUT's.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write.")
    private @Nullable Path output;

    static final class FormatIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FontFormats.ALL.stream().map(FontFormat::id).iterator();
        }
    }

    @Override
    public void run() {
        if (list) {
            Fonts.baseNames().forEach(base -> result(base + "\tbuilt in"));
            SystemFonts.list().forEach(font -> result(font.name() + "\t" + font.file()));
        } else if (input == null || output == null || formatId == null) {
            throw misuse(new UserException("INPUT, --format and -o are all needed", "Give them, or --list."));
        } else {
            String id = formatId;
            convert(input, asUsage(() -> FontFormats.named(id)), output);
        }
    }

    private void convert(String fontName, FontFormat format, Path file) {
        FontOptions options = asUsage(this::options);
        var wanted = new BitSet();
        var needed = new BitSet();
        Map<String, String> strings = new LinkedHashMap<>();
        ranges.forEach(range -> wanted.or(asUsage(() -> CharacterSet.parse(range))));
        texts.forEach(text -> strings.put(strings.isEmpty() ? "text" : Integer.toString(strings.size() + 1), text));
        texts.forEach(text -> needed.or(CharacterSet.of(text)));
        textFiles.forEach(path -> needed.or(
                CharacterSet.of(InputFiles.text(InputFiles.bytes(path, MOST_TEXT_MEBIBYTES), path.toString()))));
        boolean chosen = !ranges.isEmpty() || !texts.isEmpty() || !textFiles.isEmpty();
        if (chosen && wanted.isEmpty() && needed.isEmpty()) {
            throw new UserException("the text has no characters", "Give some, or leave it out to take all.");
        }
        Font font;
        if (project == null) {
            font = load(fontName, options);
        } else {
            Renderer renderer = CheckedProject.open(project, warning -> {});
            String known = Words.choose(renderer.design().names(Reference.AssetType.FONT), id -> id, "font", fontName);
            FontUse use = FontUse.of(renderer).get(known);
            if (use != null && !chosen) {
                needed.or(use.characters());
                strings.putAll(use.strings());
            }
            font = renderer.font(known);
            if (!options.equals(FontOptions.PLAIN)) {
                warn(known + ": --size, --embolden and the other import options do not change a project's font."
                        + " Set them in the project.");
            }
        }
        Font merged = LayeredFont.chain(
                font,
                fallbacks.stream()
                        .map(other -> load(other, options.withFace(0).withAxes(Map.of())))
                        .toList());
        String stem = Objects.requireNonNullElse(name, InputFiles.stem(file));
        byte[] content;
        try {
            content = format.write(FontJob.of(stem, merged, wanted, needed, strings, this::warn));
        } catch (UserException e) {
            throw e.at(fontName);
        }
        AtomicFiles.write(file, content);
    }

    private FontOptions options() {
        Matcher sides = Pattern.compile("(\\d{1,4})[xX](\\d{1,4})").matcher(cell);
        if (!sides.matches()) {
            throw new UserException(Words.quoted(cell) + " is not a cell size", "Write it like 8x8.");
        }
        return new FontOptions(
                size,
                face,
                autoHint,
                threshold,
                embolden,
                Integer.parseInt(sides.group(1)),
                Integer.parseInt(sides.group(2)),
                first == null ? FontOptions.UNSTATED : CharacterSet.codePoint(first),
                axes.isEmpty() ? Map.of() : VariationAxis.parseSettings(String.join(",", axes)));
    }

    private Font load(String fileOrName, FontOptions options) {
        Path file = InputFiles.resolve(Path.of(""), fileOrName);
        if (!Files.exists(file) && Fonts.baseNames().contains(fileOrName)) {
            return Fonts.builtIn(fileOrName, options);
        }
        Path found = Files.exists(file) || fileOrName.matches(".*[/.].*")
                ? file
                : SystemFonts.find(fileOrName)
                        .orElseThrow(() -> new UserException(
                                fileOrName,
                                "there is no such file, and no font of that name",
                                "`oledsmith font --list` lists the names."));
        return FontLoader.load(
                new FontAsset.Origin(new Source(found), "", options), note -> warn(fileOrName + ": " + note));
    }
}
