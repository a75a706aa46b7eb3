package dev.oledsmith.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Completes an application's folder of licences from its jars, and finds where the two disagree. */
public final class Licences {
    private static final String TABLE = "README.md";
    private static final String SUMS = "natives.sha256";

    private final Path folder;
    private final List<LicenceRow> rows;
    private final List<String> problems = new ArrayList<>();

    private Licences(Path folder) throws IOException {
        this.folder = folder;
        this.rows = LicenceRow.allOf(Files.readString(folder.resolve(TABLE)));
    }

    /** Takes the folder that is about to be packed, with a copy of installer/licences in it as "licences". */
    public static void main(String[] arguments) throws IOException {
        Path application = Path.of(arguments[0]);
        try (Stream<Path> files = Files.walk(application)) {
            List<Path> jars =
                    files.filter(file -> file.toString().endsWith(".jar")).toList();
            List<String> problems = gather(jars, application.resolve("licences"), System.getProperty("os.name"));
            problems.forEach(System.err::println);
            System.exit(problems.isEmpty() ? 0 : 1);
        }
    }

    /** Writes the jars' own licence files into the folder, and returns what is then wrong with it. */
    static List<String> gather(List<Path> jars, Path folder, String system) throws IOException {
        var licences = new Licences(folder);
        Set<String> packed = new TreeSet<>();
        for (Path jar : jars) {
            PackedParts parts = PackedParts.of(jar);
            packed.addAll(parts.names());
            for (Map.Entry<String, byte[]> text : parts.texts().entrySet()) {
                Path file = folder.resolve(text.getKey());
                Files.createDirectories(file.getParent());
                Files.write(file, text.getValue());
            }
            if (parts.hasNativeCode()) {
                licences.checkSum(jar);
            }
        }
        licences.checkNamesakes(jars);
        licences.checkParts(packed, system);
        licences.checkTexts();
        return licences.problems;
    }

    /** Marks find only the libraries that are known, so native code must be the very code that was looked through. */
    private void checkSum(Path jar) throws IOException {
        String line = sha256(jar) + "  " + jar.getFileName();
        if (!Files.readAllLines(folder.resolve(SUMS)).contains(line)) {
            problems.add(jar.getFileName() + " has new native code. List the libraries in it, then add to " + SUMS
                    + ": " + line);
        }
    }

    /** A name as common as "core" must not pass under another library's row. */
    private void checkNamesakes(List<Path> jars) {
        Map<String, String> versions = new HashMap<>();
        for (Path jar : jars) {
            String name = PackedParts.nameOf(jar);
            String version =
                    jar.getFileName().toString().substring(name.length()).replaceFirst("[-.][a-z].*", "");
            if (!versions.computeIfAbsent(name, first -> version).equals(version)) {
                problems.add("Two libraries are packed as " + name + ", and one row cannot stand for both.");
            }
        }
    }

    private void checkParts(Set<String> packed, String system) {
        Set<String> unlisted = new TreeSet<>(packed);
        for (LicenceRow row : rows) {
            for (String part : row.parts()) {
                unlisted.remove(part);
                if (!packed.contains(part) && system.startsWith(row.onlyOn())) {
                    problems.add(part + " is listed, but no longer packed.");
                }
            }
        }
        unlisted.forEach(part -> problems.add(part + " is packed, but has no licence."));
    }

    private void checkTexts() throws IOException {
        Set<String> unused = new TreeSet<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".txt"))
                    .forEach(unused::add);
        }
        for (LicenceRow row : rows) {
            if (row.texts().isEmpty()) {
                problems.add(row.software() + " names no text.");
            }
            for (String text : row.texts()) {
                unused.remove(text);
                Path file = folder.resolve(text);
                if (!Files.isRegularFile(file) || Files.size(file) == 0) {
                    problems.add(text + " is named as a text, but is missing or empty.");
                }
            }
        }
        unused.forEach(text -> problems.add(text + " is the text of nothing that is listed."));
    }

    private static String sha256(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
