package dev.oledsmith.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What one jar holds that needs a licence.
 *
 * @param names the jar's name without its version, and "name/part" for each font, inner jar and linked library
 * @param texts the jar's own licence files, by the path that each is installed under
 */
record PackedParts(Set<String> names, Map<String, byte[]> texts, boolean hasNativeCode) {
    private static final Pattern FONT_OR_JAR = Pattern.compile("(?i).*\\.(ttf|otf|ttc|woff2?|jar)");
    private static final Pattern NATIVE = Pattern.compile("(?i).*\\.(so(\\.\\d+)*|dll|dylib|jnilib|exe)");
    private static final Pattern LICENCE = Pattern.compile(
            "(?i)(?:META-INF/|(?:.*/)?([^/]+/))?([^/]*(?:licen[cs]e|notice|copying)[^/.]*(?:\\.txt|\\.md)?)");

    /** A string that a library leaves in the file that it is linked into, on every platform, even when stripped. */
    private static final Map<String, String> MARKS = Map.of(
            "freetype", "FREETYPE_PROPERTIES",
            "harfbuzz", "HB_SHAPER_LIST",
            "libffi", "LibFFI",
            "libjpeg", "Bogus Huffman table definition",
            "libpng", "libpng error",
            "liburing", "liburing",
            "msvc", "vcruntime140.amd64.pdb",
            "zlib", "incorrect header check");

    static String nameOf(Path jar) {
        return jar.getFileName().toString().replaceFirst("(-\\d.*)?\\.jar$", "");
    }

    static PackedParts of(Path jar) throws IOException {
        String name = nameOf(jar);
        Set<String> names = new TreeSet<>(List.of(name));
        Map<String, byte[]> texts = new TreeMap<>();
        boolean hasNativeCode = false;
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String path = entry.getName();
                if (path.endsWith(".class")) {
                    continue;
                }
                Matcher licence = LICENCE.matcher(path);
                if (FONT_OR_JAR.matcher(path).matches()) {
                    names.add(name + "/" + path.substring(path.lastIndexOf('/') + 1));
                } else if (NATIVE.matcher(path).matches()) {
                    hasNativeCode = true;
                    linkedInto(read(zip, entry)).forEach(library -> names.add(name + "/" + library));
                } else if (licence.matches()) {
                    texts.put(name + "/" + licence.replaceFirst("$1$2"), read(zip, entry));
                }
            }
        }
        return new PackedParts(names, texts, hasNativeCode);
    }

    private static List<String> linkedInto(byte[] nativeFile) {
        String code = new String(nativeFile, ISO_8859_1);
        return MARKS.entrySet().stream()
                .filter(mark -> code.contains(mark.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }
}
