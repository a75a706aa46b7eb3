package dev.oledsmith.image.array;

import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.io.source.Dialect;
import dev.oledsmith.io.source.Initialiser;
import dev.oledsmith.io.source.SourceCall;
import dev.oledsmith.io.source.SourceFile;
import dev.oledsmith.io.source.SourceVariable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source file with those beside it that belong to it: the headers that it includes, and the files that use its arrays. */
public final class Sketch {
    private static final int MOST_FILES = 200;
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_MEBIBYTES_EACH = 2;
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w{2,}+");

    private final SourceFile main;

    /** By file name, in a fixed order. */
    private final Map<String, SourceFile> others = new LinkedHashMap<>();

    private long bytesLeft = MOST_BYTES;
    private @Nullable Set<ArrayLayout> library;

    /** A text that lies in no folder. */
    public Sketch(SourceFile main) {
        this.main = main;
    }

    /** A neighbour that cannot be read is left out: it could only have helped. */
    public static Sketch around(Path file, SourceFile main) {
        var sketch = new Sketch(main);
        Set<String> names = main.variables().stream().map(SourceVariable::name).collect(Collectors.toSet());
        for (Path header : headersOf(file, main)) {
            sketch.add(header, text -> true, Map.of());
        }
        Map<String, Integer> constants = new HashMap<>();
        main.constants()
                .forEach(constant ->
                        main.number(constant.name()).ifPresent(value -> constants.put(constant.name(), (int) value)));
        boolean python = main.dialect() == Dialect.PYTHON;
        for (Path other : neighbours(file, python ? ".*\\.py" : ".*\\.(c|h|cc|cpp|hpp|ino|pde)")) {
            Pattern link = Pattern.compile((python ? "(import|from) [^\\n]{0,80}" : "(include *\"|extern ).{0,80}")
                    + Pattern.quote(InputFiles.stem(file)) + "\\b");
            // The tabs of a sketch and the files of a library see each other's arrays through headers that lie between.
            sketch.add(
                    other,
                    text -> (!python || link.matcher(text).find())
                            && WORD.matcher(text).results().anyMatch(word -> names.contains(word.group())),
                    constants);
        }
        return sketch;
    }

    /** Returns the included files that lie in the file's own folder or below it. */
    public static List<Path> headersOf(Path file, SourceFile source) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        return source.includes().stream()
                .filter(name -> name.matches("[\\w .+/-]{1,200}"))
                .map(name -> folder.resolve(name).normalize())
                .filter(header -> header.startsWith(folder) && Files.isRegularFile(header))
                .distinct()
                .limit(MOST_FILES)
                .toList();
    }

    private static List<Path> neighbours(Path file, String pattern) {
        Path own = file.toAbsolutePath().normalize();
        try (Stream<Path> files = Files.list(own.resolveSibling(""))) {
            return files.filter(other -> !other.equals(own)
                            && Words.lower(other.toString()).matches(pattern)
                            && Files.isRegularFile(other))
                    .sorted()
                    .limit(MOST_FILES)
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private void add(Path file, Predicate<String> belongs, Map<String, Integer> predefined) {
        String name = String.valueOf(file.getFileName());
        if (bytesLeft <= 0 || others.containsKey(name)) {
            return;
        }
        try {
            byte[] content = InputFiles.bytes(file, MOST_MEBIBYTES_EACH);
            bytesLeft -= content.length;
            if (belongs.test(InputFiles.asciiText(content))) {
                others.put(name, SourceFile.parse(content, name, predefined));
            }
        } catch (UserException unreadable) {
            // The file that was asked for is read without it.
        }
    }

    /** Adds a file that is known to belong, such as the one that includes this. */
    public Sketch with(String name, SourceFile other) {
        others.putIfAbsent(name, other);
        return this;
    }

    SourceFile main() {
        return main;
    }

    Map<String, SourceFile> others() {
        return others;
    }

    Stream<SourceFile> all() {
        return Stream.concat(Stream.of(main), others.values().stream());
    }

    /** Returns the layout of the library that the files include or call, if that is known. */
    Optional<ArrayLayout> library() {
        if (library == null) {
            library = all().flatMap(file -> Stream.concat(
                            file.includes().stream(), file.calls().stream().map(SourceCall::receiver)))
                    .distinct()
                    .map(DrawCall::ofLibraries)
                    .flatMap(Optional::stream)
                    .collect(Collectors.toSet());
        }
        return library.size() == 1 ? library.stream().findFirst() : Optional.empty();
    }

    /** Returns an argument's value, which may be a constant of another of the files; 0 if it is not known. */
    long number(Initialiser value) {
        if (value instanceof Initialiser.Pointer name && !name.subscripted()) {
            return all().flatMapToLong(
                            file -> file.number(name.member().isEmpty() ? name.name() : name.member()).stream())
                    .findFirst()
                    .orElse(0);
        }
        return value.number().orElse(0);
    }
}
