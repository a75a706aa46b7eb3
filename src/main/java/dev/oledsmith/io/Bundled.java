package dev.oledsmith.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The data files packed into the jar, named by their path below {@code dev/oledsmith/}. */
public final class Bundled {
    private static final String ROOT = "/dev/oledsmith/";

    private Bundled() {}

    public static boolean exists(String path) {
        return Bundled.class.getResource(ROOT + path) != null;
    }

    public static byte[] bytes(String path) {
        try (InputStream in = requireNonNull(Bundled.class.getResourceAsStream(ROOT + path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), UTF_8);
    }

    /** Lists the files of a folder that end in the suffix, sorted and without it, so that no index is needed. */
    public static List<String> names(String folder, String suffix) {
        URL url = requireNonNull(Bundled.class.getResource(ROOT + folder), folder);
        try {
            return fileNames(url, ROOT.substring(1) + folder + "/").stream()
                    .filter(name -> name.endsWith(suffix) && !name.contains("/"))
                    .map(name -> name.substring(0, name.length() - suffix.length()))
                    .sorted()
                    .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list " + url, e);
        }
    }

    private static List<String> fileNames(URL folder, String entryPrefix) throws IOException, URISyntaxException {
        if (folder.openConnection() instanceof JarURLConnection jar) {
            return jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(entryPrefix))
                    .map(name -> name.substring(entryPrefix.length()))
                    .toList();
        }
        try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
