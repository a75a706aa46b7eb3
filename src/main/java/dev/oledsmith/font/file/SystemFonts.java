package dev.oledsmith.font.file;

import dev.oledsmith.font.Font;
import dev.oledsmith.font.freetype.FontCoverage;
import dev.oledsmith.font.freetype.FreeTypeFont;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The fonts that are installed on this machine. */
public final class SystemFonts {
    private static final int DEEPEST_FOLDER = 6;
    private static final Map<Path, Optional<FontCoverage>> COVERAGE = new ConcurrentHashMap<>();

    /** {@code name} is the family and the style, as the font itself gives them. */
    public record Installed(String name, Path file) {}

    private SystemFonts() {}

    /** Opens every font to learn its name, so it can take a few seconds. */
    public static List<Installed> list() {
        return files().flatMap(file -> named(file).stream())
                .sorted(Comparator.comparing(Installed::name))
                .toList();
    }

    /** Finds a font by its file's name or by its own. Letter case, spaces and dashes do not matter. */
    public static Optional<Path> find(String name) {
        return files().filter(file -> simple(file.getFileName().toString().replaceFirst("\\..*", ""))
                        .equals(simple(name)))
                .findFirst()
                .or(() -> list().stream()
                        .filter(font -> simple(font.name()).equals(simple(name)))
                        .map(Installed::file)
                        .findFirst());
    }

    /** Returns what each font has. A file is read only once, so that later calls are quick and still find new fonts. */
    public static Map<Path, FontCoverage> coverage() {
        Map<Path, FontCoverage> byFile = new LinkedHashMap<>();
        files().forEach(file ->
                COVERAGE.computeIfAbsent(file, SystemFonts::coverageOf).ifPresent(found -> byFile.put(file, found)));
        return byFile;
    }

    /** Returns some glyphs of one of the {@link FontCoverage#strikes} of a font. */
    public static Font sample(Path file, int strike, BitSet wanted) {
        return FreeTypeFont.sampleOfStrike(unpacked(file), strike, wanted);
    }

    private static byte[] unpacked(Path file) {
        return Fonts.unpacked(InputFiles.bytes(file, Fonts.MOST_MEBIBYTES));
    }

    private static Optional<FontCoverage> coverageOf(Path file) {
        try {
            return Optional.of(FontCoverage.of(unpacked(file)));
        } catch (UserException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static Optional<Installed> named(Path file) {
        if (Words.lower(file.toString()).matches(".*\\.(pcf|bdf)(\\.gz)?")) {
            return Optional.of(new Installed(file.getFileName().toString().replaceFirst("\\..*", ""), file));
        }
        try {
            String name = FreeTypeFont.name(InputFiles.bytes(file, Fonts.MOST_MEBIBYTES), 0);
            return Optional.of(new Installed(name, file));
        } catch (UserException e) {
            return Optional.empty();
        }
    }

    private static Stream<Path> files() {
        String home = System.getProperty("user.home");
        return Stream.of(
                        "/usr/share/fonts",
                        "/usr/local/share/fonts",
                        home + "/.fonts",
                        home + "/.local/share/fonts",
                        "/System/Library/Fonts",
                        "/Library/Fonts",
                        home + "/Library/Fonts",
                        System.getenv("WINDIR") + "/Fonts",
                        System.getenv("LOCALAPPDATA") + "/Microsoft/Windows/Fonts")
                .map(File::new)
                .flatMap(folder -> filesIn(folder, DEEPEST_FOLDER))
                .filter(file -> Words.lower(file.toString()).matches(".*\\.(ttf|otf|ttc|otb|fon|(pcf|bdf)(\\.gz)?)"));
    }

    private static Stream<Path> filesIn(File folder, int depth) {
        File[] entries = depth == 0 ? null : folder.listFiles();
        return entries == null
                ? Stream.empty()
                : Stream.of(entries)
                        .sorted()
                        .flatMap(entry -> entry.isDirectory() ? filesIn(entry, depth - 1) : Stream.of(entry.toPath()));
    }

    private static String simple(String name) {
        return Words.lower(name).replaceAll("[\\s_-]", "");
    }
}
